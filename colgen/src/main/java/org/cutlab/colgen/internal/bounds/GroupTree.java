package org.cutlab.colgen.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * One group's best-first tree, whose stock prices change between steps. Its leaves always cover all of the group's plans. Each leaf's
 * {@link LagrangianBound} gives its bound at the new prices, and a leaf is solved again only when it comes to the front.
 */
final class GroupTree extends Tree {
    // For each leaf. An earlier solution that is still good at the new prices saves solving it again.
    private static final int SOLUTIONS_KEPT = 8;
    // The solutions that its leaves have had since the owner last cleared this list.
    final List<GroupSolution> unseen = new ArrayList<>();

    GroupTree(
            Subproblem root, List<Column> seeds, double enough, PricingContext context, Consumer<List<Column>> onPlan) {
        super(root, seeds, enough, 0, new PseudoCosts(), context, onPlan);
    }

    boolean allows(Usage usage) {
        return root.limits().stream()
                .allMatch(limit -> limit.allows(limit.quantity().in(grouped, usage)));
    }

    /** Sets the prices, and limits on stocks that hold for every leaf until the next call. */
    void moveTo(double[] prices, List<BranchingConstraint> limits) {
        root = root.withPrices(prices).withLimits(limits);
        pricesNumber++;
        List<Node> all = new ArrayList<>(leaves);
        leaves.clear();
        all.forEach(leaf ->
                leaf.bound = leaf.proof == null ? Double.NEGATIVE_INFINITY : leaf.proof.boundFor(problemOf(leaf)));
        leaves.addAll(all);
        context.effort.make(all.size() * (1 + prices.length / 100.0));
        context.budget.stopIfOver();
    }

    /** Solves the front leaf if its bound may be out of date by more than the slack. Returns whether it did. */
    boolean refresh(double slack) {
        boolean stale =
                gap() > tolerance() + slack && leaves.element().settledAt != pricesNumber && current(slack) == null;
        if (stale) {
            solveFront();
        }
        return stale;
    }

    /** A known solution of the front leaf that is about as good as its bound. */
    private @Nullable GroupSolution current(double slack) {
        double limit = bound() + Math.max(tolerance() + slack, 10 * precision(gap()));
        for (GroupSolution known : leaves.element().solutions) {
            if ((known.relaxed != null || slack > 0) && known.usage.at(root.prices()) <= limit && allows(known.usage)) {
                return known;
            }
        }
        return null;
    }

    @Override
    boolean step() {
        if (refresh(0)) {
            return true;
        }
        GroupSolution solution = current(0);
        solution = solution == null ? leaves.element().solutions.peekFirst() : solution;
        return gap() > tolerance() && solution != null && allows(solution.usage) && cutOff(solution);
    }

    /** At other prices, a leaf that a known plan beats now may lead. */
    @Override
    double reach() {
        return gap() + TUNING.reach() * grouped.costUnit;
    }

    @Override
    void entered(Node leaf) {
        Optional.ofNullable(leaf.solutions.peekFirst()).ifPresent(unseen::add);
        if (leaf.solutions.size() > SOLUTIONS_KEPT) {
            leaf.solutions.removeLast();
        }
    }
}
