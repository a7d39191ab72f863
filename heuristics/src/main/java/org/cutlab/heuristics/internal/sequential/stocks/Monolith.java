package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
record Monolith(Scheme scheme) implements StockAssigner {
    @Override
    public long size(StockTask task) {
        return 2 * scheme.size(task);
    }

    @Override
    public void assign(Context context, StockTask task, Budget budget, Consumer<Plan> plans) {
        Instance instance = task.instance();
        Program program = new Program(budget);
        Scheme.Start start = new Scheme.Start();
        List<Scheme.Bin> bins = scheme.add(program, task, start);
        List<Sum> totals = instance.orders().stream().map(order -> new Sum()).toList();
        Map<Variable, Variable> surplus = new HashMap<>();
        Sum objective = new Sum();
        for (Scheme.Bin bin : bins) {
            objective.plus(instance.stockCost(bin.stock()), bin.open());
            Sum room = new Sum().minus(instance.stock(bin.stock()).length(), bin.open());
            for (Scheme.Placement placement : bin.placements()) {
                Pattern level = placement.level();
                Variable d = program.real("d_" + placement.z().index(), 0, Double.POSITIVE_INFINITY);
                surplus.put(placement.z(), d);
                program.atMost(Sum.of(d).minus(level.maxLength() - level.minLength(), placement.z()), 0);
                Sum length = Sum.of(d).plus(level.minLength(), placement.z());
                room.plus(1, length);
                level.items().forEach((i, n) -> totals.get(i).plus(n, length));
                objective.plus(level.lengthCost(instance, bin.stock()), length);
            }
            program.atMost(room, 0);
        }
        for (int i = 0; i < totals.size(); i++) {
            program.between(task.leastTotal(i), totals.get(i), task.greatestTotal(i));
        }
        program.minimise(objective);
        context.listener().model(program.variables(), program.constraints());

        Scip scip = new Scip(program)
                .stoppingAt(
                        context.effort().gap() * task.scale(), context.effort().stall());
        if (task.start().isPresent()) {
            scip.startingFrom(encode(start, start.point(program), bins, surplus));
        }
        scip.solve(budget, (solution, bound) -> {
            Plan plan = Scheme.decode(
                    task,
                    bins,
                    solution,
                    placement -> placement.level().minLength() * solution.count(placement.z())
                            + solution.value(Objects.requireNonNull(surplus.get(placement.z()))));
            LengthProgram.settle(instance, plan, budget).ifPresent(plans);
        });
    }

    private static Point encode(
            Scheme.Start start, Point point, List<Scheme.Bin> bins, Map<Variable, Variable> surplus) {
        bins.stream()
                .flatMap(bin -> bin.placements().stream())
                .forEach(placement -> point.set(
                        Objects.requireNonNull(surplus.get(placement.z())),
                        Math.max(
                                0,
                                start.lengths().getOrDefault(placement.z(), 0.0)
                                        - placement.level().minLength() * point.value(placement.z()))));
        return point;
    }
}
