package org.cutlab.precast.internal.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Dual-feasible functions on one side C of a bin: sizes that fit side by side still do once they are mapped, as is C itself. */
final class DualFeasible {
    private static final int MOST_PARAMETERS = 10;

    private DualFeasible() {}

    /** The values of k to try: all up to C/2, or of many a few of the sizes. */
    static int[] parameters(int side, IntStream sizes) {
        if (side / 2 <= MOST_PARAMETERS) {
            return IntStream.rangeClosed(1, Math.max(1, side / 2)).toArray();
        }
        int[] all = sizes.map(size -> Math.min(size, side - size + 1))
                .filter(k -> k > 1 && 2 * k <= side)
                .sorted()
                .distinct()
                .toArray();
        int some = Math.min(all.length, MOST_PARAMETERS - 1);
        return IntStream.concat(IntStream.of(1), IntStream.range(0, some).map(n -> all[n * all.length / some]))
                .toArray();
    }

    /** f0, f1 and f2 of Carlier, Clautiaux and Moukrim for each k. f1 holds only for these shapes. */
    static List<IntToLongFunction> all(int side, List<Shape> shapes, ToIntFunction<Shape> size) {
        List<IntToLongFunction> functions = new ArrayList<>();
        for (int k : parameters(side, shapes.stream().mapToInt(size))) {
            List<Shape> small = shapes.stream()
                    .filter(shape -> size.applyAsInt(shape) >= k && 2 * size.applyAsInt(shape) <= side)
                    .sorted(Comparator.comparingInt(size))
                    .toList();
            long most = most(side, small, size);
            functions.add(x -> x > side - k ? side : x < k ? 0 : x);
            functions.add(x -> 2 * x > side ? most - most(side - x, small, size) : x < k ? 0 : 1);
            functions.add(x -> 2 * x == side ? side / k : 2 * rounded(side, k, x));
        }
        return functions;
    }

    /** η of Boschetti and Mingozzi. */
    static long rounded(int side, int k, int x) {
        return 2 * x > side ? side / k - (side - x) / k : x / k;
    }

    private static long most(int room, List<Shape> smallestFirst, ToIntFunction<Shape> size) {
        long left = room;
        long count = 0;
        for (Shape shape : smallestFirst) {
            long taken = Math.min(shape.count(), left / size.applyAsInt(shape));
            if (taken == 0) {
                break;
            }
            count += taken;
            left -= taken * size.applyAsInt(shape);
        }
        return count;
    }
}
