package org.cutlab.colgen.internal.primal;

/**
 * How a {@link Draft} is annealed. Temperatures are in cost units, and penalties in cost units for a stock's area.
 *
 * @param hot at the start of a cycle; a higher one leaves a plan sooner, and takes longer to settle
 * @param cold at its end
 * @param leastPenalty a lower one gives up stocks sooner, and spends longer without a plan
 * @param firstPenalty as a multiple of a master's, which is above what meeting an order usually costs
 * @param mostPenalty likewise; it keeps the linear programs' numbers in range
 * @param penaltyRise for each move that leaves an order short; a faster one repairs sooner, and at a higher cost
 * @param penaltyFall for each move that meets it
 * @param urgencyRise the logarithm of the like factor on all penalties, for a move per order
 * @param urgencyFall likewise, while nothing lacks
 */
record AnnealingTuning(
        double hot,
        double cold,
        double leastPenalty,
        double firstPenalty,
        double mostPenalty,
        double penaltyRise,
        double penaltyFall,
        double urgencyRise,
        double urgencyFall) {
    static final AnnealingTuning USUAL = new AnnealingTuning(0.026, 0.002, 2, 0, 20, 1.03, 0.99, 1, 2);

    /** Where only the stocks count, or where they are barely enough for a plan, few moves are rewarded and the search must roam further. */
    static final AnnealingTuning ROAMING = new AnnealingTuning(0.06, 0.008, 2, 0, 20, 1.03, 0.99, 0.5, 2);

    /** For a first plan, at almost any cost. */
    static final AnnealingTuning REPAIR = new AnnealingTuning(0.01, 0.003, 8, 1, 20, 1.3, 0.99, 0.5, 2);
}
