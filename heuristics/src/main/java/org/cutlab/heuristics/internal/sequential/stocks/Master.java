package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.mip.LengthProgram;
import org.cutlab.models.internal.mip.Point;
import org.cutlab.models.internal.mip.Program;
import org.cutlab.models.internal.mip.Scip;
import org.cutlab.models.internal.mip.Sum;
import org.cutlab.models.internal.mip.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The Benders master and its loop: Luo (2022), models (4.18), (4.22), (4.26) and (4.30). It places levels as if each had its
 * {@link Anchor}'s length, and θ estimates what the true lengths add. {@link Subproblem} makes the cuts.
 *
 * <pre>
 * min  α Σ_b L_b W_b c_b + Σ_p cost_p base_p z_p + θ
 *      Σ_{p on b} ρ_j^min z_p ≤ L_b c_b                                         each bin      (4.18b)
 *      w_i Σ_p n_ij ρ_j^max z_p ≥ q_i^min,  w_i Σ_p n_ij ρ_j^min z_p ≤ q_i^max  each order    (4.18c, 4.18d)
 *      θ ≥ cut(z, c)  or  0 ≥ cut(z, c)                                         each cut
 * </pre>
 */
final class Master {
    private final StockTask task;
    private final Budget budget;
    private final Consumer<Plan> plans;
    private final Program program;
    private final Scheme.Start start = new Scheme.Start();
    private final List<Scheme.Bin> bins;
    private final Subproblem subproblem;
    private final Variable theta;
    private final Sum objective = new Sum();
    private final Set<Map<Variable, Integer>> examined = new HashSet<>();
    private @Nullable Point incumbent;

    Master(StockTask task, Scheme scheme, Anchor anchor, Budget budget, Consumer<Plan> plans) {
        this.task = task;
        this.budget = budget;
        this.plans = plans;
        this.program = new Program(budget);
        this.bins = scheme.add(program, task, start);
        this.subproblem = new Subproblem(task, bins, anchor);
        this.theta = program.real("theta", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        addRules(anchor);
        program.atLeast(Sum.of(theta).plus(-1, subproblem.firstCut()), 0);
        program.minimise(objective.plus(1, theta));
    }

    private void addRules(Anchor anchor) {
        Instance instance = task.instance();
        List<Sum> shortest = instance.orders().stream().map(order -> new Sum()).toList();
        List<Sum> longest = instance.orders().stream().map(order -> new Sum()).toList();
        for (Scheme.Bin bin : bins) {
            objective.plus(instance.stockCost(bin.stock()), bin.open());
            Sum room = new Sum().minus(instance.stock(bin.stock()).length(), bin.open());
            for (Scheme.Placement placement : bin.placements()) {
                Pattern level = placement.level();
                room.plus(level.minLength(), placement.z());
                objective.plus(level.lengthCost(instance, bin.stock()) * anchor.base(level), placement.z());
                level.items().forEach((i, n) -> {
                    shortest.get(i).plus(n * level.minLength(), placement.z());
                    longest.get(i).plus(n * level.maxLength(), placement.z());
                });
            }
            program.atMost(room, 0);
        }
        for (int i = 0; i < shortest.size(); i++) {
            program.atLeast(longest.get(i), task.leastTotal(i));
            program.atMost(shortest.get(i), task.greatestTotal(i));
        }
    }

    /** Ends when the master offers nothing that its cuts do not already price. */
    void solve(Context context) {
        if (task.start().isPresent()) {
            examine(start.point(program));
        }
        int known = -1;
        while (examined.size() > known && !budget.isOver()) {
            known = examined.size();
            context.listener().model(program.variables(), program.constraints());
            Scip scip = new Scip(program)
                    .stoppingAt(
                            context.effort().gap() * task.scale(),
                            context.effort().stall());
            if (incumbent != null) {
                scip.startingFrom(incumbent);
            }
            scip.solve(budget, (solution, bound) -> examine(solution));
        }
    }

    /** Solves the subproblem of a new master solution, and adds its cut for the next round. */
    private void examine(Point solution) {
        Map<Variable, Integer> counts = new HashMap<>();
        for (Scheme.Bin bin : bins) {
            counts.put(bin.open(), solution.count(bin.open()));
            bin.placements().forEach(placement -> counts.put(placement.z(), solution.count(placement.z())));
        }
        counts.values().removeIf(count -> count == 0);
        if (!examined.add(counts)) {
            return;
        }
        subproblem.solve(solution, budget).ifPresent(answer -> {
            if (answer.plan().isEmpty()) {
                program.atMost(answer.cut(), 0);
                return;
            }
            LengthProgram.settle(task.instance(), answer.plan().get(), budget).ifPresent(plans);
            solution.set(theta, solution.value(answer.cut()));
            if (incumbent == null || solution.value(objective) < incumbent.value(objective)) {
                incumbent = solution;
            }
            program.atLeast(Sum.of(theta).plus(-1, answer.cut()), 0);
        });
    }
}
