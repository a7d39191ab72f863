package org.cutlab.colgen.internal.master;

import java.util.List;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;

/** By order, the least and the greatest sum of item lengths on the levels that open stocks keep. */
public final class KeptLengths {
    private final GroupedInstance grouped;
    private final double[] shortest;
    private final double[] longest;

    KeptLengths(GroupedInstance grouped, List<OpenStock> open) {
        this(
                grouped,
                new double[grouped.demands().size()],
                new double[grouped.demands().size()]);
        open.forEach(stock -> stock.kept().bands().forEach(band -> add(band.pattern(), band.levels())));
    }

    private KeptLengths(GroupedInstance grouped, double[] shortest, double[] longest) {
        this.grouped = grouped;
        this.shortest = shortest;
        this.longest = longest;
    }

    public KeptLengths copy() {
        return new KeptLengths(grouped, shortest.clone(), longest.clone());
    }

    public void add(Pattern pattern, int levels) {
        for (int n = 0; n < pattern.size(); n++) {
            shortest[pattern.order(n)] += pattern.shortest() * levels * pattern.count(n);
            longest[pattern.order(n)] += Math.max(pattern.shortest(), pattern.longest()) * levels * pattern.count(n);
        }
    }

    double shortest(int order) {
        return shortest[order];
    }

    /** The greatest total with as many further items as fit under the limit, all at their longest. */
    double reach(int order, double limit) {
        Demand demand = grouped.demand(order);
        return longest[order] + Demand.itemsIn(limit - shortest[order], demand.shortest()) * demand.longest();
    }
}
