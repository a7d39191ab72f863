package org.cutlab.models.internal.mip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A linear expression under construction. */
public final class Sum {
    final Map<Variable, Double> terms = new LinkedHashMap<>();
    double constant;

    public static Sum of(Variable variable) {
        return new Sum().plus(1, variable);
    }

    public static Sum of(List<Variable> variables) {
        Sum sum = new Sum();
        variables.forEach(variable -> sum.plus(1, variable));
        return sum;
    }

    public Sum plus(double coefficient, Variable variable) {
        if (coefficient != 0) {
            terms.merge(variable, coefficient, Double::sum);
        }
        return this;
    }

    public Sum plus(double factor, Sum other) {
        other.terms.forEach((variable, coefficient) -> plus(factor * coefficient, variable));
        return plus(factor * other.constant);
    }

    public Sum plus(double value) {
        constant += value;
        return this;
    }

    public Sum minus(double coefficient, Variable variable) {
        return plus(-coefficient, variable);
    }
}
