package org.cutlab.engines;

import java.util.Map;

/** A value for each variable of a model. */
public final class Solution {
    final double[] values;
    private final double bound;

    Solution(double[] values, double bound) {
        this.values = values;
        this.bound = bound;
    }

    /** These values, and zero for the model's other variables. */
    public static Solution of(Model model, Map<Variable, ? extends Number> values) {
        double[] all = new double[model.variables().size()];
        values.forEach((variable, value) -> all[variable.number()] = value.doubleValue());
        return new Solution(all, Double.NEGATIVE_INFINITY);
    }

    public double value(Expression expression) {
        if (expression instanceof Variable variable) {
            return values[variable.number()];
        }
        double[] sum = {0};
        double constant =
                expression.forEachTerm((variable, coefficient) -> sum[0] += coefficient * values[variable.number()]);
        return sum[0] + constant;
    }

    /** The value of a whole expression, without the engine's noise. */
    public int count(Expression expression) {
        return Math.toIntExact(Math.round(value(expression)));
    }

    public Solution with(Variable variable, double value) {
        double[] changed = values.clone();
        changed[variable.number()] = value;
        return new Solution(changed, bound);
    }

    /** What the engine had proved of the objective when it found this; −∞ if it does not say. */
    public double bound() {
        return bound;
    }
}
