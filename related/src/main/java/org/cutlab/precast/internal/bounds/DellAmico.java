package org.cutlab.precast.internal.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutlab.precast.Bin;

/**
 * The bound of Dell'Amico, Martello and Vigo, on squares cut from the parts. In a bin L × W with L ≥ W, squares larger than L/2 need
 * a bin each, those larger than W/2 lie in one row, and for each q no square of at least q fits above one larger than W − q.
 */
final class DellAmico {
    private DellAmico() {}

    static long bound(List<Shape> shapes, Bin bin) {
        List<Shape> squares = Shape.merged(shapes.stream().flatMap(DellAmico::squares));
        int length = Math.max(bin.length(), bin.width());
        int width = Math.min(bin.length(), bin.width());
        long rows = rows(squares, length, width);
        long best = rows;
        for (int q : DualFeasible.parameters(width, squares.stream().mapToInt(Shape::length))) {
            long area = 0;
            for (Shape square : squares) {
                long side = square.length();
                long taken =
                        side > length - q ? bin.area() : side > width - q ? side * width : side >= q ? side * side : 0;
                area += square.count() * taken;
            }
            best = Math.max(best, bin.covering(area));
        }
        return best;
    }

    /** CUTSQ: Euclid's algorithm on the two sides, down to squares of side 2. */
    private static Stream<Shape> squares(Shape shape) {
        List<Shape> squares = new ArrayList<>();
        int longer = Math.max(shape.length(), shape.width());
        int shorter = Math.min(shape.length(), shape.width());
        while (shorter > 1) {
            squares.add(new Shape(shorter, shorter, shape.count() * (longer / shorter)));
            int rest = longer % shorter;
            longer = shorter;
            shorter = rest;
        }
        return squares.stream();
    }

    /** Each large square's bin takes at most one medium square, and the other medium ones need bins of their own. */
    private static long rows(List<Shape> squares, int length, int width) {
        TreeMap<Integer, Long> medium = new TreeMap<>();
        squares.stream()
                .filter(square -> 2 * square.length() <= length && 2 * square.length() > width)
                .forEach(square -> medium.put(square.length(), square.count()));
        long large = 0;
        for (Shape square : squares.stream()
                .filter(one -> 2 * one.length() > length)
                .sorted(Comparator.comparingInt(Shape::length))
                .toList()) {
            large += square.count();
            for (long n = 0; n < square.count(); n++) {
                Integer partner = medium.floorKey(length - square.length());
                if (partner != null) {
                    medium.computeIfPresent(partner, (side, count) -> count == 1 ? null : count - 1);
                }
            }
        }
        long sides = medium.entrySet().stream()
                .mapToLong(entry -> entry.getKey() * entry.getValue())
                .sum();
        long count = medium.values().stream().mapToLong(n -> n).sum();
        return large
                + Math.max(
                        LowerBounds.ceiling(sides, length),
                        LowerBounds.ceiling(count, Math.max(1, length / (width / 2 + 1))));
    }
}
