package org.cutlab.colgen.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.BranchingConstraint;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.sets.SetCosts;

/**
 * Moves the stock prices towards the best bound, by a box-step method: propose prices from a {@link PriceModel}, evaluate them on
 * the {@link GroupTrees}, and keep them if they gain. The model knows the set of trees's solutions and good sets from {@link SetCosts},
 * which cost far less to find than a tree's.
 */
final class PriceSearch {
    private static final double REGROWTH_PER_GROUP = 4000.0;

    /**
     * What a step led to.
     *
     * @param converged whether no prices nearby promised a worthwhile gain
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
    record Step(double[] prices, double bound, boolean converged, List<Map<Usage, Double>> mixes) {}

    private static final int USAGES_PER_GROUP = 25;
    private static final double LARGEST_RADIUS = 2.0;
    private static final int SETS_KEPT = 400;
    private static final int MODEL_ROUNDS = 12;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final GroupTrees groupTrees;
    private final List<SetCosts> costs;
    private final List<Set<Usage>> sets;
    private final List<List<Usage>> lastTried;
    private double radius = 0.1;

    PriceSearch(GroupTrees groupTrees, List<SetCosts> costs, PricingContext context) {
        this.grouped = context.grouped();
        this.context = context;
        this.groupTrees = groupTrees;
        this.costs = costs;
        this.sets = Stream.<Set<Usage>>generate(LinkedHashSet::new)
                .limit(costs.size())
                .toList();
        this.lastTried = new ArrayList<>(Collections.nCopies(costs.size(), List.of()));
    }

    /** The set of trees must be settled at the centre. It is left at the better prices. */
    Step step(double[] centre, List<BranchingConstraint> limits, boolean withSets, double worthwhile) {
        double bound = groupTrees.bound();
        Optional<PriceModel.Proposal> proposal = propose(centre, withSets, worthwhile);
        double promised = proposal.map(PriceModel.Proposal::promise).orElse(bound) - bound;
        List<Map<Usage, Double>> mixes =
                proposal.map(PriceModel.Proposal::mixes).orElse(List.of());
        if (promised <= worthwhile) {
            // A small promise at the edge of a small box says nothing about prices further out.
            boolean boxed = promised > 0.01 * worthwhile
                    && radius < LARGEST_RADIUS
                    && proposal.filter(found -> isAtEdge(centre, found.prices()))
                            .isPresent();
            radius = boxed ? Math.min(LARGEST_RADIUS, 3 * radius) : Math.min(0.3, 1.3 * radius);
            return new Step(centre, bound, !boxed, mixes);
        }
        double[] prices = proposal.orElseThrow().prices();
        groupTrees.moveTo(prices, limits);
        double gained = groupTrees.settle(0.2 * promised) - bound;
        if (gained < 0.3 * promised) {
            // The trees were grown for other prices, and may only be too shallow for these.
            groupTrees.grow(REGROWTH_PER_GROUP * costs.size());
            gained = groupTrees.settle(0.2 * promised) - bound;
        }
        radius = Math.max(
                1e-3, Math.min(LARGEST_RADIUS, radius * (gained > 0.5 * promised ? 1.6 : gained < 0 ? 0.6 : 1)));
        if (gained > 0) {
            return new Step(prices, bound + gained, false, mixes);
        }
        IntStream.range(0, costs.size())
                .forEach(group -> lastTried.set(group, cheapest(groupTrees.usages(group), prices, 3)));
        groupTrees.moveTo(centre, limits);
        return new Step(centre, bound, false, mixes);
    }

    private double reach(double price) {
        return radius * (0.3 * grouped.costUnit() + price);
    }

    private boolean isAtEdge(double[] centre, double[] prices) {
        return IntStream.range(0, centre.length)
                .anyMatch(type -> Math.abs(prices[type] - centre[type]) > 0.99 * reach(centre[type]));
    }

    private Optional<PriceModel.Proposal> propose(double[] centre, boolean withSets, double worthwhile) {
        double[] reaches = Arrays.stream(centre).map(this::reach).toArray();
        try (PriceModel model = new PriceModel(centre, reaches, context)) {
            double[] shifts = IntStream.range(0, costs.size())
                    .mapToDouble(group -> fill(model, group, centre, withSets))
                    .toArray();
            Optional<PriceModel.Proposal> proposal = model.solve();
            for (int round = 0; round < MODEL_ROUNDS && proposal.isPresent(); round++) {
                double missed = 0;
                for (int group = 0; group < costs.size(); group++) {
                    missed += extend(model, group, proposal.get(), shifts[group]);
                }
                if (missed <= Math.max(worthwhile, 0.1 * (proposal.get().promise() - groupTrees.bound()))) {
                    break;
                }
                proposal = model.solve();
            }
            return proposal;
        }
    }

    /** Returns what must be added to the sets' costs, so that none lies below the tree's bound at the centre; +∞ for no sets. */
    private double fill(PriceModel model, int group, double[] centre, boolean withSets) {
        List<Usage> known = cheapest(groupTrees.usages(group), centre, USAGES_PER_GROUP);
        double bound = groupTrees.tree(group).bound();
        if (known.isEmpty()) {
            model.add(group, new Usage(bound, Map.of()));
            return Double.POSITIVE_INFINITY;
        }
        known.forEach(usage -> model.add(group, usage));
        lastTried.get(group).stream()
                .filter(usage -> groupTrees.allows(group, usage))
                .forEach(usage -> model.add(group, usage));
        if (!withSets) {
            return Double.POSITIVE_INFINITY;
        }
        findSet(group, known.get(0), centre, Double.POSITIVE_INFINITY);
        List<Usage> good = cheapest(
                sets.get(group).stream().filter(usage -> groupTrees.allows(group, usage)), centre, USAGES_PER_GROUP);
        double shift = good.isEmpty() ? 0 : Math.max(0, bound - good.get(0).at(centre));
        good.forEach(usage -> model.add(group, new Usage(usage.cost() + shift, usage.stocks())));
        return shift;
    }

    /** Looks for sets that beat the group's mix at the proposed prices, and returns by how much the best does. */
    private double extend(PriceModel model, int group, PriceModel.Proposal proposal, double shift) {
        double[] prices = proposal.prices();
        double missed = 0;
        for (Usage from : Double.isFinite(shift) ? proposal.mixes().get(group).keySet() : Set.<Usage>of()) {
            double toBeat = from.at(prices) - shift - 2e-3 * grouped.costUnit();
            Optional<Usage> found = findSet(group, from, prices, toBeat);
            if (found.isPresent()
                    && model.add(
                            group,
                            new Usage(found.get().cost() + shift, found.get().stocks()))) {
                missed = Math.max(missed, toBeat - found.get().at(prices));
            }
        }
        return missed;
    }

    private Optional<Usage> findSet(int group, Usage from, double[] prices, double toBeat) {
        SetCosts model = costs.get(group);
        List<Integer> start = from.roundedUp();
        if (model.isEmpty()) {
            model.cost(start);
        }
        for (int attempt = 0; attempt < 3; attempt++) {
            List<Integer> set =
                    model.descend(start, prices, candidate -> groupTrees.allows(group, Usage.ofSet(0, candidate)));
            if (Usage.ofSet(model.estimate(set), set).at(prices) >= toBeat
                    || !groupTrees.allows(group, Usage.ofSet(0, set))) {
                break;
            }
            Usage usage = Usage.ofSet(model.cost(set), set);
            Set<Usage> kept = sets.get(group);
            if (kept.add(usage) && kept.size() > SETS_KEPT) {
                kept.remove(kept.iterator().next());
            }
            if (usage.at(prices) < toBeat) {
                return Optional.of(usage);
            }
        }
        return Optional.empty();
    }

    private static List<Usage> cheapest(Stream<Usage> usages, double[] prices, int most) {
        return usages.map(usage -> Map.entry(usage, usage.at(prices)))
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }
}
