package org.cutlab.colgen.internal.primal;

/**
 * How a {@link LevelDive} goes about its {@link LevelProgram}. Amounts are in cost units.
 *
 * @param fillings whether further levels come as whole fillings of a stock. That sees which lengths fit together, and takes more columns.
 * @param firstRounds of pricing, before the first step; more find better patterns, and make every move dearer
 * @param rounds likewise, after each step
 * @param patience the dead ends that it puts up with
 * @param harmless a step that costs more is taken back, and the next may cost more; less makes a longer and better dive
 */
record DiveTuning(boolean fillings, int firstRounds, int rounds, int patience, double harmless) {
    /** For the many small moves of the annealing. */
    static final DiveTuning QUICK = new DiveTuning(false, 4, 1, 3, Double.POSITIVE_INFINITY);

    /** For many stocks at once. */
    static final DiveTuning CAREFUL = new DiveTuning(true, 15, 2, 4, 0.015);
}
