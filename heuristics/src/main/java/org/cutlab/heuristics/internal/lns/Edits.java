package org.cutlab.heuristics.internal.lns;

/**
 * What the search may do to the solver's cuts.
 *
 * @param splices whether a stock may get levels from several runs, or one run's levels several times
 * @param moves whether a cut may go to another stock
 * @param lengths whether a linear program may change the lengths
 */
record Edits(boolean splices, boolean moves, boolean lengths) {
    /** Under a rule that the search cannot see, each stock is cut exactly as the solver cut it. */
    static final Edits NONE = new Edits(false, false, false);
}
