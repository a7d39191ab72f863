package org.cutlab.coil;

/** The allowance that the checker makes in every comparison: 1e-6 × max(1, |limit|). A solver should not lean on it. */
public final class Tolerance {
    private Tolerance() {}

    public static double at(double limit) {
        return 1e-6 * Math.max(1, Math.abs(limit));
    }

    public static boolean exceeds(double value, double limit) {
        return !(value <= limit + at(limit));
    }
}
