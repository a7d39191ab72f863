package org.cutlab.heuristics.internal.colgen.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Objectives;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.data.Usage;
import org.cutlab.heuristics.internal.colgen.master.Limit;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;
import org.cutlab.heuristics.internal.colgen.master.Workbench;

/**
 * A {@link Tree} for each group, at common stock prices μ ≥ 0. Only the stock counts tie the groups together, so the sum of the
 * trees' bounds less μ · count is a bound for all plans within the current limits.
 */
final class Forest {
    private static final double LEAF_BYTES = 500e6;

    private final Shop shop;
    private final Workbench bench;
    private final Findings findings;
    private final double ceiling;
    private final List<Tree> trees = new ArrayList<>();
    private double[] prices;
    private List<Limit> limits = List.of();

    Forest(List<Placed> seeds, double[] prices, Workbench bench, Findings findings) {
        this.shop = bench.shop();
        this.bench = bench;
        this.findings = findings;
        this.ceiling = new Objectives(shop).ceiling() + shop.instance().costOffset();
        this.prices = prices;
        for (int number = 0; number < shop.groups().size(); number++) {
            List<Integer> group = List.of(number);
            List<Placed> own = seeds.stream()
                    .filter(placed -> group.contains(placed.column().group()))
                    .toList();
            trees.add(new Tree(
                    new Subproblem(shop, group).withPrices(prices),
                    own,
                    enough(number),
                    true,
                    bench,
                    plan -> findings.offer(group, plan)));
        }
    }

    Tree tree(int group) {
        return trees.get(group);
    }

    double bound() {
        return trees.stream().mapToDouble(Tree::bound).sum() - shop.worthOfSupply(prices);
    }

    /** About how much growing the trees could still gain. */
    double treeGaps() {
        return trees.stream()
                .mapToDouble(tree -> Math.min(tree.gap(), 0.1 * shop.costUnit()))
                .sum();
    }

    /** The limits are on stocks, and hold beside those of the trees' own leaves. */
    void moveTo(double[] newPrices, List<Limit> newLimits) {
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

    /** Brings each tree's bound up to date, to within the slack, and returns the forest's. */
    double settle(double slack) {
        for (Tree tree : trees) {
            while (tree.refresh(slack / trees.size())) {
                bench.budget().stopIfOver();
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
                .mapToDouble(tree -> Math.sqrt(Math.min(tree.gap(), shop.costUnit())) + 1e-12)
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
        bench.effort().add(trees.get(group).leaves().size());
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
        return findings.parts(group).stream()
                .map(Findings.Part::usage)
                .filter(usage -> limits.stream()
                        .allMatch(limit -> limit.quantity().group() != group || limit.allows(shop, usage)));
    }

    private double enough(int group) {
        return plans(group).mapToDouble(usage -> usage.at(prices)).min().orElse(ceiling + shop.worthOfSupply(prices));
    }
}
