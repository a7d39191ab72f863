package org.cutlab.colgen.internal.bounds;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/** One best-first tree over all groups, at no prices. Its leaves always cover all plans, so the least of their bounds holds at any time. */
public final class JointTree extends Tree implements Step {
    // Telling equal stocks apart multiplies the tree by their orderings, which only so few allow.
    private static final int MOST_SINGLE_STOCKS = 40;
    // About 500 MB.
    private static final int MOST_LEAVES = 80_000;

    private final Incumbent incumbent;

    /** Plans from this objective on may be missing from the tree. */
    double horizon = Double.POSITIVE_INFINITY;

    /** The function turns its columns into those of the incumbent's instance. */
    public JointTree(List<Column> seeds, PricingContext context, Incumbent incumbent, UnaryOperator<Column> outward) {
        super(
                Subproblem.whole(context.grouped),
                seeds,
                incumbent.cutoff(),
                0,
                new PseudoCosts(),
                context,
                plan -> incumbent.offerPlan(plan.stream().map(outward).toList()));
        this.incumbent = incumbent;
    }

    /**
     * A tree in which every stock is a type of its own. Where the patterns are listed it is complete, and closes what other trees
     * leave because they cannot tell equal stocks apart. Its size is the product of the groups' trees, so it needs a small instance.
     */
    public static JointTree overSingleStocks(PricingContext context, Incumbent incumbent) {
        int[] counts = context.grouped.counts();
        int[] types = IntStream.range(0, counts.length)
                .flatMap(type -> IntStream.range(0, counts[type]).map(copy -> type))
                .toArray();
        PricingContext single = context.on(context.grouped.withSingleStocks(context.budget));
        return new JointTree(
                List.of(), single, incumbent, one -> new Column(one.group(), types[one.type()], one.bands()));
    }

    /** Whether a tree over single stocks is small enough. */
    public static boolean fewStocks(GroupedInstance grouped) {
        return grouped.types.size() <= MOST_SINGLE_STOCKS
                && IntStream.of(grouped.counts()).asLongStream().sum() <= MOST_SINGLE_STOCKS;
    }

    @Override
    public boolean advance(double effort) {
        enough = Math.min(enough, incumbent.cutoff());
        try {
            return leaves.size() < MOST_LEAVES && grow(effort);
        } finally {
            incumbent.prove(Math.min(horizon, bound()));
        }
    }
}
