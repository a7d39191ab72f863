package org.cutlab.colgen.internal.primal;

/**
 * How the stocks are shared out and cut.
 *
 * @param heat the highest temperature, as a share of the highest price; a higher one changes more shares, each of which must be cut
 * @param followBound the share of attempts that begin from the bound's sharing, and not from the best plan's
 * @param tolerance the share of the gap that the groups may lose together before they are cut with more care
 * @param widestGap for that, the gap counts as at most this share of the cost
 * @param resharings the most in one attempt, after shares that cost too much
 * @param firstMargin a place among those of {@link SetCosts}; a wider one fails less often, and wastes more
 * @param memory the weight of a group's latest loss
 * @param moves for each order and stock, that mend a dive; and as many again for each factor of e by which the loss passes the tolerance
 * @param splits likewise, for the tree that follows
 * @param mostCare the most such factors that count
 */
record AllotmentTuning(
        double heat,
        double followBound,
        double tolerance,
        double widestGap,
        int resharings,
        int firstMargin,
        double memory,
        double moves,
        int splits,
        double mostCare) {
    static final AllotmentTuning USUAL = new AllotmentTuning(0.3, 0.6, 0.1, 0.05, 12, 5, 0.3, 4, 7, 6);
}
