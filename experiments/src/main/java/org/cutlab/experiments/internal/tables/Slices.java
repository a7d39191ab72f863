package org.cutlab.experiments.internal.tables;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Cuts what is too long for one table or chart. */
public final class Slices {
    private Slices() {}

    /** As few as hold at most so many entries each, of about equal length, and at least one. */
    public static <T> List<List<T>> of(List<T> all, int most) {
        int count = Math.max(1, (all.size() + most - 1) / most);
        IntUnaryOperator start = slice -> (slice * all.size() + count - 1) / count;
        return IntStream.range(0, count)
                .mapToObj(slice -> all.subList(start.applyAsInt(slice), start.applyAsInt(slice + 1)))
                .toList();
    }
}
