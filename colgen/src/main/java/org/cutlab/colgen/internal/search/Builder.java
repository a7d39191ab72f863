package org.cutlab.colgen.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.Variant;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.master.Subproblem;

/** Builds plans from nothing, by dives that the stock prices guide. */
public final class Builder {
    private static final int MOST_ATTEMPTS = 12;

    /** On a stock outside the share, in cost units. */
    private static final double SURCHARGE = 0.01;

    /** In stocks, as is the size of a batch. */
    private static final int LARGEST_DIVE = 100;

    private static final int BATCH = 30;

    private static final double LOSS_PER_ATTEMPT = 0.03;

    private static final int USUAL_WIDTHS = 30;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final Incumbent incumbent;
    private final Random random;

    public Builder(PricingContext context, Incumbent incumbent, Random random) {
        this.grouped = context.grouped();
        this.context = context;
        this.incumbent = incumbent;
        this.random = random;
    }

    /** A plan for an instance with one group. A large one is cut in batches of orders, which pay the prices for their stocks. */
    public void diveAlone(List<MasterColumn> seeds, double[] prices, int patience) {
        Subproblem whole = Subproblem.whole(grouped);
        List<List<Integer>> batches = batches();
        if (batches.size() == 1) {
            dive(whole, seeds, incumbent.cutoff(), patience).ifPresent(incumbent::offerPlan);
            return;
        }
        int[] supply = grouped.counts();
        List<Column> plan = new ArrayList<>();
        for (List<Integer> batch : batches) {
            Subproblem part = whole.forOrders(batch).withSupply(supply.clone()).withPrices(prices);
            for (Column column : dive(
                            grouped.huge() ? part.withSupply(StockSampling.of(supply, Set.of(), random)) : part,
                            seeds,
                            Double.POSITIVE_INFINITY,
                            1)
                    .or(() -> dive(part, seeds, Double.POSITIVE_INFINITY, 10))
                    .orElse(List.of())) {
                supply[column.type()]--;
                plan.add(column);
            }
        }
        incumbent.offerPlan(plan);
    }

    /** Orders that are due first come first, since they need the scarce stocks most. */
    private List<List<Integer>> batches() {
        List<Integer> orders = new ArrayList<>(
                IntStream.range(0, grouped.demands().size()).boxed().toList());
        // A dive settles the repeats of a large order in one step.
        ToDoubleFunction<Integer> stocks =
                i -> Math.min(8, grouped.demand(i).most() * grouped.demand(i).width() / grouped.areaUnit());
        double total = orders.stream().mapToDouble(stocks).sum();
        // Levels are priced for each stock width, so a dive over very many widths is as slow as a larger one.
        double widths = (double) grouped.types().stream()
                .mapToDouble(StockType::width)
                .distinct()
                .count();
        if (grouped.rigid() || total * Math.max(1, widths / USUAL_WIDTHS) <= LARGEST_DIVE) {
            return List.of(orders);
        }
        Collections.shuffle(orders, random);
        if (grouped.instance().variant() == Variant.FFMS) {
            orders.sort(Comparator.comparingDouble(
                    i -> grouped.instance().order(i).due().orElse(Double.MAX_VALUE)));
        }
        double size = total / Math.ceil(total / BATCH);
        Map<Integer, List<Integer>> batches = new TreeMap<>();
        double before = 0;
        for (int order : orders) {
            batches.computeIfAbsent((int) (before / size), number -> new ArrayList<>())
                    .add(order);
            before += stocks.applyAsDouble(order);
        }
        return List.copyOf(batches.values());
    }

    /**
     * The groups dive in turn. Each may take the stocks allotted to it and those allotted to none, and pays a little
     * more for the latter.
     *
     * @param hopes what each group should cost on its share
     */
    List<List<Column>> diveInTurn(List<List<Integer>> shares, double[] hopes, List<MasterColumn> seeds) {
        List<Integer> order = new ArrayList<>(Subproblem.whole(grouped).groups());
        Collections.shuffle(order, random);
        int[] free = grouped.counts();
        shares.forEach(share -> share.forEach(type -> free[type]--));
        List<List<Column>> plans = new ArrayList<>(Collections.nCopies(order.size(), List.of()));
        for (int group : order) {
            double[] charged = new double[free.length];
            Arrays.fill(charged, SURCHARGE * grouped.costUnit());
            for (int type : shares.get(group)) {
                free[type]++;
                charged[type] = 0;
            }
            plans.set(group, cut(group, free.clone(), charged, hopes[group], seeds));
            plans.get(group).forEach(column -> free[column.type()]--);
        }
        incumbent.offerPlan(plans.stream().flatMap(List::stream).toList());
        return plans;
    }

    /** The group's best known plan on these stocks, or a new one if that falls short of the hope. Empty if there is neither. */
    private List<Column> cut(int group, int[] supply, double[] prices, double hope, List<MasterColumn> seeds) {
        Optional<Incumbent.Part> known = incumbent.parts(group).stream()
                .filter(part -> part.usage().stocks().entrySet().stream()
                        .allMatch(entry -> entry.getValue() <= supply[entry.getKey()]))
                .min(Comparator.comparingDouble(part -> part.usage().at(prices)));
        double value = known.map(part -> part.usage().at(prices)).orElse(Double.POSITIVE_INFINITY);
        List<Column> best = known.map(Incumbent.Part::columns).orElse(List.of());
        Subproblem problem =
                new Subproblem(grouped, List.of(group)).withPrices(prices).withSupply(supply);
        // The further the result is from the hope, the more dives it is worth: from nothing, or on a part of it.
        for (int attempt = 0;
                attempt < MOST_ATTEMPTS
                        && value - hope > LOSS_PER_ATTEMPT * (0.2 + attempt * attempt) * grouped.costUnit();
                attempt++) {
            Move start = new Move(problem, seeds);
            if (attempt % 6 > 0 && best.size() > 2) {
                Neighbourhood.Kind kind =
                        random.nextInt(3) == 0 ? Neighbourhood.Kind.LEVELS : Neighbourhood.Kind.RELATED;
                start = new Neighbourhood(grouped, best, kind, 2 + random.nextInt(4), random).start(supply);
            }
            Optional<List<Column>> found = dive(
                    start.problem().withPrices(prices),
                    start.seeds(),
                    value - incumbent.improvement(),
                    best.isEmpty() ? 2 + 2 * attempt : 3);
            if (found.isPresent()) {
                best = found.get();
                value = Usage.of(grouped, best).at(prices);
                incumbent.offer(List.of(group), best);
            }
        }
        return best;
    }

    private Optional<List<Column>> dive(Subproblem problem, List<MasterColumn> seeds, double cutoff, int patience) {
        return Dive.run(new Move(problem, seeds), cutoff, incumbent.improvement(), patience, random, context);
    }
}
