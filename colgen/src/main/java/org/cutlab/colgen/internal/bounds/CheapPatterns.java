package org.cutlab.colgen.internal.bounds;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.relaxation.Duals;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/**
 * For bin packing, where all stocks are alike and hold one level. A plan's objective is the Lagrangian's constant plus its levels' reduced
 * costs, so a better plan has only levels whose reduced cost is within the gap. If those are few, a tree lists them and branches on them.
 */
public final class CheapPatterns implements Step {
    /** A scan of more would make each node of the tree too slow. */
    private static final int MOST_PATTERNS = 100_000;

    private final Root root;
    private final PricingContext context;
    private final Incumbent incumbent;
    private double listedAt = Double.POSITIVE_INFINITY;
    private Optional<JointTree> tree = Optional.empty();

    public CheapPatterns(Root root, PricingContext context, Incumbent incumbent) {
        this.root = root;
        this.context = context;
        this.incumbent = incumbent;
    }

    @Override
    public boolean advance(double effort) {
        if (incumbent.objective() < listedAt) {
            listedAt = incumbent.objective();
            double cutoff = incumbent.cutoff();
            tree = root.duals().flatMap(duals -> list(duals, cutoff));
            tree.ifPresent(made -> made.horizon = cutoff);
        }
        return tree.isPresent() && tree.get().advance(effort);
    }

    private Optional<JointTree> list(Duals duals, double cutoff) {
        GroupedInstance grouped = context.grouped;
        double length = grouped.demand(0).shortest();
        Subproblem whole = Subproblem.whole(grouped);
        double[] profits = IntStream.range(0, grouped.demands.size())
                .mapToDouble(i -> duals.profit(grouped.group(0), i, 0))
                .toArray();
        LagrangianBound bound = LagrangianBound.at(duals, whole.asCover(), context);
        double gap = cutoff - bound.boundFor(whole) + Noise.SHARE * grouped.costUnit;
        double least =
                (grouped.type(0).cost() + grouped.type(0).lengthCost() * length - Math.min(0, bound.netCost(0)) - gap)
                        / length;
        return context.proper(0)
                .patternsAbove(profits, whole.wanted(), grouped.type(0).width(), least, MOST_PATTERNS)
                .map(patterns -> context.on(grouped.withPatterns(patterns, context.budget)))
                .map(listed -> new JointTree(List.of(), listed, incumbent, column -> column));
    }
}
