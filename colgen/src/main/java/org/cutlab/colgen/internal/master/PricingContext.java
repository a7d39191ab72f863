package org.cutlab.colgen.internal.master;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.pricing.LengthKnapsack;
import org.cutlab.colgen.internal.pricing.LevelPricer;
import org.cutlab.colgen.internal.pricing.Profits;
import org.cutlab.core.Budget;

/** One thread's budget, effort and pricing tools for a instance. */
public final class PricingContext {
    private static final int FEWEST_COLUMNS_PER_ROUND = 8;

    private static final int MOST_SEEN = 5000;

    private final GroupedInstance grouped;
    private final Budget budget;
    private final Effort effort;
    private final Map<Integer, LevelPricer> levels = new HashMap<>();
    private final LengthKnapsack lengths;
    private final Profits profits;
    private final Set<Column> seen = new LinkedHashSet<>();
    private final int[] columnsPerRound;
    private final double penalty;

    public PricingContext(GroupedInstance grouped, Budget budget, Effort effort) {
        this.grouped = grouped;
        this.budget = budget;
        this.effort = effort;
        this.lengths = new LengthKnapsack(effort);
        this.profits = new Profits(grouped.demands().size());
        this.columnsPerRound = grouped.groups().stream()
                .mapToDouble(group -> Arrays.stream(group.orders())
                                .mapToDouble(i -> grouped.demand(i).most()
                                        * grouped.demand(i).width())
                                .sum()
                        / grouped.areaUnit())
                .mapToInt(stocks -> (int) Math.min(100, FEWEST_COLUMNS_PER_ROUND + 1.5 * stocks))
                .toArray();
        double dearest = 0;
        for (Group group : grouped.groups()) {
            for (int i : group.orders()) {
                for (int type = 0; type < grouped.types().size(); type++) {
                    dearest = Math.max(
                            dearest, group.cost(i, type) / grouped.demand(i).width());
                }
            }
        }
        this.penalty = 50 + 2 * dearest * grouped.areaUnit() / grouped.costUnit();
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

    public GroupedInstance grouped() {
        return grouped;
    }

    public Budget budget() {
        return budget;
    }

    public Effort effort() {
        return effort;
    }

    LevelPricer levels(int group) {
        return levels.computeIfAbsent(group, number -> LevelPricer.of(grouped, grouped.group(number), effort));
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
