package org.cutlab.colgen.internal.data;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Orderings of numbers. */
public final class Indices {
    private Indices() {}

    /** Numbers that compare as equal keep their sequence. */
    public static int[] sorted(IntStream numbers, Comparator<Integer> order) {
        return numbers.boxed().sorted(order).mapToInt(n -> n).toArray();
    }

    public static int[] sortedBy(IntStream numbers, IntToDoubleFunction key) {
        return sorted(numbers, Comparator.comparingDouble(key::applyAsDouble));
    }
}
