package org.cutlab.colgen.internal.primal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.bounds.PlanSearch;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;
import org.jspecify.annotations.Nullable;

/** Cuts one group from its share of the stocks: by a dive, and as far as that ends above a hope, by some moves and then by a tree. */
final class GroupPlanner {
    private static final AllotmentTuning TUNING = AllotmentTuning.USUAL;

    /** The dives may lose so many times the tolerance, one after the other until one ends in a draft. A low cutoff makes a dive back up. */
    private static final List<Double> LOSSES = List.of(2.0, 10.0, 50.0, Double.POSITIVE_INFINITY);

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final Incumbent incumbent;
    private final PlanSearch search;
    private final Random random;
    private Incumbent.@Nullable Part best;
    private double value;

    GroupPlanner(List<Column> seeds, PricingContext context, Incumbent incumbent, Random random) {
        this.grouped = context.grouped;
        this.context = context;
        this.incumbent = incumbent;
        this.random = random;
        this.search = new PlanSearch(seeds, context);
    }

    /** The group's best plan within the supply, known or new. The share is a part of the supply. */
    Optional<Incumbent.Part> cut(int group, List<Integer> share, int[] supply, double hope, double tolerance) {
        best = null;
        value = Double.POSITIVE_INFINITY;
        incumbent.parts(group).stream()
                .filter(part -> part.usage().fits(supply))
                .forEach(this::consider);
        Consumer<List<Column>> onPlan = plan -> {
            consider(Incumbent.Part.of(grouped, group, plan));
            incumbent.offer(List.of(group), plan);
        };
        DoubleSupplier care = () ->
                value - hope > tolerance ? Math.min(TUNING.mostCare(), 1 + Math.log((value - hope) / tolerance)) : 0;
        Draft draft = new Draft(context, grouped.group(group).orders, supply.clone(), AnnealingTuning.REPAIR, random);
        BitSet all = new BitSet();
        IntStream.of(draft.orders).forEach(all::set);
        for (int n = 0; n < LOSSES.size() && care.getAsDouble() > 0 && draft.columns.isEmpty(); n++) {
            draft.start(all, share, DiveTuning.CAREFUL, hope + LOSSES.get(n) * tolerance);
        }
        if (best != null && (draft.lacking().length > 0 || value < draft.cost())) {
            draft.reset(best.columns());
        }
        double size = TUNING.moves() * (draft.orders.length + share.size());
        for (int move = 0; move < size * care.getAsDouble(); move++) {
            if (draft.lacking().length == 0 && draft.cost() < value - incumbent.improvement()) {
                onPlan.accept(draft.columns);
            } else {
                draft.move(AnnealingTuning.REPAIR.cold(), value);
            }
        }
        if (value - hope > 2 * tolerance && grouped.group(group).patterns().isPresent()) {
            Subproblem problem = Subproblem.of(grouped, List.of(group)).withSupply(supply);
            double cutoff = Math.min(value - tolerance, incumbent.ceiling());
            search.run(problem, cutoff, hope + tolerance, (int) (TUNING.splits() * care.getAsDouble()), onPlan);
        }
        return Optional.ofNullable(best);
    }

    private void consider(Incumbent.Part part) {
        if (part.usage().cost() < value) {
            best = part;
            value = part.usage().cost();
        }
    }
}
