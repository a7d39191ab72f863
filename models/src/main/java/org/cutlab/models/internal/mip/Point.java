package org.cutlab.models.internal.mip;

import java.util.Map;

/** A value for each variable of a {@link Program}: a solution, or a start for the search. */
public final class Point {
    final double[] values;

    Point(double[] values) {
        this.values = values;
    }

    public double value(Variable variable) {
        return values[variable.index()];
    }

    public double value(Sum sum) {
        double total = sum.constant;
        for (Map.Entry<Variable, Double> term : sum.terms.entrySet()) {
            total += term.getValue() * value(term.getKey());
        }
        return total;
    }

    /** The value of an integer variable, without the engine's noise. */
    public int count(Variable variable) {
        return (int) Math.round(value(variable));
    }

    public void set(Variable variable, double value) {
        values[variable.index()] = value;
    }

    public void add(Variable variable, double value) {
        values[variable.index()] += value;
    }
}
