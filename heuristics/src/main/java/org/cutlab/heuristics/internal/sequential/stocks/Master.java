package org.cutlab.heuristics.internal.sequential.stocks;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Minimisation;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.LengthProgram;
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
    private final Model model;
    private final Scheme.Start start = new Scheme.Start();
    private final List<Scheme.Bin> bins;
    private final Subproblem subproblem;
    private final Variable theta;
    private final Expression objective;
    private final Set<Map<Variable, Integer>> examined = new HashSet<>();
    private @Nullable Solution incumbent;

    Master(StockTask task, Scheme scheme, Anchor anchor, Budget budget, Consumer<Plan> plans) {
        this.task = task;
        this.budget = budget;
        this.plans = plans;
        this.model = Model.on(Engine.SCIP, budget);
        this.bins = scheme.add(model, task, start);
        this.subproblem = new Subproblem(task, bins, anchor);
        this.theta = model.real(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "theta");
        this.objective = addRules(anchor).plus(theta);
        model.add(theta.atLeast(subproblem.firstCut()));
    }

    /** Returns the cost at the anchor's lengths. */
    private Expression addRules(Anchor anchor) {
        Instance instance = task.instance();
        List<List<Expression>> shortest = task.termsByOrder();
        List<List<Expression>> longest = task.termsByOrder();
        List<Expression> costs = new ArrayList<>();
        for (Scheme.Bin bin : bins) {
            costs.add(bin.open().times(instance.stockCost(bin.stock())));
            for (Scheme.Placement placement : bin.placements()) {
                Pattern level = placement.level();
                costs.add(placement.z().times(level.lengthCost(instance, bin.stock()) * anchor.base(level)));
                level.items().forEach((i, n) -> {
                    shortest.get(i).add(placement.z().times(n * level.minLength()));
                    longest.get(i).add(placement.z().times(n * level.maxLength()));
                });
            }
            model.add(sum(
                            bin.placements(),
                            placement -> placement.z().times(placement.level().minLength()))
                    .atMost(bin.open().times(instance.stock(bin.stock()).length())));
        }
        for (int i = 0; i < shortest.size(); i++) {
            model.add(sum(longest.get(i)).atLeast(task.leastTotal(i)));
            model.add(sum(shortest.get(i)).atMost(task.greatestTotal(i)));
        }
        return sum(costs);
    }

    /** Ends when the master offers nothing that its cuts do not already price. */
    void solve(Context context) {
        if (task.start().isPresent()) {
            examine(Solution.of(model, start.counts()));
        }
        int known = -1;
        while (examined.size() > known && !budget.isOver()) {
            known = examined.size();
            Minimisation search = context.minimise(model, objective, task.scale());
            if (incumbent != null) {
                search.startingFrom(incumbent);
            }
            search.run(this::examine);
        }
    }

    /** Solves the subproblem of a new master solution, and adds its cut for the next round. */
    private void examine(Solution solution) {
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
                model.add(answer.cut().atMost(0));
                return;
            }
            LengthProgram.settle(task.instance(), answer.plan().get(), budget).ifPresent(plans);
            Solution priced = solution.with(theta, solution.value(answer.cut()));
            if (incumbent == null || priced.value(objective) < incumbent.value(objective)) {
                incumbent = priced;
            }
            model.add(theta.atLeast(answer.cut()));
        });
    }
}
