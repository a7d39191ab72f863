package org.cutlab.colgen.internal.primal;

/**
 * What a {@link Ruin} takes apart. Larger ruins find more, and cost more than in proportion.
 *
 * @param bands the bands that lose levels are between two and so many; an emptied stock counts for two
 * @param mostBands up to which that grows, by one with each cycle of the annealing, as small ruins are used up
 * @param wasteful the share of ruins that begin at the band that wastes most, of as many random ones as {@code bands}
 * @param extraOrders further orders with room, which may fill what is left
 * @param restocking the share of ruins that replace stocks; where the stocks alone cost too much, the share of those that do not
 * @param emptying the share of ruins that empty stocks and keep them
 * @param lacking the share of ruins that begin at an order that is short
 * @param related the share of further stocks and bands that share an order with those before
 * @param stockSamples the random sets of stocks of which the most promising is tried
 * @param nearRanks how far from an old stock a near one may lie in the group's ranking
 * @param stockNoise in cost units, what is added at random to a set's promise
 */
record RuinTuning(
        int bands,
        int mostBands,
        double wasteful,
        int extraOrders,
        double restocking,
        double emptying,
        double lacking,
        double related,
        int stockSamples,
        int nearRanks,
        double stockNoise) {
    static final RuinTuning USUAL = new RuinTuning(4, 7, 0.5, 1, 0.4, 0.15, 0.5, 0.8, 12, 5, 0.15);
}
