package org.cutlab.colgen.internal.pricing;

import java.util.List;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;

/** Finds, for each length, the most valuable level of a group's orders. An instance serves one thread. */
public interface LevelPricer {
    /**
     * A list of candidates for each width.
     *
     * @param wanted by order, the greatest sum of item lengths on a level
     * @param widths in ascending order
     */
    List<LevelCandidates> price(Profits profits, double[] wanted, double[] widths);

    static LevelPricer of(GroupedInstance grouped, Group group, Effort effort) {
        return group.patterns()
                .<LevelPricer>map(patterns -> new PatternScan(group.orders(), patterns, effort))
                .orElseGet(() -> new WidthKnapsack(
                        grouped.demands(), group.orders(), grouped.instance().maxPartitions(), effort));
    }
}
