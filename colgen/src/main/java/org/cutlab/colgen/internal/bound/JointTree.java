package org.cutlab.colgen.internal.bound;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.master.Subproblem;

/** One {@link Tree} over all groups, at no prices. */
public final class JointTree {
    private static final int MOST_SINGLE_STOCKS = 40;
    private static final int MOST_LEAVES = 80_000;

    private final Tree tree;
    private final Incumbent incumbent;

    private JointTree(Tree tree, Incumbent incumbent) {
        this.tree = tree;
        this.incumbent = incumbent;
    }

    /** The tree for an instance with one group. */
    public static JointTree of(List<MasterColumn> seeds, PricingContext context, Incumbent incumbent) {
        Subproblem whole = Subproblem.whole(context.grouped());
        return new JointTree(
                new Tree(
                        whole,
                        seeds,
                        incumbent.cutoff(),
                        false,
                        context,
                        plan -> incumbent.offer(whole.groups(), plan)),
                incumbent);
    }

    /**
     * A tree in which every stock is a type of its own. Where the patterns are listed it is complete, and closes what other trees
     * leave because they cannot tell equal stocks apart. Its size is the product of the groups' trees, so it needs a small instance.
     */
    public static Optional<JointTree> overSingleStocks(PricingContext context, Incumbent incumbent) {
        GroupedInstance grouped = context.grouped();
        if (grouped.types().stream().mapToLong(StockType::count).sum() > MOST_SINGLE_STOCKS) {
            return Optional.empty();
        }
        GroupedInstance single = grouped.withSingleStocks(context.budget());
        int[] typeOfSingle = IntStream.range(0, grouped.types().size())
                .flatMap(type -> IntStream.range(0, grouped.type(type).count()).map(copy -> type))
                .toArray();
        Subproblem whole = Subproblem.whole(single);
        Consumer<List<Column>> onPlan = plan -> incumbent.offer(
                whole.groups(),
                plan.stream()
                        .map(column -> new Column(column.group(), typeOfSingle[column.type()], column.bands()))
                        .toList());
        return Optional.of(new JointTree(
                new Tree(
                        whole,
                        List.of(),
                        incumbent.cutoff(),
                        false,
                        new PricingContext(single, context.budget(), context.effort()),
                        onPlan),
                incumbent));
    }

    /** Spends about so much effort. Returns false if the tree can grow no more. */
    public boolean advance(double effort) {
        tree.tighten(incumbent.cutoff());
        try {
            return tree.leaves().size() < MOST_LEAVES && tree.grow(effort);
        } finally {
            incumbent.prove(tree.bound());
        }
    }
}
