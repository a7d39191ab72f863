package org.cutlab.heuristics.internal.colgen.bound;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.data.StockType;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;
import org.cutlab.heuristics.internal.colgen.master.Workbench;

/** One {@link Tree} over all groups, at no prices. */
public final class JointTree {
    private static final int MOST_SINGLE_STOCKS = 40;
    private static final int MOST_LEAVES = 80_000;

    private final Tree tree;
    private final Findings findings;

    private JointTree(Tree tree, Findings findings) {
        this.tree = tree;
        this.findings = findings;
    }

    /** The tree for an instance with one group. */
    public static JointTree of(List<Placed> seeds, Workbench bench, Findings findings) {
        Subproblem whole = Subproblem.whole(bench.shop());
        return new JointTree(
                new Tree(whole, seeds, findings.cutoff(), false, bench, plan -> findings.offer(whole.groups(), plan)),
                findings);
    }

    /**
     * A tree in which every stock is a type of its own. Where the patterns are listed it is complete, and closes what other trees
     * leave because they cannot tell equal stocks apart. Its size is the product of the groups' trees, so it needs a small instance.
     */
    public static Optional<JointTree> overSingleStocks(Workbench bench, Findings findings) {
        Shop shop = bench.shop();
        if (shop.types().stream().mapToLong(StockType::count).sum() > MOST_SINGLE_STOCKS) {
            return Optional.empty();
        }
        Shop single = shop.withSingleStocks(bench.budget());
        int[] typeOfSingle = IntStream.range(0, shop.types().size())
                .flatMap(type -> IntStream.range(0, shop.type(type).count()).map(copy -> type))
                .toArray();
        Subproblem whole = Subproblem.whole(single);
        Consumer<List<Column>> onPlan = plan -> findings.offer(
                whole.groups(),
                plan.stream()
                        .map(column -> new Column(column.group(), typeOfSingle[column.type()], column.bands()))
                        .toList());
        return Optional.of(new JointTree(
                new Tree(
                        whole,
                        List.of(),
                        findings.cutoff(),
                        false,
                        new Workbench(single, bench.budget(), bench.effort()),
                        onPlan),
                findings));
    }

    /** Spends about so much effort. Returns false if the tree can grow no more. */
    public boolean advance(double effort) {
        tree.tighten(findings.cutoff());
        try {
            return tree.leaves().size() < MOST_LEAVES && tree.grow(effort);
        } finally {
            findings.prove(tree.bound());
        }
    }
}
