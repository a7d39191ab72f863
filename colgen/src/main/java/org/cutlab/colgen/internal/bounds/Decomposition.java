package org.cutlab.colgen.internal.bounds;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.jspecify.annotations.Nullable;

/**
 * The bound for several groups. It moves the stock prices, and grows each group's tree where its share of the stocks rests on a relaxed
 * solution. When that gains little, the groups may still share stocks in fractions, so it branches on how many stocks of some kind a group
 * gets. All {@link SupplyNode}s use one {@link GroupTrees}, and the bound is the least of theirs.
 */
public final class Decomposition implements Step {
    private static final PriceTuning TUNING = PriceTuning.USUAL;

    // These only end a search that has long stopped gaining.
    private static final int MOST_NODES = 20_000;
    private static final int MOST_IDLE_VISITS = 10;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final Incumbent incumbent;
    private final Root root;
    private final GroupTrees trees;
    private final PriceSearch search;
    private final PriorityQueue<SupplyNode> nodes = new PriorityQueue<>(Comparator.comparingDouble(one -> one.bound));
    private List<Map<Usage, Double>> mixes = List.of();
    private @Nullable SupplyNode visited;
    private int idle;

    public Decomposition(Root root, PricingContext context, Incumbent incumbent) {
        this.root = root;
        this.grouped = context.grouped;
        this.context = context;
        this.incumbent = incumbent;
        this.trees = new GroupTrees(root.seeds(), root.stockPrices().prices(), context, incumbent);
        this.search = new PriceSearch(trees, context);
        nodes.add(new SupplyNode(null, List.of(), root.stockPrices().prices()));
    }

    /** Returns false if nothing here has raised the bound for a while. The root gets the prices of the weakest node. */
    @Override
    public boolean advance(double effort) {
        double until = context.effort.spent() + effort;
        do {
            SupplyNode current = nodes.remove();
            double before = current.bound;
            List<SupplyNode> next = List.of(current);
            try {
                boolean grown = visit(current);
                next = split(current, grown);
                idle = grown || next.size() > 1 || current.bound > before + incumbent.improvement() / 10 ? 0 : idle + 1;
            } finally {
                nodes.addAll(next);
                incumbent.prove(nodes.element().bound);
            }
        } while (idle < MOST_IDLE_VISITS && context.effort.spent() < until && !incumbent.finished());
        root.guide()
                .set(new StockPrices(
                        nodes.element().prices,
                        mixes.isEmpty() ? root.stockPrices().mixes() : mixes));
        return idle < MOST_IDLE_VISITS;
    }

    /** Returns whether any tree has grown. */
    private boolean visit(SupplyNode current) {
        double start = context.effort.spent();
        incumbent.takeNewParts().forEach(trees::addPlan);
        if (!current.equals(visited)) {
            trees.moveTo(current.prices, current.limits);
            current.offer(current.prices, trees.settle(gap(current) / 100));
        }
        visited = current;
        // An idle node takes ever smaller gains from its prices.
        double worthwhile =
                Math.max(TUNING.ofGap() * gap(current), TUNING.ofGrowth() * Math.min(current.growth, 10 * gap(current)))
                        / (1 + idle * idle);
        List<Map<GroupSolution, Double>> shared = search.run(current, worthwhile, incumbent.cutoff());
        mixes = shared.stream().map(Decomposition::usages).toList();
        if (current.bound >= incumbent.cutoff() || trees.isFull()) {
            return false;
        }
        double before = trees.bound();
        double spent = context.effort.spent() - start;
        boolean grown = false;
        for (Map<GroupSolution, Double> mix : shared) {
            for (GroupSolution solution : mix.keySet()) {
                grown |= trees.tree(solution.group).cutOff(solution);
            }
        }
        grown |= trees.grow(TUNING.growth() * spent);
        current.offer(trees.prices(), trees.bound());
        double gain = Math.min(trees.bound(), incumbent.cutoff()) - before;
        current.growth =
                Double.isFinite(current.growth) ? current.growth + TUNING.trust() * (gain - current.growth) : gain;
        return grown;
    }

    /** The node itself, or the two that take its place. */
    private List<SupplyNode> split(SupplyNode current, boolean grown) {
        boolean ripe = search.converged()
                && (!grown || current.growth < TUNING.split() * gap(current))
                && current.bound < incumbent.cutoff()
                && nodes.size() < MOST_NODES;
        return (ripe ? SupplyBranching.best(grouped, mixes) : Optional.<BranchingConstraint>empty())
                .map(limit -> List.of(current.with(limit), current.with(limit.opposite())))
                .orElse(List.of(current));
    }

    private static Map<Usage, Double> usages(Map<GroupSolution, Double> mix) {
        Map<Usage, Double> usages = new LinkedHashMap<>();
        mix.forEach((solution, weight) -> usages.put(solution.usage, weight));
        return usages;
    }

    private double gap(SupplyNode current) {
        double widest = TUNING.widestGap() * Math.max(grouped.costUnit, incumbent.bound() + grouped.costOffset);
        return Math.max(incumbent.improvement(), Math.min(incumbent.cutoff() - current.bound, widest));
    }
}
