package org.cutlab.heuristics.internal.colgen.search;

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
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.data.StockType;
import org.cutlab.heuristics.internal.colgen.data.Usage;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;
import org.cutlab.heuristics.internal.colgen.master.Workbench;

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

    private final Shop shop;
    private final Workbench bench;
    private final Findings findings;
    private final Random random;

    public Builder(Workbench bench, Findings findings, Random random) {
        this.shop = bench.shop();
        this.bench = bench;
        this.findings = findings;
        this.random = random;
    }

    /** A plan for an instance with one group. A large one is cut in batches of orders, which pay the prices for their stocks. */
    public void diveAlone(List<Placed> seeds, double[] prices, int patience) {
        Subproblem whole = Subproblem.whole(shop);
        List<List<Integer>> batches = batches();
        if (batches.size() == 1) {
            dive(whole, seeds, findings.cutoff(), patience).ifPresent(findings::offerPlan);
            return;
        }
        int[] supply = shop.counts();
        List<Column> plan = new ArrayList<>();
        for (List<Integer> batch : batches) {
            Subproblem part = whole.forOrders(batch).withSupply(supply.clone()).withPrices(prices);
            for (Column column : dive(
                            shop.huge() ? part.withSupply(Samples.of(supply, Set.of(), random)) : part,
                            seeds,
                            Double.POSITIVE_INFINITY,
                            1)
                    .or(() -> dive(part, seeds, Double.POSITIVE_INFINITY, 10))
                    .orElse(List.of())) {
                supply[column.type()]--;
                plan.add(column);
            }
        }
        findings.offerPlan(plan);
    }

    /** Orders that are due first come first, since they need the scarce stocks most. */
    private List<List<Integer>> batches() {
        List<Integer> orders = new ArrayList<>(
                IntStream.range(0, shop.demands().size()).boxed().toList());
        // A dive settles the repeats of a large order in one step.
        ToDoubleFunction<Integer> stocks =
                i -> Math.min(8, shop.demand(i).most() * shop.demand(i).width() / shop.areaUnit());
        double total = orders.stream().mapToDouble(stocks).sum();
        // Levels are priced for each stock width, so a dive over very many widths is as slow as a larger one.
        double widths = (double)
                shop.types().stream().mapToDouble(StockType::width).distinct().count();
        if (shop.rigid() || total * Math.max(1, widths / USUAL_WIDTHS) <= LARGEST_DIVE) {
            return List.of(orders);
        }
        Collections.shuffle(orders, random);
        if (shop.instance().variant() == Variant.FFMS) {
            orders.sort(Comparator.comparingDouble(
                    i -> shop.instance().order(i).due().orElse(Double.MAX_VALUE)));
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
    List<List<Column>> diveInTurn(List<List<Integer>> shares, double[] hopes, List<Placed> seeds) {
        List<Integer> order = new ArrayList<>(Subproblem.whole(shop).groups());
        Collections.shuffle(order, random);
        int[] free = shop.counts();
        shares.forEach(share -> share.forEach(type -> free[type]--));
        List<List<Column>> plans = new ArrayList<>(Collections.nCopies(order.size(), List.of()));
        for (int group : order) {
            double[] charged = new double[free.length];
            Arrays.fill(charged, SURCHARGE * shop.costUnit());
            for (int type : shares.get(group)) {
                free[type]++;
                charged[type] = 0;
            }
            plans.set(group, cut(group, free.clone(), charged, hopes[group], seeds));
            plans.get(group).forEach(column -> free[column.type()]--);
        }
        findings.offerPlan(plans.stream().flatMap(List::stream).toList());
        return plans;
    }

    /** The group's best known plan on these stocks, or a new one if that falls short of the hope. Empty if there is neither. */
    private List<Column> cut(int group, int[] supply, double[] prices, double hope, List<Placed> seeds) {
        Optional<Findings.Part> known = findings.parts(group).stream()
                .filter(part -> part.usage().stocks().entrySet().stream()
                        .allMatch(entry -> entry.getValue() <= supply[entry.getKey()]))
                .min(Comparator.comparingDouble(part -> part.usage().at(prices)));
        double value = known.map(part -> part.usage().at(prices)).orElse(Double.POSITIVE_INFINITY);
        List<Column> best = known.map(Findings.Part::columns).orElse(List.of());
        Subproblem problem =
                new Subproblem(shop, List.of(group)).withPrices(prices).withSupply(supply);
        // The further the result is from the hope, the more dives it is worth: from nothing, or on a part of it.
        for (int attempt = 0;
                attempt < MOST_ATTEMPTS
                        && value - hope > LOSS_PER_ATTEMPT * (0.2 + attempt * attempt) * shop.costUnit();
                attempt++) {
            Move start = new Move(problem, seeds);
            if (attempt % 6 > 0 && best.size() > 2) {
                Neighbourhood.Kind kind =
                        random.nextInt(3) == 0 ? Neighbourhood.Kind.LEVELS : Neighbourhood.Kind.RELATED;
                start = new Neighbourhood(shop, best, kind, 2 + random.nextInt(4), random).start(supply);
            }
            Optional<List<Column>> found = dive(
                    start.problem().withPrices(prices),
                    start.seeds(),
                    value - findings.improvement(),
                    best.isEmpty() ? 2 + 2 * attempt : 3);
            if (found.isPresent()) {
                best = found.get();
                value = Usage.of(shop, best).at(prices);
                findings.offer(List.of(group), best);
            }
        }
        return best;
    }

    private Optional<List<Column>> dive(Subproblem problem, List<Placed> seeds, double cutoff, int patience) {
        return Dive.run(new Move(problem, seeds), cutoff, findings.improvement(), patience, random, bench);
    }
}
