package org.cutlab.colgen.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Objectives;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.BranchingConstraint;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.master.Subproblem;

/**
 * A {@link Tree} for each group, at common stock prices μ ≥ 0. Only the stock counts tie the groups together, so the sum of the
 * trees' bounds less μ · count is a bound for all plans within the current limits.
 */
final class GroupTrees {
    private static final double LEAF_BYTES = 500e6;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final Incumbent incumbent;
    private final double ceiling;
    private final List<Tree> trees = new ArrayList<>();
    private double[] prices;
    private List<BranchingConstraint> limits = List.of();

    GroupTrees(List<MasterColumn> seeds, double[] prices, PricingContext context, Incumbent incumbent) {
        this.grouped = context.grouped();
        this.context = context;
        this.incumbent = incumbent;
        this.ceiling = new Objectives(grouped).ceiling() + grouped.instance().costOffset();
        this.prices = prices;
        for (int number = 0; number < grouped.groups().size(); number++) {
            List<Integer> group = List.of(number);
            List<MasterColumn> own = seeds.stream()
                    .filter(masterColumn -> group.contains(masterColumn.column().group()))
                    .toList();
            trees.add(new Tree(
                    new Subproblem(grouped, group).withPrices(prices),
                    own,
                    enough(number),
                    true,
                    context,
                    plan -> incumbent.offer(group, plan)));
        }
    }

    Tree tree(int group) {
        return trees.get(group);
    }

    double bound() {
        return trees.stream().mapToDouble(Tree::bound).sum() - grouped.worthOfSupply(prices);
    }

    /** About how much growing the trees could still gain. */
    double treeGaps() {
        return trees.stream()
                .mapToDouble(tree -> Math.min(tree.gap(), 0.1 * grouped.costUnit()))
                .sum();
    }

    /** The limits are on stocks, and hold beside those of the trees' own leaves. */
    void moveTo(double[] newPrices, List<BranchingConstraint> newLimits) {
        if (Arrays.equals(prices, newPrices) && limits.equals(newLimits)) {
            return;
        }
        prices = newPrices;
        limits = newLimits;
        for (int group = 0; group < trees.size(); group++) {
            int number = group;
            trees.get(group)
                    .moveTo(
                            prices,
                            limits.stream()
                                    .filter(limit -> limit.quantity().group() == number)
                                    .toList(),
                            enough(group));
        }
    }

    /** Brings each tree's bound up to date, to within the slack, and returns the set of trees's. */
    double settle(double slack) {
        for (Tree tree : trees) {
            while (tree.refresh(slack / trees.size())) {
                context.budget().stopIfOver();
            }
        }
        return bound();
    }

    /** Each tree gets effort by the root of its gap. Returns false if none could grow. */
    boolean grow(double effort) {
        if (trees.stream().mapToDouble(tree -> tree.leaves().size()).sum() * (6000 + 8.0 * prices.length)
                > LEAF_BYTES) {
            return false;
        }
        IntStream.range(0, trees.size()).forEach(group -> trees.get(group).tighten(enough(group)));
        double[] weights = trees.stream()
                .mapToDouble(tree -> Math.sqrt(Math.min(tree.gap(), grouped.costUnit())) + 1e-12)
                .toArray();
        double total = Arrays.stream(weights).sum();
        boolean grown = false;
        for (int group = 0; group < trees.size(); group++) {
            grown |= trees.get(group).grow(effort * weights[group] / total);
        }
        return grown;
    }

    /** The group's known solutions within the current limits, relaxed ones included. */
    Stream<Usage> usages(int group) {
        context.effort().add(trees.get(group).leaves().size());
        return Stream.concat(
                trees.get(group).leaves().stream()
                        .flatMap(leaf -> leaf.usages.stream())
                        .filter(usage -> allows(group, usage)),
                plans(group));
    }

    boolean allows(int group, Usage usage) {
        return trees.get(group).allows(usage);
    }

    private Stream<Usage> plans(int group) {
        return incumbent.parts(group).stream()
                .map(Incumbent.Part::usage)
                .filter(usage -> limits.stream()
                        .allMatch(limit -> limit.quantity().group() != group || limit.allows(grouped, usage)));
    }

    private double enough(int group) {
        return plans(group)
                .mapToDouble(usage -> usage.at(prices))
                .min()
                .orElse(ceiling + grouped.worthOfSupply(prices));
    }
}
