package org.cutlab.heuristics.internal.sequential.stocks;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

/**
 * MIP_simp^S3 and MIP_comp^S3 of Luo (2022), models (4.16) and (4.17) with the scheduling cost (6.6), on SCIP. A placement p of
 * level j has the total length ℓ_p = ρ_j^min z_p + d_p.
 *
 * <pre>
 * min  α Σ_b L_b W_b c_b + Σ_p Σ_i n_ij w_i (rate_ib − β) ℓ_p
 *      0 ≤ d_p ≤ (ρ_j^max − ρ_j^min) z_p          each placement
 *      Σ_{p on b} ℓ_p ≤ L_b c_b                   each bin
 *      q_i^min ≤ w_i Σ_p n_ij ℓ_p ≤ q_i^max       each order
 * </pre>
 */
record MonolithicMip(Scheme scheme) implements StockAssigner {
    @Override
    public long size(StockTask task) {
        return 2 * scheme.size(task);
    }

    @Override
    public void assign(Context context, StockTask task, Budget budget, Consumer<Plan> plans) {
        Instance instance = task.instance();
        Model model = Model.on(Engine.SCIP, budget);
        Scheme.Start start = new Scheme.Start();
        List<Scheme.Bin> bins = scheme.add(model, task, start);
        List<List<Expression>> totals = task.termsByOrder();
        Map<Variable, Expression> lengths = new HashMap<>();
        Map<Variable, Number> given = new HashMap<>(start.counts());
        List<Expression> costs = new ArrayList<>();
        for (Scheme.Bin bin : bins) {
            costs.add(bin.open().times(instance.stockCost(bin.stock())));
            List<Expression> taken = new ArrayList<>();
            for (Scheme.Placement placement : bin.placements()) {
                Pattern level = placement.level();
                Variable z = placement.z();
                Variable d = model.real(0, Double.POSITIVE_INFINITY, "d", z.number());
                model.add(d.atMost(z.times(level.maxLength() - level.minLength())));
                Expression length = d.plus(z.times(level.minLength()));
                lengths.put(z, length);
                taken.add(length);
                level.items().forEach((i, n) -> totals.get(i).add(length.times(n)));
                costs.add(length.times(level.lengthCost(instance, bin.stock())));
                Optional.ofNullable(start.lengths().get(z))
                        .ifPresent(total -> given.put(
                                d,
                                Math.max(
                                        0,
                                        total
                                                - level.minLength()
                                                        * start.counts().getOrDefault(z, 0))));
            }
            model.add(sum(taken)
                    .atMost(bin.open().times(instance.stock(bin.stock()).length())));
        }
        for (int i = 0; i < totals.size(); i++) {
            model.add(sum(totals.get(i)).between(task.leastTotal(i), task.greatestTotal(i)));
        }
        Minimisation search = context.minimise(model, sum(costs), task.scale());
        if (task.start().isPresent()) {
            search.startingFrom(Solution.of(model, given));
        }
        search.run(solution -> LengthProgram.settle(
                        instance,
                        Scheme.decode(
                                task,
                                bins,
                                solution,
                                placement -> solution.value(Objects.requireNonNull(lengths.get(placement.z())))),
                        budget)
                .ifPresent(plans));
    }
}
