package org.cutlab.heuristics.internal.colgen.master;

import java.util.List;
import org.cutlab.heuristics.internal.colgen.data.Demand;
import org.cutlab.heuristics.internal.colgen.data.Pattern;
import org.cutlab.heuristics.internal.colgen.data.Shop;

/** By order, the least and the greatest sum of item lengths on the levels that open stocks keep. */
public final class KeptLengths {
    private final Shop shop;
    private final double[] shortest;
    private final double[] longest;

    KeptLengths(Shop shop, List<OpenStock> open) {
        this(shop, new double[shop.demands().size()], new double[shop.demands().size()]);
        open.forEach(stock -> stock.kept().bands().forEach(band -> add(band.pattern(), band.levels())));
    }

    private KeptLengths(Shop shop, double[] shortest, double[] longest) {
        this.shop = shop;
        this.shortest = shortest;
        this.longest = longest;
    }

    public KeptLengths copy() {
        return new KeptLengths(shop, shortest.clone(), longest.clone());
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
        Demand demand = shop.demand(order);
        return longest[order] + Demand.itemsIn(limit - shortest[order], demand.shortest()) * demand.longest();
    }
}
