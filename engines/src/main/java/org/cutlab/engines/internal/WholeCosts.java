package org.cutlab.engines.internal;

import java.util.stream.IntStream;

/** An objective for an engine that counts in whole numbers: its costs times a power of ten, rounded. */
public final class WholeCosts {
    /** The share of the objective's magnitude that rounding may cost, if fewer digits cost no more. */
    private static final double ROUNDING = 1e-13;

    /** The same for each cost by itself: the price of a stock may be 1 beside a magnitude of 1e13, and must not be rounded away. */
    private static final double ROUNDING_OF_EACH = 1e-7;

    private final double[] costs;
    private final double[] reaches;
    private final double factor;
    private final double magnitude;

    /**
     * Scales as far as is of use.
     *
     * @param reaches the greatest absolute value that each cost is multiplied by
     * @param limit what the scaled terms may add up to
     */
    public WholeCosts(double[] costs, double[] reaches, double limit) {
        this.costs = costs;
        this.reaches = reaches;
        this.magnitude = IntStream.range(0, costs.length)
                .mapToDouble(n -> Math.abs(costs[n]) * reaches[n])
                .sum();
        int digits = magnitude == 0 ? 0 : -(int) Math.ceil(Math.log10(magnitude));
        while (isCoarse(Math.pow(10, digits), magnitude) && magnitude * Math.pow(10, digits + 1) < limit) {
            digits++;
        }
        this.factor = Math.pow(10, digits);
    }

    public static WholeCosts of(Row objective, double limit) {
        return new WholeCosts(
                IntStream.range(0, objective.size())
                        .mapToDouble(objective::coefficient)
                        .toArray(),
                IntStream.range(0, objective.size())
                        .mapToObj(objective::variable)
                        .mapToDouble(x -> Math.max(-x.least(), x.most()))
                        .toArray(),
                limit);
    }

    public double factor() {
        return factor;
    }

    /** Whether rounding loses nothing but the noise of floating point. */
    public boolean isExact() {
        return error() <= ROUNDING * magnitude;
    }

    /** Zero for a term that is always zero. */
    public long cost(int n) {
        return reaches[n] == 0 ? 0 : Math.round(costs[n] * factor);
    }

    /** The most by which rounding can change the objective, in its own units. */
    public double error() {
        return error(factor);
    }

    /** A term below the last bit of the magnitude is left by cancellation, and needs no digits. */
    private boolean isCoarse(double scale, double magnitude) {
        return error(scale) > ROUNDING * magnitude
                || IntStream.range(0, costs.length)
                        .filter(n -> Math.abs(costs[n]) * reaches[n] > Math.ulp(magnitude))
                        .anyMatch(n -> miss(n, scale) > ROUNDING_OF_EACH * Math.abs(costs[n]));
    }

    private double error(double scale) {
        return IntStream.range(0, costs.length)
                .mapToDouble(n -> miss(n, scale) * reaches[n])
                .sum();
    }

    private double miss(int n, double scale) {
        return Math.abs(costs[n] - Math.rint(costs[n] * scale) / scale);
    }
}
