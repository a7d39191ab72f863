package org.cutlab.experiments.internal.study;

/** The objective of a stored plan that has passed the checker again, and the stored bound. Both are NaN if there is none. */
public record Known(double objective, double bound) {
    public static final Known NOTHING = new Known(Double.NaN, Double.NaN);
}
