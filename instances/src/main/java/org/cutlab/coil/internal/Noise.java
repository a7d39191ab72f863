package org.cutlab.coil.internal;

/**
 * How solvers compare sizes. They forgive the noise of floating point, by which three widths of 0.1 pass 0.3, and nothing else.
 * Unlike the checker's {@link org.cutlab.coil.Tolerance}, this is the same in every unit.
 */
public final class Noise {
    /** The share of a size that may be noise. */
    public static final double SHARE = 1e-9;

    private Noise() {}

    /** The most that counts as within the limit. */
    public static double above(double limit) {
        return limit * (1 + SHARE);
    }

    public static boolean exceeds(double value, double limit) {
        return !(value <= above(limit));
    }

    /** How many times a size goes into some room. */
    public static long times(double size, double room) {
        return (long) (above(room) / size);
    }
}
