package org.cutlab.core;

/** The two gaps, in percent, and the test for optimality. No test here depends on the unit of the objective. */
public final class Gaps {
    /** A plan is optimal when its gap is at most this many percent. */
    public static final double OPTIMAL_PERCENT = 1e-4;

    /** The share of an objective that may be noise, since plans hold their lengths to twelve digits. */
    private static final double NOISE = 1e-10;

    private Gaps() {}

    /** The objective plus the problem's offset. It is never negative, and is zero where only noise is left. */
    public static double cost(double objective, double costOffset) {
        double cost = objective + costOffset;
        return cost <= NOISE * costOffset ? 0 : cost;
    }

    /** The excess of a plan's cost over the bound's. It is infinite when only the bound's cost is zero. */
    public static double gap(double objective, double bound, double costOffset) {
        return percent(objective, bound, Math.max(0, bound + costOffset));
    }

    /** The excess of the signed objective over the bound, as in Luo (2022), equation (4.34). */
    public static double thesisGap(double objective, double bound) {
        return percent(objective, bound, Math.abs(bound));
    }

    /** Whether a bound lies above a checked plan's objective by more than rounding explains. */
    public static boolean contradicts(double bound, double objective, double costOffset) {
        return bound > objective + 1e-6 * Math.max(objective + costOffset, costOffset);
    }

    private static double percent(double objective, double bound, double base) {
        double excess = objective - bound;
        return excess <= NOISE * Math.min(Math.abs(objective), Math.abs(bound)) ? 0 : 100 * excess / base;
    }
}
