package org.cutlab.colgen.internal.data;

/** What is put down to rounding errors. */
public final class Tolerances {
    /** A count or weight this near to a whole number is that number: well above the error of a linear program's solution. */
    public static final double WHOLE = 1e-6;

    /** In cost units, a gain that is not worth a column or a branch, and the precision of programs that only guide. */
    public static final double NEGLIGIBLE = 1e-7;

    /** The precision of the linear programs whose solutions become plans. */
    public static final double PROGRAM = 1e-9;

    /** The share by which a sum of doubles may err. */
    public static final double SUM = 1e-12;

    private Tolerances() {}

    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < WHOLE;
    }
}
