package org.cutlab.colgen.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * A {@link GroupTree} for each group, at common stock prices μ ≥ 0. Only the stock counts tie the groups together, so the sum of the
 * trees' bounds less μ · count is a bound for all plans within the current limits.
 */
final class GroupTrees {
    // For each group, the cheapest at the current prices. All are looked at whenever those move.
    private static final int PLANS_KEPT = 150;
    // What a leaf takes beside its arrays by type, and what all may take.
    private static final double LEAF_BYTES = 12_000;
    private static final double MOST_BYTES = 500e6;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final double ceiling;
    private final List<GroupTree> trees = new ArrayList<>();
    private final List<List<GroupSolution>> plans = new ArrayList<>();
    private final List<GroupSolution> unseen = new ArrayList<>();

    // By group, its best plan at the current prices.
    private final @Nullable GroupSolution[] best;
    private double[] prices;

    GroupTrees(List<Column> seeds, double[] prices, PricingContext context, Incumbent incumbent) {
        this.grouped = context.grouped;
        this.context = context;
        this.ceiling = incumbent.ceiling();
        this.prices = prices;
        this.best = new GroupSolution[grouped.groups.size()];
        for (int number = 0; number < best.length; number++) {
            List<Integer> group = List.of(number);
            plans.add(new ArrayList<>());
            Subproblem root = Subproblem.of(grouped, group).withPrices(prices);
            trees.add(new GroupTree(root, seeds, enough(number), context, plan -> incumbent.offer(group, plan)));
        }
    }

    GroupTree tree(int group) {
        return trees.get(group);
    }

    double[] prices() {
        return prices;
    }

    double bound() {
        return trees.stream().mapToDouble(Tree::bound).sum() - grouped.worthOfSupply(prices);
    }

    boolean allows(GroupSolution solution) {
        return trees.get(solution.group).allows(solution.usage);
    }

    /** The limits are on stocks, and hold beside those of the trees' own leaves. */
    void moveTo(double[] newPrices, List<BranchingConstraint> limits) {
        prices = newPrices;

        for (int number = 0; number < trees.size(); number++) {
            int group = number;
            List<BranchingConstraint> own = new ArrayList<>(limits);
            own.removeIf(limit -> limit.quantity().group() != group);
            trees.get(group).moveTo(prices, own);
            trees.get(group).enough = enough(group);
        }
    }

    /** Brings each tree's bound up to date, to within the slack in all, and returns the whole bound. */
    double settle(double slack) {
        for (GroupTree tree : trees) {
            while (tree.refresh(slack / trees.size())) {
                context.budget.stopIfOver();
            }
        }
        return bound();
    }

    boolean isFull() {
        return trees.stream().mapToDouble(tree -> tree.leaves.size()).sum()
                        * (LEAF_BYTES + 2.0 * Double.BYTES * prices.length)
                > MOST_BYTES;
    }

    /** Each tree gets effort by the root of its gap. Returns false if none could grow. */
    boolean grow(double effort) {
        double[] weights = trees.stream()
                .mapToDouble(tree -> Math.sqrt(Math.min(tree.gap(), grouped.costUnit)) + Tolerances.SUM)
                .toArray();
        double total = Arrays.stream(weights).sum();
        boolean grown = false;
        for (int group = 0; group < trees.size(); group++) {
            grown |= trees.get(group).grow(effort * weights[group] / total);
        }
        return grown;
    }

    void addPlan(Incumbent.Part part) {
        GroupSolution solution = new GroupSolution(part.group(), part.usage());
        List<GroupSolution> own = plans.get(part.group());
        own.add(solution);
        if (own.size() > 2 * PLANS_KEPT) {
            own.sort(Comparator.comparingDouble(plan -> plan.usage.at(prices)));
            own.subList(PLANS_KEPT, own.size()).clear();
        }
        unseen.add(solution);
    }

    /** The solutions, relaxed or whole, that have turned up since the last call, and each group's best plan. */
    List<GroupSolution> takeSolutions() {
        List<GroupSolution> solutions = new ArrayList<>(unseen);
        unseen.clear();
        for (int group = 0; group < best.length; group++) {
            solutions.addAll(trees.get(group).unseen);
            trees.get(group).unseen.clear();
            Optional.ofNullable(best[group]).ifPresent(solutions::add);
        }
        return solutions;
    }

    private double enough(int group) {
        double enough = ceiling + grouped.worthOfSupply(prices);
        for (GroupSolution plan : plans.get(group)) {
            double value = plan.usage.at(prices);
            if (value < enough && allows(plan)) {
                enough = value;
                best[group] = plan;
            }
        }
        context.effort.visit(plans.get(group).size());
        return enough;
    }
}
