package org.cutlab.engines.internal.choco;

import java.util.Collection;

/**
 * How much better a solution must be than the last. Without a margin, a search would walk through every tie that rounding sets apart.
 * The margin stays far below the objective's smallest coefficient, which may be the price of a stock beside terms of 1e10.
 */
public final class Cutoff {
    /** A share of the objective that the rounding of its sum does not reach. */
    private static final double OF_OBJECTIVE = 1e-12;

    /** A tenth of the share of the cost by which an optimal plan may miss its bound. */
    private static final double OF_COEFFICIENT = 1e-7;

    /** The least margin, below which the commonest ties would count as improvements. */
    private static final int ULPS = 4;

    private final double smallest;
    private final boolean whole;

    public Cutoff(Collection<Double> coefficients) {
        this.smallest = coefficients.stream()
                .mapToDouble(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        this.whole = coefficients.stream().allMatch(coefficient -> coefficient == Math.rint(coefficient));
    }

    public double margin(double objective) {
        return Math.max(
                ULPS * Math.ulp(objective), Math.min(OF_OBJECTIVE * Math.abs(objective), OF_COEFFICIENT * smallest));
    }

    /** The value that a solution must reach to count as better than one of this objective; +∞ if there is none yet. */
    public double below(double objective) {
        return Double.isFinite(objective) ? objective - margin(objective) : objective;
    }

    /** The bound that a finished search proves: it has not looked within the margin, where no whole number lies. */
    double proven(double best) {
        return whole && margin(best) < 1 ? best : below(best);
    }
}
