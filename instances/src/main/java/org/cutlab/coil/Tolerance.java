package org.cutlab.coil;

/** The allowance that every comparison of the problem's rules makes: 1e-6 × max(1, |limit|). */
public final class Tolerance {
    private Tolerance() {}

    public static double at(double limit) {
        return 1e-6 * Math.max(1, Math.abs(limit));
    }

    public static boolean exceeds(double value, double limit) {
        return !(value <= limit + at(limit));
    }
}
