package org.cutlab.heuristics.internal.colgen.bound;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Market;
import org.cutlab.heuristics.internal.colgen.data.Payoff;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.data.Usage;
import org.cutlab.heuristics.internal.colgen.master.Limit;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.cutlab.heuristics.internal.colgen.master.Quantity;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.heuristics.internal.colgen.sets.SetCosts;

/**
 * The bound for several groups. At the best prices the groups may still share a stock in fractions, so this branches on how many
 * stocks of some kind a group gets. All cases use one {@link Forest}, each with its own limits and prices, and the bound is the
 * least of theirs.
 */
public final class Decomposition {
    private static final int VISITS_BEFORE_SPLIT = 3;

    /** The share of the gap from which on the trees are grown before a case is split. */
    private static final double TREES_MATTER = 0.4;

    /** The share of the gap that new prices must promise. */
    private static final double WORTHWHILE_GAIN = 0.01;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
    private record Case(List<Limit> limits, double[] prices, double bound, int visits, int idle) {}

    private static final int MOST_IDLE = 10;
    private static final int MOST_CASES = 20_000;

    /** The trees get between these multiples of the effort that the prices took, by what each has lately gained. */
    private static final double LEAST_GROWTH = 0.25;

    private static final double MOST_GROWTH = 3.0;

    /** The part of a gain from growing that is expected to outlast the prices and the case. */
    private static final double LASTING_GROWTH = 0.15;

    private final Shop shop;
    private final Workbench bench;
    private final Findings findings;
    private final Forest forest;
    private final PriceSearch search;
    private final PriorityQueue<Case> cases = new PriorityQueue<>(Comparator.comparingDouble(Case::bound));

    private final Payoff moving = new Payoff(0.8);
    private final Payoff growing = new Payoff(0.8);
    private List<Map<Usage, Double>> mixes = List.of();

    public Decomposition(
            List<Placed> seeds, double[] prices, List<SetCosts> costs, Workbench bench, Findings findings) {
        this.shop = bench.shop();
        this.bench = bench;
        this.findings = findings;
        this.forest = new Forest(seeds, prices, bench, findings);
        this.search = new PriceSearch(forest, costs, bench);
        cases.add(new Case(List.of(), prices, Double.NEGATIVE_INFINITY, 0, 0));
    }

    /** The prices of the weakest case, and how the groups shared the stocks in the last one visited. */
    public Market market() {
        return new Market(cases.element().prices(), mixes);
    }

    /** Spends about so much effort. Returns false if nothing here can raise the bound any more. */
    public boolean advance(double effort) {
        double until = bench.effort().spent() + effort;
        boolean changed;
        do {
            changed = visit(cases.remove());
            findings.prove(cases.element().bound());
        } while (changed && bench.effort().spent() < until && !findings.finished());
        return changed;
    }

    /** Moves the case's prices and grows the trees. Splits the case once its prices are ripe, unless the trees hold much of the gap. */
    private boolean visit(Case current) {
        double start = bench.effort().spent();
        forest.moveTo(current.prices(), current.limits());
        double gap = Math.min(
                findings.cutoff() - current.bound(),
                0.1 * (findings.bound() + shop.instance().costOffset()));
        double bound = Math.max(current.bound(), forest.settle(WORTHWHILE_GAIN * gap));
        if (bound >= findings.cutoff()) {
            cases.add(new Case(current.limits(), current.prices(), bound, 0, 0));
            return true;
        }

        PriceSearch.Step step = search.step(
                current.prices(),
                current.limits(),
                current.idle() == 0,
                Math.max(0.1 * findings.improvement(), WORTHWHILE_GAIN * gap / (1 + current.idle() * current.idle())));
        bound = Math.max(bound, step.bound());
        boolean treesMatter = forest.treeGaps() > TREES_MATTER * (findings.cutoff() - bound);
        boolean ripe = step.converged() || current.visits() >= (current.limits().isEmpty() ? 25 : VISITS_BEFORE_SPLIT);
        Optional<Limit> split =
                ripe && !treesMatter && cases.size() < MOST_CASES ? split(step.mixes()) : Optional.empty();
        double spent = bench.effort().spent() - start;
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
                grown |= forest.tree(group).refine(usage);
            }
        }
        bound = Math.max(bound, forest.bound());
        mixes = step.mixes();
        if (split.isPresent()) {
            for (Limit limit : List.of(split.get(), split.get().opposite())) {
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
        double before = forest.bound();
        double start = bench.effort().spent();
        boolean grown = forest.grow(effort);
        growing.add(
                Math.min(forest.bound(), findings.cutoff()) - before,
                bench.effort().spent() - start);
        return grown;
    }

    /** The fractional count of stocks whose two sides differ most in cost. */
    private Optional<Limit> split(List<Map<Usage, Double>> mixes) {
        Optional<Limit> best = Optional.empty();
        double bestScore = 0;
        for (int group = 0; group < mixes.size(); group++) {
            Map<Usage, Double> mix = mixes.get(group);
            int[] ranks = mix.keySet().stream()
                    .flatMap(usage -> usage.stocks().keySet().stream())
                    .mapToInt(shop.group(group)::rankOf)
                    .distinct()
                    .sorted()
                    .toArray();
            for (int n = 0; n < ranks.length && mix.size() > 1; n++) {
                Quantity quantity = Quantity.stocks(
                        group,
                        n + 1 < ranks.length
                                ? Branches.split(shop, shop.group(group), ranks[n], ranks[n + 1])
                                : shop.types().size());
                double amount = mix.entrySet().stream()
                        .mapToDouble(entry -> entry.getValue() * quantity.in(shop, entry.getKey()))
                        .sum();
                double covariance = mix.entrySet().stream()
                        .mapToDouble(entry -> entry.getValue()
                                * (quantity.in(shop, entry.getKey()) - amount)
                                * entry.getKey().cost())
                        .sum();
                double fraction = amount - Math.floor(amount);
                double score = Math.abs(covariance) + 0.02 * shop.costUnit() * fraction * (1 - fraction);
                if (Math.min(fraction, 1 - fraction) > 1e-4 && score > bestScore) {
                    best = Optional.of(new Limit(quantity, false, (int) amount));
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
