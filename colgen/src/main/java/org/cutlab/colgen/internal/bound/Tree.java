package org.cutlab.colgen.internal.bound;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.Blend;
import org.cutlab.colgen.internal.master.BranchingConstraint;
import org.cutlab.colgen.internal.master.ColumnGeneration;
import org.cutlab.colgen.internal.master.Fractional;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.master.Subproblem;

/**
 * Best-first branch and price. The leaves always cover all plans of its groups, so the least leaf bound holds whenever the search
 * stops. Stock prices may change between steps: each leaf's {@link Certificate} gives its bound at the new prices, and a leaf is
 * solved again only when it comes to the front.
 */
final class Tree {
    /** A branch with a trusted record is tried only if it promises so many times the best score so far. */
    private static final double TRUSTED_LEAD = 1.5;

    private static final int STRONG_BRANCHES = 8;

    private record Split(Leaf down, Leaf up, double score) {}

    private final PricingContext context;
    private final GroupedInstance grouped;
    private final Consumer<List<Column>> onPlan;
    private final boolean repriced;
    private final PseudoCosts pseudoCosts = new PseudoCosts();
    private final PriorityQueue<Leaf> leaves = new PriorityQueue<>(
            Comparator.<Leaf>comparingDouble(leaf -> leaf.bound).thenComparingLong(leaf -> -leaf.number));
    private Subproblem root;
    private int pricesNumber;
    private long made;

    /** The value of a known plan at the current prices, or any value from which on bounds are of no interest. */
    private double enough;

    /**
     * Makes a tree of one leaf.
     *
     * @param repriced whether {@link #moveTo} will be called; otherwise no certificates are kept
     */
    Tree(
            Subproblem root,
            List<MasterColumn> seeds,
            double enough,
            boolean repriced,
            PricingContext context,
            Consumer<List<Column>> onPlan) {
        this.root = root;
        this.context = context;
        this.grouped = root.grouped();
        this.enough = enough;
        this.repriced = repriced;
        this.onPlan = onPlan;
        leaves.add(new Leaf(List.of(), seeds, made++));
    }

    double bound() {
        return leaves.element().bound;
    }

    /** How far the bound lies under the best known plan. */
    double gap() {
        return Math.max(0, enough - bound());
    }

    Collection<Leaf> leaves() {
        return leaves;
    }

    Leaf front() {
        return leaves.element();
    }

    void tighten(double value) {
        enough = Math.min(enough, value);
    }

    boolean allows(Usage usage) {
        return root.limits().stream().allMatch(limit -> limit.allows(grouped, usage));
    }

    /** Sets the prices, and limits on stocks that hold for every leaf until the next call. */
    void moveTo(double[] prices, List<BranchingConstraint> limits, double newEnough) {
        root = root.withPrices(prices).withLimits(limits);
        enough = newEnough;
        pricesNumber++;
        List<Leaf> all = new ArrayList<>(leaves);
        leaves.clear();
        for (Leaf leaf : all) {
            leaf.bound =
                    leaf.certificate == null ? Double.NEGATIVE_INFINITY : leaf.certificate.boundFor(problemOf(leaf));
        }
        leaves.addAll(all);
        context.effort().add(all.size() * (0.5 + 0.005 * prices.length));
        context.budget().stopIfOver();
    }

    /** Solves the front leaf if its bound may be out of date. Returns whether it did. */
    boolean refresh(double slack) {
        Leaf leaf = front();
        double tolerance = Math.max(tolerance() + slack, 0.02 * Math.min(gap(), 0.1 * grouped.costUnit()));
        if (gap() <= tolerance()
                || leaf.settledAt == pricesNumber
                || (leaf.solution != null
                        && !leaf.whole
                        && allows(leaf.usages.element())
                        && leaf.usages.element().at(root.prices()) <= leaf.bound + tolerance)) {
            return false;
        }
        leaves.remove();
        try {
            solve(leaf);
        } finally {
            leaves.add(leaf);
        }
        return true;
    }

    /** Spends about so much effort. Returns false if there was nothing to do. */
    boolean grow(double effort) {
        double until = context.effort().spent() + effort;
        boolean grown = false;
        while ((!grown || context.effort().spent() < until) && step()) {
            grown = true;
        }
        return grown;
    }

    /** Solves or splits the front leaf. Returns false when neither can raise the bound. */
    private boolean step() {
        if (refresh(0)) {
            return true;
        }
        Leaf leaf = front();
        if (gap() <= tolerance() || leaf.whole || leaf.solution == null) {
            return false;
        }
        branch(leaf, leaf.solution);
        return true;
    }

    /**
     * Splits the leaf that this relaxed solution came from, even if a known plan is as good at the prices. That plan may need
     * stocks that others want, so the bound can rest on the relaxed one. Returns false if no leaf has such a solution.
     */
    boolean refine(Usage usage) {
        Leaf leaf = leaves.stream()
                .filter(candidate -> candidate.usages.contains(usage))
                .findFirst()
                .orElse(null);
        if (leaf == null || (leaf.whole && leaf.usages.element().equals(usage))) {
            return false;
        }
        double known = enough;
        enough = Math.max(enough, leaf.bound) + 10 * grouped.costUnit();
        if (leaf.solution != null && leaf.usages.element().equals(usage)) {
            branch(leaf, leaf.solution);
        } else {
            leaves.remove(leaf);
            leaf.usages.clear();
            solve(leaf);
            leaves.add(leaf);
        }
        tighten(known);
        return true;
    }

    private void branch(Leaf leaf, Fractional solution) {
        List<Branches.Branch> branches = Branches.of(root, solution);
        leaf.whole = branches.isEmpty();
        if (!leaf.whole) {
            Split split = bestSplit(leaf, branches);
            leaves.remove(leaf);
            leaves.add(split.down());
            leaves.add(split.up());
        }
    }

    /** Tries the branches in the order of their pseudo-costs, up to the first whose record can be trusted. */
    private Split bestSplit(Leaf leaf, List<Branches.Branch> branches) {
        double typicalGain = 0.3 * Math.min(gap(), 0.2 * grouped.costUnit());
        branches.sort(Comparator.comparingDouble(branch -> -pseudoCosts.expected(branch, typicalGain)));
        Split best = split(leaf, branches.get(0), typicalGain);
        for (int n = 1; n < Math.min(STRONG_BRANCHES, branches.size()); n++) {
            Branches.Branch branch = branches.get(n);
            if (pseudoCosts.expected(branch, typicalGain)
                    > (pseudoCosts.isReliable(branch) ? TRUSTED_LEAD : 0.5) * best.score()) {
                Split split = split(leaf, branch, typicalGain);
                best = split.score() > best.score() ? split : best;
            }
        }
        return best;
    }

    private Split split(Leaf leaf, Branches.Branch branch, double typicalGain) {
        double gap = Math.min(gap(), grouped.costUnit());
        Leaf down = leaf.child(branch.limit(false), made++);
        Leaf up = leaf.child(branch.limit(true), made++);
        solve(down);
        solve(up);
        double downGain = Math.min(gap, down.bound - leaf.bound);
        double upGain = Math.min(gap, up.bound - leaf.bound);
        pseudoCosts.observe(branch, downGain, upGain);
        return new Split(down, up, PseudoCosts.score(downGain, upGain, typicalGain));
    }

    private void solve(Leaf leaf) {
        Subproblem problem = problemOf(leaf);
        leaf.solution = null;
        leaf.whole = false;
        if (leaf.certificate != null) {
            leaf.bound = Math.max(leaf.bound, leaf.certificate.boundFor(problem));
        }
        if (leaf.bound >= enough) {
            return;
        }
        context.effort().countNode();
        try (ColumnGeneration generation = new ColumnGeneration(problem, leaf.seeds, context)) {
            boolean solved = generation.solve(
                    enough,
                    Math.max(0.1 * tolerance(), 0.002 * Math.min(enough - leaf.bound, 0.1 * grouped.costUnit())));
            if (generation.bound() > leaf.bound) {
                leaf.bound = generation.bound();
                leaf.certificate = repriced ? generation.certificate().orElse(null) : null;
            }
            if (generation.done()) {
                leaf.settledAt = pricesNumber;
            }
            if (solved) {
                keep(leaf, generation.solution(), generation.done());
            }
        }
    }

    private void keep(Leaf leaf, Fractional solution, boolean converged) {
        leaf.seeds = !repriced && leaf.bound >= enough ? List.of() : solution.columns();
        if (!solution.feasible()) {
            return;
        }
        List<Blend> blends = solution.fromSupply();
        Map<Integer, Double> stocks = new TreeMap<>();
        blends.forEach(blend -> stocks.merge(blend.type(), blend.stocks(), Double::sum));
        leaf.remember(new Usage(solution.value() - new Usage(0, stocks).at(root.prices()), stocks));
        leaf.solution = converged ? solution : null;
        if (blends.stream()
                .allMatch(blend -> Fractional.isWhole(blend.stocks())
                        && blend.onWholeStocks().isPresent())) {
            List<Column> plan = blends.stream()
                    .flatMap(blend -> blend.onWholeStocks().orElseThrow().stream())
                    .filter(column -> !column.bands().isEmpty())
                    .toList();
            onPlan.accept(plan);
            tighten(Usage.of(grouped, plan).at(root.prices()));
        }
    }

    private Subproblem problemOf(Leaf leaf) {
        return root.withLimits(
                root.limits().isEmpty()
                        ? leaf.limits
                        : Stream.concat(root.limits().stream(), leaf.limits.stream())
                                .toList());
    }

    private double tolerance() {
        return 2e-7 * grouped.costUnit();
    }
}
