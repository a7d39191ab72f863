package org.cutlab.colgen.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/** What all kinds of branch and price share: a queue of leaves, and how one is solved and split. A bound rises only in {@link #solve}. */
abstract class Tree {
    static final TreeTuning TUNING = TreeTuning.USUAL;

    private record Split(Node down, Node up, double score) {}

    final PricingContext context;
    final GroupedInstance grouped;
    final PriorityQueue<Node> leaves;
    Subproblem root;

    // The value of a known plan at the current prices, or any value from which on bounds are of no interest.
    double enough;
    int pricesNumber;
    private final PseudoCosts pseudoCosts;
    private final Consumer<List<Column>> onPlan;
    private long made;

    /** Makes a tree of one leaf. By the haste for each split, a deeper leaf comes before one with a lower bound. */
    Tree(
            Subproblem root,
            List<Column> seeds,
            double enough,
            double haste,
            PseudoCosts pseudoCosts,
            PricingContext context,
            Consumer<List<Column>> onPlan) {
        this.root = root;
        this.context = context;
        this.grouped = root.grouped();
        this.enough = enough;
        this.pseudoCosts = pseudoCosts;
        this.onPlan = onPlan;
        this.leaves = new PriorityQueue<>((one, other) -> {
            int order = Double.compare(one.bound - haste * one.depth, other.bound - haste * other.depth);
            return order != 0 ? order : Long.compare(other.number, one.number);
        });
        leaves.add(new Node(null, List.of(), seeds, made++));
    }

    /** That of the front leaf. */
    final double bound() {
        return leaves.element().bound;
    }

    /** How far the bound lies under the best known plan. */
    final double gap() {
        return Math.max(0, enough - bound());
    }

    /** Spends about so much effort. Returns false if there was nothing to do. */
    final boolean grow(double effort) {
        double until = context.effort.spent() + effort;
        boolean grown = false;
        while ((!grown || context.effort.spent() < until) && step()) {
            grown = true;
        }
        return grown;
    }

    /** Solves or splits the front leaf. Returns false when neither can raise the bound. */
    boolean step() {
        Node leaf = leaves.element();
        if (gap() > tolerance() && leaf.settledAt != pricesNumber) {
            solveFront();
            return true;
        }
        return gap() > tolerance() && !leaf.solutions.isEmpty() && cutOff(leaf.solutions.element());
    }

    /** How far above the tree's bound a leaf is of interest. */
    double reach() {
        return gap();
    }

    /** Hears of a leaf that has been solved and is in the tree. */
    void entered(Node leaf) {
        leaf.proof = null;
        leaf.seeds = List.of();
        if (leaf.bound >= enough) {
            leaf.solutions.clear();
        }
    }

    final void solveFront() {
        Node leaf = leaves.remove();
        try {
            solve(leaf, enough);
            entered(leaf);
        } finally {
            leaves.add(leaf);
        }
    }

    /** Splits the leaf that has this solution, so that neither child does. Returns false if there is nothing to branch on. */
    final boolean cutOff(GroupSolution solution) {
        Node leaf = solution.leaf;
        Fractional relaxed = solution.relaxed;
        if (leaf == null || leaf.split || relaxed == null) {
            return false;
        }
        List<Branches.Branch> branches = Branches.of(root, relaxed);
        context.effort.make(10 + branches.size());
        if (branches.isEmpty()) {
            solution.relaxed = null;
            return false;
        }
        Split split = bestSplit(leaf, relaxed.columns(), branches);
        leaves.remove(leaf);
        leaf.split = true;
        for (Node child : List.of(split.down(), split.up())) {
            leaves.add(child);
            entered(child);
            BranchingConstraint limit = child.limits.get(child.limits.size() - 1);
            for (GroupSolution other : leaf.solutions) {
                if (other.relaxed != null && limit.allows(other.relaxed.amount(grouped, limit.quantity()))) {
                    other.leaf = child;
                    child.solutions.addLast(other);
                }
            }
        }
        leaf.solutions.clear();
        leaf.seeds = List.of();
        leaf.proof = null;
        return true;
    }

    /** Tries the branches in the order of their pseudo-costs, as long as they promise enough. */
    private Split bestSplit(Node leaf, List<Column> seeds, List<Branches.Branch> branches) {
        double typical = Math.min(TUNING.typicalShare() * reach(), grouped.costUnit);
        List<Map.Entry<Branches.Branch, Double>> ranked = new ArrayList<>();
        branches.forEach(branch -> ranked.add(Map.entry(branch, -pseudoCosts.expected(branch, typical))));
        ranked.sort(Map.Entry.comparingByValue());
        Split best = split(leaf, ranked.get(0).getKey(), seeds, typical);
        for (Map.Entry<Branches.Branch, Double> next :
                ranked.subList(1, Math.min(TUNING.strongBranches(), ranked.size()))) {
            if (-next.getValue()
                    > (pseudoCosts.isReliable(next.getKey())
                            ? TUNING.trustedLead() * best.score()
                            : best.score() / 2)) {
                Split split = split(leaf, next.getKey(), seeds, typical);
                best = split.score() > best.score() ? split : best;
            }
        }
        return best;
    }

    private Split split(Node leaf, Branches.Branch branch, List<Column> seeds, double typicalGain) {
        double cap = Math.min(reach(), TUNING.gainCap() * grouped.costUnit);
        double cutoff = Math.max(enough, bound() + reach());
        Node down = new Node(leaf, branch.limit(false).addedTo(leaf.limits), seeds, made++);
        Node up = new Node(leaf, branch.limit(true).addedTo(leaf.limits), seeds, made++);
        solve(down, cutoff);
        solve(up, cutoff);
        double downGain = Math.min(cap, down.bound - leaf.bound);
        double upGain = Math.min(cap, up.bound - leaf.bound);
        pseudoCosts.observe(branch, downGain, upGain);
        return new Split(down, up, PseudoCosts.score(downGain, upGain, typicalGain));
    }

    private void solve(Node leaf, double cutoff) {
        Subproblem problem = problemOf(leaf);
        leaf.bound = leaf.proof == null ? leaf.bound : Math.max(leaf.bound, leaf.proof.boundFor(problem));
        if (leaf.bound >= cutoff) {
            return;
        }
        context.effort.countNode();
        try (ColumnGeneration generation = new ColumnGeneration(problem, leaf.seeds, context)) {
            generation
                    .solve(cutoff, Math.max(tolerance() / 10, precision(enough - leaf.bound)))
                    .ifPresent(solution -> keep(leaf, solution));
            if (generation.bound() > leaf.bound) {
                leaf.bound = generation.bound();
                leaf.proof = generation.proof().orElseThrow();
            }
            leaf.settledAt = generation.done() ? pricesNumber : leaf.settledAt;
        }
    }

    private void keep(Node leaf, Fractional relaxed) {
        leaf.seeds = relaxed.columns();
        if (relaxed.feasible()) {
            int group = root.groups().get(0);
            GroupSolution solution = new GroupSolution(group, relaxed.usage(group, root.prices()));
            solution.relaxed = relaxed;
            solution.leaf = leaf;
            leaf.solutions.addFirst(solution);
            relaxed.plan().ifPresent(plan -> {
                onPlan.accept(plan);
                enough = Math.min(enough, Usage.of(grouped, plan).at(root.prices()));
            });
        }
    }

    final Subproblem problemOf(Node leaf) {
        List<BranchingConstraint> limits = new ArrayList<>(root.limits());
        limits.addAll(leaf.limits);
        return root.withLimits(limits);
    }

    final double precision(double gap) {
        return TUNING.precision() * Math.min(gap, TUNING.reach() * grouped.costUnit);
    }

    final double tolerance() {
        return 2 * Tolerances.NEGLIGIBLE * grouped.costUnit;
    }
}
