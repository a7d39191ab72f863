package org.cutlab.core;

/** The two gaps, in percent, and the test for optimality. */
public final class Gaps {
    /** A plan is optimal when its gap is at most this many percent. */
    public static final double OPTIMAL_PERCENT = 1e-4;

    private Gaps() {}

    /** The excess of a plan's cost over the bound's. It is infinite when only the bound's cost is zero. */
    public static double gap(double objective, double bound, double costOffset) {
        return percent(objective - bound, Math.max(0, bound + costOffset));
    }

    /** The excess of the signed objective over the bound, as in Luo (2022), equation (4.34). */
    public static double thesisGap(double objective, double bound) {
        return percent(objective - bound, Math.abs(bound));
    }

    /** Whether a bound lies above a checked plan's objective by more than rounding explains. */
    public static boolean contradicts(double bound, double objective, double costOffset) {
        return bound > objective + 1e-6 * Math.max(1, Math.max(objective + costOffset, costOffset));
    }

    private static double percent(double excess, double base) {
        return excess <= 1e-12 ? 0 : 100 * excess / base;
    }
}
