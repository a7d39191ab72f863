package org.cutlab.core;

import org.cutlab.core.internal.Tolerances;

/**
 * The two gaps, in percent, and the test for optimality. Tolerances are shares of the cost. Beyond them only rounding is forgiven, and
 * never so much that it could hide a price of 1.
 */
public final class Gaps {
    /** A plan is optimal when its gap is at most this many percent. */
    public static final double OPTIMAL_PERCENT = 1e-4;

    /** A thesis gap below this share is given as zero. No claim rests on that gap. */
    private static final double NEGLIGIBLE = 1e-10;

    private Gaps() {}

    /** The objective plus the problem's offset. It is never negative, and is zero where only noise is left. */
    public static double cost(double objective, double costOffset) {
        return Tolerances.of(costOffset).cost(objective);
    }

    /**
     * The excess of a plan's cost over the bound's. It is infinite when only the bound's cost is zero. Where the offset is too large
     * for doubles to resolve a cost of 1, their rounding counts as an excess.
     */
    public static double gap(double objective, double bound, double costOffset) {
        return Tolerances.of(costOffset).gap(objective, bound);
    }

    /** The excess of the signed objective over the bound, as in Luo (2022), equation (4.34). */
    public static double thesisGap(double objective, double bound) {
        double excess = objective - bound;
        return excess <= NEGLIGIBLE * Math.min(Math.abs(objective), Math.abs(bound))
                ? 0
                : 100 * excess / Math.abs(bound);
    }

    /** Whether a bound lies above a checked plan's objective by more than a millionth of its cost and what rounding explains. */
    public static boolean contradicts(double bound, double objective, double costOffset) {
        return Tolerances.of(costOffset).contradicts(bound, objective);
    }
}
