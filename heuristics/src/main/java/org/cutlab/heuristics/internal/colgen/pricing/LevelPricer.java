package org.cutlab.heuristics.internal.colgen.pricing;

import java.util.List;
import org.cutlab.heuristics.internal.colgen.data.Effort;
import org.cutlab.heuristics.internal.colgen.data.Group;
import org.cutlab.heuristics.internal.colgen.data.Shop;

/** Finds, for each length, the most valuable level of a group's orders. An instance serves one thread. */
public interface LevelPricer {
    /**
     * A menu for each width.
     *
     * @param wanted by order, the greatest sum of item lengths on a level
     * @param widths in ascending order
     */
    List<Menu> price(Profits profits, double[] wanted, double[] widths);

    static LevelPricer of(Shop shop, Group group, Effort effort) {
        return group.patterns()
                .<LevelPricer>map(patterns -> new PatternScan(group.orders(), patterns, effort))
                .orElseGet(() -> new WidthKnapsack(
                        shop.demands(), group.orders(), shop.instance().maxPartitions(), effort));
    }
}
