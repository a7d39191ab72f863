package org.cutlab.colgen.internal.relaxation;

/**
 * How column generation runs.
 *
 * @param smoothedRows the rows from which on a master's duals are smoothed; in a smaller one that saves no round
 * @param smoothing the weight of the best duals so far; more damps more, and prices in vain more often
 * @param penalty in cost units, a slack's first price beside the orders' own rates; a higher one makes the first duals swing
 * @param penaltyFactor by which it rises while slack is left
 * @param penaltyRaises after so many, the numbers would be out of the engine's range
 * @param far a stock whose reduced cost is surely above this share of its cost is only estimated; less is faster, and bounds less well at other prices
 * @param knapsackNodes for each search of a proper column; more tighten the bound, and are seldom needed
 * @param fewestColumns that a group may add in a round; more save rounds, and slow the master
 * @param mostColumns likewise, for a group that needs many stocks
 */
record MasterTuning(
        int smoothedRows,
        double smoothing,
        double penalty,
        double penaltyFactor,
        int penaltyRaises,
        double far,
        int knapsackNodes,
        int fewestColumns,
        int mostColumns) {
    static final MasterTuning USUAL = new MasterTuning(60, 0.7, 50, 30, 3, 0.05, 10_000, 8, 100);
}
