package org.cutlab.heuristics.internal.optaplanner;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.coil.Level;

/** How one stock is cut: the value of the planning variable. It never changes. */
public final class Cutting {
    static final Cutting NONE = new Cutting(new double[0], new int[0][]);

    final double[] lengths;

    /** For each level, the order of each item. */
    final int[][] items;

    Cutting(double[] lengths, int[][] items) {
        this.lengths = lengths;
        this.items = items;
    }

    static Cutting of(List<Level> levels) {
        return levels.isEmpty()
                ? NONE
                : new Cutting(
                        levels.stream().mapToDouble(Level::length).toArray(),
                        levels.stream()
                                .map(level -> level.items().entrySet().stream()
                                        .flatMapToInt(entry -> IntStream.range(0, entry.getValue())
                                                .map(n -> entry.getKey()))
                                        .toArray())
                                .toArray(int[][]::new));
    }

    boolean isEmpty() {
        return lengths.length == 0;
    }

    boolean holds(int order) {
        for (int[] level : items) {
            for (int i : level) {
                if (i == order) {
                    return true;
                }
            }
        }
        return false;
    }

    List<Level> levels() {
        return IntStream.range(0, lengths.length)
                .mapToObj(j -> new Level(
                        lengths[j],
                        Arrays.stream(items[j]).boxed().collect(Collectors.toMap(i -> i, i -> 1, Integer::sum))))
                .toList();
    }
}
