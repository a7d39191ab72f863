package org.cutlab.colgen.internal.bounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/** Branch and price for one group's plans on a few stocks. It goes deep soon and gives up leaves, so it proves nothing. */
public final class PlanSearch {
    /** Beside those that the relaxation takes. Each further type slows every node. */
    private static final int OTHER_TYPES = 3;

    private final PricingContext context;
    private final List<Column> seeds;
    private final double haste;

    /** What earlier searches on a group know of its branches. */
    private final Map<Integer, PseudoCosts> learned = new HashMap<>();

    public PlanSearch(List<Column> seeds, PricingContext context) {
        this.seeds = seeds;
        this.context = context;
        this.haste = Tree.TUNING.haste() * context.grouped.costUnit;
    }

    /** Hands over plans below the cutoff, until one is good enough or so many leaves are split. */
    public void run(Subproblem problem, double cutoff, double goodEnough, int splits, Consumer<List<Column>> onPlan) {
        try (ColumnGeneration root = new ColumnGeneration(problem, seeds, context)) {
            root.keepPenalty();
            Optional<Fractional> solution = root.solve(cutoff, haste / 10);
            if (solution.isEmpty() || root.bound() >= cutoff) {
                return;
            }
            Subproblem few = problem.withSupply(
                    fewTypes(problem, solution.get(), root.proof().orElseThrow()));
            PseudoCosts known = learned.computeIfAbsent(problem.groups().get(0), group -> new PseudoCosts());
            Tree tree = new Tree(few, solution.get().columns(), cutoff, haste, known, context, onPlan) {};
            for (int n = 0; n < splits && !tree.leaves.isEmpty() && tree.enough > goodEnough; ) {
                if (tree.gap() > haste && tree.step()) {
                    n++;
                } else {
                    tree.leaves.remove();
                }
            }
        }
    }

    /** The types that the relaxation takes, those that it nearly takes, and the cheapest ways out for each order. */
    private static int[] fewTypes(Subproblem problem, Fractional solution, LagrangianBound proof) {
        GroupedInstance grouped = problem.grouped();
        Group group = grouped.group(problem.groups().get(0));
        int[] supply = problem.supply();
        int[] few = new int[supply.length];
        solution.aggregates().forEach(sum -> few[sum.type()] = supply[sum.type()]);
        int[] used = few.clone();
        for (int n = -OTHER_TYPES; n < group.orders.length; n++) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int type = 0, i = group.orders[Math.max(0, n)]; type < supply.length; type++) {
                double cost = n < 0
                        ? proof.netCost(group.rankOf(type))
                        : grouped.type(type).cost()
                                + group.cost(i, type) * grouped.demand(i).shortest();
                if (supply[type] > (n < 0 ? few : used)[type] && cost < least && (n < 0 || grouped.fits(i, type))) {
                    best = type;
                    least = cost;
                }
            }
            if (best >= 0) {
                few[best] = supply[best];
            }
        }
        return few;
    }
}
