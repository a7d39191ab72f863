package org.cutlab.heuristics.internal.colgen.master;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Effort;
import org.cutlab.heuristics.internal.colgen.data.Group;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.pricing.LengthKnapsack;
import org.cutlab.heuristics.internal.colgen.pricing.LevelPricer;
import org.cutlab.heuristics.internal.colgen.pricing.Profits;

/** One thread's budget, effort and pricing tools for a shop. */
public final class Workbench {
    private static final int FEWEST_COLUMNS_PER_ROUND = 8;

    private static final int MOST_SEEN = 5000;

    private final Shop shop;
    private final Budget budget;
    private final Effort effort;
    private final Map<Integer, LevelPricer> levels = new HashMap<>();
    private final LengthKnapsack lengths;
    private final Profits profits;
    private final Set<Column> seen = new LinkedHashSet<>();
    private final int[] columnsPerRound;
    private final double penalty;

    public Workbench(Shop shop, Budget budget, Effort effort) {
        this.shop = shop;
        this.budget = budget;
        this.effort = effort;
        this.lengths = new LengthKnapsack(effort);
        this.profits = new Profits(shop.demands().size());
        this.columnsPerRound = shop.groups().stream()
                .mapToDouble(group -> Arrays.stream(group.orders())
                                .mapToDouble(i ->
                                        shop.demand(i).most() * shop.demand(i).width())
                                .sum()
                        / shop.areaUnit())
                .mapToInt(stocks -> (int) Math.min(100, FEWEST_COLUMNS_PER_ROUND + 1.5 * stocks))
                .toArray();
        double dearest = 0;
        for (Group group : shop.groups()) {
            for (int i : group.orders()) {
                for (int type = 0; type < shop.types().size(); type++) {
                    dearest = Math.max(
                            dearest, group.cost(i, type) / shop.demand(i).width());
                }
            }
        }
        this.penalty = 50 + 2 * dearest * shop.areaUnit() / shop.costUnit();
    }

    /** Columns that this thread's dives have used since the last call. */
    public List<Column> takeSeen() {
        List<Column> taken = List.copyOf(seen);
        seen.clear();
        return taken;
    }

    public void see(Column column) {
        if (seen.size() < MOST_SEEN) {
            seen.add(column);
        }
    }

    public Shop shop() {
        return shop;
    }

    public Budget budget() {
        return budget;
    }

    public Effort effort() {
        return effort;
    }

    LevelPricer levels(int group) {
        return levels.computeIfAbsent(group, number -> LevelPricer.of(shop, shop.group(number), effort));
    }

    LengthKnapsack lengths() {
        return lengths;
    }

    Profits profits() {
        return profits;
    }

    int columnsPerRound(int group) {
        return columnsPerRound[group];
    }

    /** The first price of a master's slack, in cost units: above what meeting an order usually costs. */
    double penalty() {
        return penalty;
    }
}
