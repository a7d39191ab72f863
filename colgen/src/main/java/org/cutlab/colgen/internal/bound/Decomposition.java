package org.cutlab.colgen.internal.bound;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Payoff;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.BranchingConstraint;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.master.Quantity;
import org.cutlab.colgen.internal.sets.SetCosts;

/**
 * The bound for several groups. At the best prices the groups may still share a stock in fractions, so this branches on how many
 * stocks of some kind a group gets. All cases use one {@link GroupTrees}, each with its own limits and prices, and the bound is the
 * least of theirs.
 */
public final class Decomposition {
    private static final int VISITS_BEFORE_SPLIT = 3;

    /** The share of the gap from which on the trees are grown before a case is split. */
    private static final double TREES_MATTER = 0.4;

    /** The share of the gap that new prices must promise. */
    private static final double WORTHWHILE_GAIN = 0.01;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
    private record Case(List<BranchingConstraint> limits, double[] prices, double bound, int visits, int idle) {}

    private static final int MOST_IDLE = 10;
    private static final int MOST_CASES = 20_000;

    /** The trees get between these multiples of the effort that the prices took, by what each has lately gained. */
    private static final double LEAST_GROWTH = 0.25;

    private static final double MOST_GROWTH = 3.0;

    /** The part of a gain from growing that is expected to outlast the prices and the case. */
    private static final double LASTING_GROWTH = 0.15;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final Incumbent incumbent;
    private final GroupTrees groupTrees;
    private final PriceSearch search;
    private final PriorityQueue<Case> cases = new PriorityQueue<>(Comparator.comparingDouble(Case::bound));

    private final Payoff moving = new Payoff(0.8);
    private final Payoff growing = new Payoff(0.8);
    private List<Map<Usage, Double>> mixes = List.of();

    public Decomposition(
            List<MasterColumn> seeds,
            double[] prices,
            List<SetCosts> costs,
            PricingContext context,
            Incumbent incumbent) {
        this.grouped = context.grouped();
        this.context = context;
        this.incumbent = incumbent;
        this.groupTrees = new GroupTrees(seeds, prices, context, incumbent);
        this.search = new PriceSearch(groupTrees, costs, context);
        cases.add(new Case(List.of(), prices, Double.NEGATIVE_INFINITY, 0, 0));
    }

    /** The prices of the weakest case, and how the groups shared the stocks in the last one visited. */
    public StockPrices stockPrices() {
        return new StockPrices(cases.element().prices(), mixes);
    }

    /** Spends about so much effort. Returns false if nothing here can raise the bound any more. */
    public boolean advance(double effort) {
        double until = context.effort().spent() + effort;
        boolean changed;
        do {
            changed = visit(cases.remove());
            incumbent.prove(cases.element().bound());
        } while (changed && context.effort().spent() < until && !incumbent.finished());
        return changed;
    }

    /** Moves the case's prices and grows the trees. Splits the case once its prices are ripe, unless the trees hold much of the gap. */
    private boolean visit(Case current) {
        double start = context.effort().spent();
        groupTrees.moveTo(current.prices(), current.limits());
        double gap = Math.min(
                incumbent.cutoff() - current.bound(),
                0.1 * (incumbent.bound() + grouped.instance().costOffset()));
        double bound = Math.max(current.bound(), groupTrees.settle(WORTHWHILE_GAIN * gap));
        if (bound >= incumbent.cutoff()) {
            cases.add(new Case(current.limits(), current.prices(), bound, 0, 0));
            return true;
        }

        PriceSearch.Step step = search.step(
                current.prices(),
                current.limits(),
                current.idle() == 0,
                Math.max(0.1 * incumbent.improvement(), WORTHWHILE_GAIN * gap / (1 + current.idle() * current.idle())));
        bound = Math.max(bound, step.bound());
        boolean treesMatter = groupTrees.treeGaps() > TREES_MATTER * (incumbent.cutoff() - bound);
        boolean ripe = step.converged() || current.visits() >= (current.limits().isEmpty() ? 25 : VISITS_BEFORE_SPLIT);
        Optional<BranchingConstraint> split =
                ripe && !treesMatter && cases.size() < MOST_CASES ? split(step.mixes()) : Optional.empty();
        double spent = context.effort().spent() - start;
        moving.add(current.visits() == 0 && current.limits().isEmpty() ? 0 : bound - current.bound(), spent);
        boolean grown = grow(spent
                * (step.converged() && split.isEmpty()
                        ? MOST_GROWTH
                        : Math.max(
                                LEAST_GROWTH,
                                Math.min(MOST_GROWTH, LASTING_GROWTH * growing.rate() / (moving.rate() + 1e-12)))));
        boolean stuck = ripe && split.isEmpty() && !treesMatter;
        for (int group = 0; stuck && group < step.mixes().size(); group++) {
            for (Usage usage : step.mixes().get(group).keySet()) {
                grown |= groupTrees.tree(group).refine(usage);
            }
        }
        bound = Math.max(bound, groupTrees.bound());
        mixes = step.mixes();
        if (split.isPresent()) {
            for (BranchingConstraint limit : List.of(split.get(), split.get().opposite())) {
                cases.add(new Case(limit.addedTo(current.limits()), step.prices(), bound, 0, 0));
            }
            return true;
        }
        // A case with nothing to split takes ever smaller gains from its prices, and no longer trusts estimates.
        int idle = current.idle() + (stuck ? 1 : 0);
        cases.add(new Case(current.limits(), step.prices(), bound, current.visits() + 1, idle));
        return grown || !step.converged() || (stuck && idle < MOST_IDLE);
    }

    private boolean grow(double effort) {
        double before = groupTrees.bound();
        double start = context.effort().spent();
        boolean grown = groupTrees.grow(effort);
        growing.add(
                Math.min(groupTrees.bound(), incumbent.cutoff()) - before,
                context.effort().spent() - start);
        return grown;
    }

    /** The fractional count of stocks whose two sides differ most in cost. */
    private Optional<BranchingConstraint> split(List<Map<Usage, Double>> mixes) {
        Optional<BranchingConstraint> best = Optional.empty();
        double bestScore = 0;
        for (int group = 0; group < mixes.size(); group++) {
            Map<Usage, Double> mix = mixes.get(group);
            int[] ranks = mix.keySet().stream()
                    .flatMap(usage -> usage.stocks().keySet().stream())
                    .mapToInt(grouped.group(group)::rankOf)
                    .distinct()
                    .sorted()
                    .toArray();
            for (int n = 0; n < ranks.length && mix.size() > 1; n++) {
                Quantity quantity = Quantity.stocks(
                        group,
                        n + 1 < ranks.length
                                ? Branches.split(grouped, grouped.group(group), ranks[n], ranks[n + 1])
                                : grouped.types().size());
                double amount = mix.entrySet().stream()
                        .mapToDouble(entry -> entry.getValue() * quantity.in(grouped, entry.getKey()))
                        .sum();
                double covariance = mix.entrySet().stream()
                        .mapToDouble(entry -> entry.getValue()
                                * (quantity.in(grouped, entry.getKey()) - amount)
                                * entry.getKey().cost())
                        .sum();
                double fraction = amount - Math.floor(amount);
                double score = Math.abs(covariance) + 0.02 * grouped.costUnit() * fraction * (1 - fraction);
                if (Math.min(fraction, 1 - fraction) > 1e-4 && score > bestScore) {
                    best = Optional.of(new BranchingConstraint(quantity, false, (int) amount));
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
