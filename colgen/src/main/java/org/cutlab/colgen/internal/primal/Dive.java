package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Indices;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.data.Turns;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.Duals;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/**
 * For orders with one length each: fixes whole columns of the relaxation, with column generation after each step. A step that raises
 * the relaxation's value much is compared with its alternatives, and a dead end is backed out of while patience lasts.
 */
public final class Dive {
    // A rise in value, in cost units, that is accepted without a look at the alternatives.
    private static final double HARMLESS = 0.02;
    // The steps that are tried from one solution, and what is added at random to their weights so that dives differ.
    private static final int ALTERNATIVES = 3;
    private static final double NOISE = 0.15;

    /** Dead ends for each dive. More seldom do better than another dive. */
    private static final int PATIENCE = 4;

    /** How many stocks a neighbourhood frees. Which size pays differs by instance, so each gets effort by what it has lately gained. */
    private static final List<Integer> SIZES = List.of(5, 10, 20, 40);

    private record Node(Subproblem problem, List<Column> fixed, double value, Fractional solution, Duals duals) {}

    private final PricingContext context;
    private final GroupedInstance grouped;
    private final Incumbent incumbent;
    private final Random random;
    private int patience = PATIENCE;

    private Dive(PricingContext context, Incumbent incumbent, Random random) {
        this.context = context;
        this.grouped = context.grouped;
        this.incumbent = incumbent;

        this.random = random;
    }

    /** Dives again and again from nothing. */
    public static Step fromRoot(Root root, PricingContext context, Incumbent incumbent, Random random) {
        return Step.repeating(
                context.effort, incumbent, () -> new Dive(context, incumbent, random).run(List.of(), root.seeds()));
    }

    /** Dives from most of the best plan, which there must be. Stocks whose items are dear are freed more often. */
    public static Step inNeighbourhoods(PricingContext context, Incumbent incumbent, Random random) {
        Turns<Integer> turns = new Turns<>(SIZES);
        return Step.repeating(context.effort, incumbent, () -> {
            double start = context.effort.spent();
            double before = incumbent.objective();
            int size = turns.next(any -> 1).orElseThrow();
            List<Column> kept = new ArrayList<>(incumbent.bestAttempt());
            List<Column> freed = new ArrayList<>();
            for (; freed.size() < size && !kept.isEmpty(); ) {
                IntToDoubleFunction dearest =
                        n -> -context.grouped.cost(kept.get(n)) / kept.get(n).area();
                int position = Indices.sortedBy(random.ints(2, 0, kept.size()), dearest)[0];
                freed.add(kept.remove(position));
            }
            new Dive(context, incumbent, random).run(kept, freed);
            turns.charge(context.effort.spent() - start, before - incumbent.objective());
        });
    }

    /** Offers the better plans that it finds among those with the kept columns. */
    private void run(List<Column> kept, List<Column> seeds) {
        solve(Subproblem.whole(grouped).asCover().after(kept), kept, seeds, Optional.empty())
                .ifPresent(this::descend);
    }

    private void descend(Node node) {
        List<Fractional.Share> shares = node.solution.shares();
        shares.forEach(share -> incumbent.see(share.column()));
        incumbent.offerPlan(node.fixed);
        Stream<List<Column>> single = shares.stream()
                .map(share -> Map.entry(List.of(share.column()), -share.weight() % 1 - NOISE * random.nextDouble()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        List<Column> whole =
                shares.stream().flatMap(share -> share.wholeCopies().stream()).toList();
        List<Node> postponed = new ArrayList<>();
        boolean descended = false;
        for (List<Column> step : Stream.concat(Stream.of(whole), single)
                .filter(some -> !some.isEmpty())
                .limit(ALTERNATIVES)
                .toList()) {
            Node child = worthwhile(node) ? fix(node, step).orElse(null) : null;
            if (child != null && child.value <= node.value + HARMLESS * grouped.costUnit) {
                descended = true;
                descend(child);
            } else if (child != null) {
                postponed.add(child);
            }
        }
        postponed.sort(Comparator.comparingDouble(Node::value));
        for (Node child : postponed) {
            if (worthwhile(child)) {
                descended = true;
                descend(child);
            }
        }
        patience -= descended ? 0 : 1;
    }

    private boolean worthwhile(Node node) {
        return patience > 0 && node.value < incumbent.cutoff();
    }

    private Optional<Node> fix(Node node, List<Column> columns) {
        double[] left = node.problem.wanted();
        List<Column> taken = Plans.withoutEmpty(columns.stream()
                .map(column -> column.within(grouped.demands, left))
                .toList());
        List<Column> seeds = Plans.withoutEmpty(node.solution.columns().stream()
                .map(column -> column.within(grouped.demands, left.clone()))
                .toList());
        List<Column> fixed = Stream.concat(node.fixed.stream(), taken.stream()).toList();
        return taken.isEmpty()
                ? Optional.empty()
                : solve(node.problem.after(taken), fixed, seeds, Optional.of(node.duals));
    }

    private Optional<Node> solve(Subproblem problem, List<Column> fixed, List<Column> seeds, Optional<Duals> guess) {
        double cost = grouped.cost(fixed);
        double cutoff = incumbent.cutoff() - cost;
        context.effort.visit(8 * (fixed.size() + seeds.size()));
        try (ColumnGeneration generation = new ColumnGeneration(problem, seeds, context)) {
            generation.keepPenalty();
            guess.ifPresent(generation::startFrom);
            Optional<Fractional> solved =
                    generation.solve(cutoff, 0).filter(one -> one.feasible() && one.value() < cutoff);
            return solved.flatMap(one ->
                    generation.proof().map(proof -> new Node(problem, fixed, cost + one.value(), one, proof.duals())));
        }
    }
}
