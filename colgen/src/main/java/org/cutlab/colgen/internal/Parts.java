package org.cutlab.colgen.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Plan;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.colgen.internal.relaxation.Subproblem;
import org.cutlab.core.internal.Deaf;
import org.cutlab.models.internal.parts.Portion;

/**
 * A huge instance with several treatments, solved in parts. Each part gets some treatments and every nth stock, by arrival. The parts'
 * own bounds say nothing of the whole, but their stock prices are a good guess at its prices, and any prices give a bound.
 */
final class Parts implements Step {
    // Larger parts, and more effort on each, guess better and take longer. The annealing then goes on with the whole.
    private static final int ORDERS_PER_PART = 150;
    private static final double EFFORT_PER_ORDER = 4000;

    /** A stock's price is averaged with those of so many others of its width, to either side by arrival. */
    private static final int NEIGHBOURS = 5;

    private final Worker owner;
    private final GroupedInstance whole;
    private final List<List<Integer>> parts = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();

    // By the instance's stocks.
    private final double[] stockPrices;
    private int solved;

    /** The treatments are dealt out by their areas, each to the part that has least. */
    Parts(Worker owner) {
        this.owner = owner;
        this.whole = owner.component.grouped;
        this.stockPrices = new double[whole.instance.stocks().size()];
        int count =
                Math.min(whole.groups.size(), Math.max(2, Math.round((float) whole.demands.size() / ORDERS_PER_PART)));
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).forEach(parts::add);
        Comparator<List<Integer>> byArea = Comparator.comparingDouble(orders -> orders.stream()
                .mapToDouble(i -> whole.instance.order(i).maxArea())
                .sum());
        whole.groups.stream()
                .map(group -> IntStream.of(group.orders).boxed().toList())
                .sorted(byArea.reversed())
                .forEach(orders -> Collections.min(parts, byArea).addAll(orders));
    }

    @Override
    public boolean advance(double effort) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        long before = solved;
        for (int type : whole.byArrival) {
            for (int stock : whole.type(type).stocks()) {
                long after = before + whole.instance.stock(stock).count();
                counts.put(stock, (int) (after / parts.size() - before / parts.size()));
                before = after;
            }
        }
        counts.values().removeIf(count -> count == 0);
        solve(Portion.of(whole.instance, parts.get(solved++), counts));
        if (solved == parts.size()) {
            owner.incumbent.offerAttempt(Plans.toColumns(whole, new Plan(cuts)));
            double[] prices = smoothedPrices();
            owner.incumbent.prove(whole.allGroups.stream()
                            .mapToDouble(group -> bound(group, prices))
                            .sum()
                    - whole.worthOfSupply(prices));
            owner.component.setRoot(Root.of(whole, Optional.empty(), Optional.empty(), prices));
        }
        return true;
    }

    private void solve(Portion portion) {
        PricingContext context = owner.context();
        Component part = new Component(portion, Optional.empty(), context.budget);
        Set<Strategy> steps =
                EnumSet.of(Strategy.CONSTRUCTION, Strategy.RELAXATION, Strategy.ROUNDING, Strategy.RUIN_RECREATE);
        steps.retainAll(owner.allowed);
        try (Worker worker = new Worker(part, steps, context.budget, context.effort, new Deaf<>())) {
            for (boolean busy = true;
                    busy && part.spent < EFFORT_PER_ORDER * portion.orders().size(); ) {
                busy = worker.advance() && !part.incumbent.finished();
            }
        }
        for (int type = 0; part.hasRoot() && type < part.grouped.types.size(); type++) {
            for (int stock : part.grouped.type(type).stocks()) {
                stockPrices[portion.stocks().get(stock)] =
                        part.root().stockPrices().prices()[type];
            }
        }
        cuts.addAll(portion.outward(Plans.toPlan(part.grouped, part.incumbent.bestAttempt()), length -> length));
    }

    private double[] smoothedPrices() {
        double[] prices = new double[whole.types.size()];
        for (List<Integer> types : IntStream.of(whole.byArrival)
                .boxed()
                .collect(Collectors.groupingBy(whole::widthNumber))
                .values()) {
            for (int n = 0; n < types.size(); n++) {
                List<Integer> near =
                        types.subList(Math.max(0, n - NEIGHBOURS), Math.min(types.size(), n + NEIGHBOURS + 1));
                double sum = near.stream()
                        .map(whole::type)
                        .mapToDouble(type -> stockPrices[type.firstStock()] / type.length())
                        .sum();
                prices[types.get(n)] =
                        sum / near.size() * whole.type(types.get(n)).length();
            }
        }
        return prices;
    }

    private double bound(int group, double[] prices) {
        Subproblem problem =
                Subproblem.of(whole, List.of(group)).withPrices(prices).asCover();
        try (ColumnGeneration relaxation = new ColumnGeneration(problem, List.of(), owner.context())) {
            relaxation.guessDuals();
            relaxation.solve(Double.POSITIVE_INFINITY, whole.costUnit / 500);
            return relaxation.bound();
        }
    }
}
