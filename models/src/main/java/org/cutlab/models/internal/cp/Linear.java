package org.cutlab.models.internal.cp;

import java.util.ArrayList;
import java.util.List;

/** A weighted sum of an engine's variables. */
public final class Linear<V> {
    final List<V> variables = new ArrayList<>();
    final List<Integer> weights = new ArrayList<>();

    public static <V> Linear<V> sum(List<V> variables) {
        Linear<V> sum = new Linear<>();
        variables.forEach(variable -> sum.plus(1, variable));
        return sum;
    }

    public static <V> Linear<V> of(V variable) {
        return new Linear<V>().plus(1, variable);
    }

    public Linear<V> plus(int weight, V variable) {
        variables.add(variable);
        weights.add(weight);
        return this;
    }

    public Linear<V> minus(int weight, V variable) {
        return plus(-weight, variable);
    }
}
