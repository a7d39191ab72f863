package org.cutlab.engines.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Variable;
import org.cutlab.io.internal.Numbers;

/** A condition in normal form: least ≤ Σ coefficient · variable ≤ most, or the negation of that. No variable recurs. */
public final class Row {
    /** Whole numbers up to here are exact in a double. */
    public static final double EXACT = 0x1p53;

    private static final double NOISE = 1e-10;

    private final Variable[] variables;
    private final double[] coefficients;
    private final double least;
    private final double most;
    private final boolean negated;

    private Row(Variable[] variables, double[] coefficients, double least, double most, boolean negated) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.least = least;
        this.most = most;
        this.negated = negated;
    }

    /** The expression's constant moves to the limits. */
    public static Row of(Expression expression, double least, double most, boolean negated) {
        Map<Variable, Double> terms = new LinkedHashMap<>();
        double constant =
                expression.forEachTerm((variable, coefficient) -> terms.merge(variable, coefficient, Double::sum));
        terms.values().removeIf(coefficient -> coefficient == 0);
        double[] coefficients = new double[terms.size()];
        int n = 0;
        for (double coefficient : terms.values()) {
            coefficients[n++] = coefficient;
        }
        return new Row(
                terms.keySet().toArray(new Variable[0]), coefficients, least - constant, most - constant, negated);
    }

    /** The terms of an objective. Its constant is the negative of either limit. */
    public static Row of(Expression objective) {
        return of(objective, 0, 0, false);
    }

    public static boolean isFlag(Variable variable) {
        return variable.kind() != Variable.Kind.REAL && variable.least() >= 0 && variable.most() <= 1;
    }

    public int size() {
        return variables.length;
    }

    public Variable variable(int n) {
        return variables[n];
    }

    public double coefficient(int n) {
        return coefficients[n];
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public boolean negated() {
        return negated;
    }

    public Expression sum() {
        return Expression.sum(IntStream.range(0, size()).boxed().toList(), n -> variables[n].times(coefficients[n]));
    }

    /** Whether it says no more and no less than that one flag is set, or that it is not. */
    public boolean isAbout(boolean set) {
        return size() == 1 && coefficients[0] == 1 && isFlag(variables[0]) && holdsAt(1) == set && holdsAt(0) != set;
    }

    private boolean holdsAt(double sum) {
        return (least <= sum && sum <= most) != negated;
    }

    /** The least sum that the variables' bounds allow. */
    public double lowest() {
        double sum = 0;
        for (int n = 0; n < size(); n++) {
            sum += coefficients[n] * (coefficients[n] > 0 ? variables[n].least() : variables[n].most());
        }
        return sum;
    }

    public double highest() {
        double sum = 0;
        for (int n = 0; n < size(); n++) {
            sum += coefficients[n] * (coefficients[n] > 0 ? variables[n].most() : variables[n].least());
        }
        return sum;
    }

    /** No partial sum and no coefficient is larger than this. */
    public double magnitude() {
        double sum = 0;
        for (int n = 0; n < size(); n++) {
            sum += Math.abs(coefficients[n]) * Math.max(1, Math.max(-variables[n].least(), variables[n].most()));
        }
        return sum;
    }

    /** Whether all variables and coefficients are whole. */
    public boolean isWhole() {
        for (int n = 0; n < size(); n++) {
            if (variables[n].kind() == Variable.Kind.REAL || coefficients[n] != Math.rint(coefficients[n])) {
                return false;
            }
        }
        return true;
    }

    /**
     * The same condition in whole numbers, with limits that lie within one of the sums that can occur. It is negated only if sums on
     * both sides meet it. Empty if a variable is real, or if the numbers would pass the limit.
     */
    public Optional<Row> whole(double limit) {
        if (Stream.of(variables).anyMatch(variable -> variable.kind() == Variable.Kind.REAL)) {
            return Optional.empty();
        }
        double factor = isWhole() && magnitude() <= limit
                ? 1
                : Math.pow(
                        10,
                        DoubleStream.of(coefficients)
                                .mapToInt(Numbers::lastDigit)
                                .max()
                                .orElse(0));
        Row row = new Row(
                variables,
                factor == 1 && isWhole()
                        ? coefficients
                        : DoubleStream.of(coefficients)
                                .map(c -> Math.rint(c * factor))
                                .toArray(),
                0,
                0,
                false);
        if (row.magnitude() > limit) {
            return Optional.empty();
        }
        double lowest = row.lowest();
        double highest = row.highest();
        double low = Math.max(lowest, Math.min(highest + 1, Math.ceil(least * factor - noise(least * factor))));
        double high = Math.min(highest, Math.max(lowest - 1, Math.floor(most * factor + noise(most * factor))));
        if (!negated) {
            return Optional.of(row.between(low, high, false));
        }
        if (low > high) {
            return Optional.of(row.between(lowest, highest, false));
        }
        return Optional.of(
                low == lowest
                        ? row.between(high + 1, highest, false)
                        : high == highest ? row.between(lowest, low - 1, false) : row.between(low, high, true));
    }

    private static double noise(double value) {
        return Math.min(0.25, NOISE * Math.abs(value));
    }

    public Row between(double low, double high, boolean outside) {
        return new Row(variables, coefficients, low, high, outside);
    }

    public Row not() {
        return between(least, most, !negated);
    }
}
