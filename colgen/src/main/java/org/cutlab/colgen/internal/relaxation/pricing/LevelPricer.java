package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.List;

/** Finds, for each length, the most valuable level of a group's orders. An instance serves one thread. */
public interface LevelPricer {

    /**
     * Fills the offers for each of the first {@code count} widths.
     *
     * @param wanted by order, the greatest sum of item lengths on a level; the caller never changes it
     * @param widths in ascending order
     */
    void price(Profits profits, double[] wanted, double[] widths, int count, List<Offers> offers);
}
