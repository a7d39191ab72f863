package org.cutlab.colgen.internal.relaxation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.relaxation.pricing.LengthKnapsack;
import org.cutlab.colgen.internal.relaxation.pricing.LevelPricer;
import org.cutlab.colgen.internal.relaxation.pricing.Offers;
import org.cutlab.colgen.internal.relaxation.pricing.PatternScan;
import org.cutlab.colgen.internal.relaxation.pricing.Profits;
import org.cutlab.colgen.internal.relaxation.pricing.ProperKnapsack;
import org.cutlab.colgen.internal.relaxation.pricing.QuickLevels;
import org.cutlab.colgen.internal.relaxation.pricing.WidthKnapsack;
import org.cutlab.core.Budget;

/** One thread's budget, effort and pricing tools for an instance. A group's tools are made when they are first needed. */
public final class PricingContext {
    public final GroupedInstance grouped;
    public final Budget budget;
    public final Effort effort;
    public final LengthKnapsack lengths;
    public final Profits profits;

    /** A price for a lacking stock's area, in cost units: above what meeting an order usually costs. */
    public final double penalty;

    private final Map<Group, LevelPricer> exact = new HashMap<>();
    private final Map<Group, LevelPricer> quick = new HashMap<>();
    private final Map<Group, ProperKnapsack> propers = new HashMap<>();
    private final List<Offers> offers = new ArrayList<>();
    private final double[] stocksNeeded;

    public PricingContext(GroupedInstance grouped, Budget budget, Effort effort) {
        this.grouped = grouped;
        this.budget = budget;
        this.effort = effort;
        this.lengths = new LengthKnapsack(effort);
        this.profits = new Profits(grouped.demands.size());
        this.stocksNeeded = new double[grouped.groups.size()];
        double dearest = 0;
        for (int i = 0; i < grouped.demands.size(); i++) {
            int group = grouped.instance.treatment(i);
            Demand demand = grouped.demand(i);
            stocksNeeded[group] += demand.most() * demand.width() / grouped.areaUnit;
            dearest = Math.max(dearest, grouped.group(group).range(i).getMax() / demand.width());
        }
        this.penalty = MasterTuning.USUAL.penalty() + 2 * dearest * grouped.areaUnit / grouped.costUnit;
    }

    /** Tools for another form of the instance, on the same budget. */
    public PricingContext on(GroupedInstance other) {
        return new PricingContext(other, budget, effort);
    }

    LevelPricer levels(int number) {
        Group group = grouped.group(number);
        return group.patterns().isPresent()
                ? exact.computeIfAbsent(group, own -> new PatternScan(grouped, own, effort))
                : exact.computeIfAbsent(group, own -> new WidthKnapsack(grouped, own, effort));
    }

    /** For searches that need good levels and no bound. */
    public LevelPricer quickLevels(int number) {
        return quick.computeIfAbsent(grouped.group(number), group -> new QuickLevels(grouped, group, effort));
    }

    public ProperKnapsack proper(int number) {
        return propers.computeIfAbsent(grouped.group(number), group -> new ProperKnapsack(grouped, group, effort));
    }

    /** At least so many lists to fill. */
    public List<Offers> offers(int count) {
        while (offers.size() < count) {
            offers.add(new Offers());
        }
        return offers;
    }

    int columnsPerRound(int group) {
        return (int) Math.min(
                MasterTuning.USUAL.mostColumns(), MasterTuning.USUAL.fewestColumns() + 3 * stocksNeeded[group] / 2);
    }
}
