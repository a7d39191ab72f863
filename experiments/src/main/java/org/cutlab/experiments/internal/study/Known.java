package org.cutlab.experiments.internal.study;

/**
 * The objective of a stored plan that has passed the checker again, and the stored bound. All are NaN if there is none.
 *
 * @param earned as {@link Observation#earned}
 */
public record Known(double objective, double earned, double bound) {
    public static final Known NOTHING = new Known(Double.NaN, Double.NaN, Double.NaN);
}
