package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.lp.LinearProgram;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.LengthProgram;

/**
 * The Benders subproblem: Luo (2022), models (4.19), (4.23), (4.27) and (4.31). With ℓ_p = base_p z_p + sign · d_p,
 *
 * <pre>
 * Q(z, c) = min  Σ_p cost_p · sign · d_p
 *   (μ_b)   Σ_{p on b} ℓ_p ≤ L_b c_b
 *   (λ_i)   q_i^min / w_i ≤ Σ_p n_ij ℓ_p ≤ q_i^max / w_i
 *           0 ≤ d_p ≤ (ρ_j^max − ρ_j^min) z_p
 * </pre>
 *
 * A cut is the dual objective as a function of z and c. The duals of the bounds on d follow from μ and λ, so the cut also
 * prices the placements that the LP left out for being unused. When there are no lengths, the duals come from a phase-one LP
 * that has no costs and minimises how far the orders' totals are missed.
 */
record Subproblem(StockTask task, List<Scheme.Bin> bins, Anchor anchor) {
    /** With a plan, θ ≥ cut is an optimality cut; without one, 0 ≥ cut is a feasibility cut. */
    record Answer(Optional<Plan> plan, Expression cut) {}

    /** The cut with all duals zero, which bounds θ before any subproblem is solved. */
    Expression firstCut() {
        return cut(
                1, new double[bins.size()], new double[task.instance().orders().size()]);
    }

    /** Empty if the budget ends first. */
    Optional<Answer> solve(Solution master, Budget budget) {
        return solve(master, false, budget).or(() -> solve(master, true, budget));
    }

    private Optional<Answer> solve(Solution master, boolean phaseOne, Budget budget) {
        Plan anchored = Scheme.decode(task, bins, master, placement -> base(placement, master));
        LengthProgram.Units units = LengthProgram.Units.of(task.instance(), anchored);
        double weight = phaseOne ? 0 : 1 / units.cost();
        try (LinearProgram lp = LinearProgram.onGlop()) {
            double[] given = new double[task.instance().orders().size()];
            anchored.cuts().stream()
                    .flatMap(cut -> cut.levels().stream())
                    .forEach(level -> level.items().forEach((i, n) -> given[i] += n * level.length()));
            List<Integer> totals = IntStream.range(0, given.length)
                    .mapToObj(i -> lp.addRow(
                            (task.leastTotal(i) - given[i]) / units.length(),
                            (task.greatestTotal(i) - given[i]) / units.length()))
                    .toList();
            Map<Variable, Integer> moves = new HashMap<>();
            List<Integer> rooms = bins.stream()
                    .map(bin -> addBin(lp, bin, master, weight, units.length(), totals, moves))
                    .toList();
            if (phaseOne) {
                totals.forEach(total -> allowMiss(lp, total));
            }
            if (!lp.solve(budget)) {
                return Optional.empty();
            }
            double dualUnit = phaseOne ? 1 : units.cost();
            Expression cut = cut(
                    phaseOne ? 0 : 1,
                    rooms.stream()
                            .mapToDouble(room -> dualUnit * Math.min(0, lp.dual(room)))
                            .toArray(),
                    totals.stream()
                            .mapToDouble(total -> dualUnit * lp.dual(total))
                            .toArray());
            return Optional.of(new Answer(
                    phaseOne
                            ? Optional.empty()
                            : Optional.of(Scheme.decode(
                                    task,
                                    bins,
                                    master,
                                    placement -> base(placement, master)
                                            + anchor.sign()
                                                    * units.length()
                                                    * lp.value(Objects.requireNonNull(moves.get(placement.z()))))),
                    cut));
        }
    }

    private double base(Scheme.Placement placement, Solution master) {
        return anchor.base(placement.level()) * master.count(placement.z());
    }

    private int addBin(
            LinearProgram lp,
            Scheme.Bin bin,
            Solution master,
            double weight,
            double unit,
            List<Integer> totals,
            Map<Variable, Integer> moves) {
        double left = task.instance().stock(bin.stock()).length() * master.count(bin.open())
                - bin.placements().stream()
                        .mapToDouble(placement -> base(placement, master))
                        .sum();
        int room = lp.addRow(Double.NEGATIVE_INFINITY, left / unit);
        for (Scheme.Placement placement : bin.placements()) {
            int z = master.count(placement.z());
            Pattern level = placement.level();
            if (z > 0) {
                int d = lp.addColumn(
                        0,
                        (level.maxLength() - level.minLength()) * z / unit,
                        weight * anchor.sign() * level.lengthCost(task.instance(), bin.stock()));
                moves.put(placement.z(), d);
                lp.set(room, d, anchor.sign());
                level.items().forEach((i, n) -> lp.set(totals.get(i), d, n * anchor.sign()));
            }
        }
        return room;
    }

    private static void allowMiss(LinearProgram lp, int total) {
        for (int sign : new int[] {1, -1}) {
            lp.set(total, lp.addColumn(0, Double.POSITIVE_INFINITY, 1), sign);
        }
    }

    /** Valid for any μ ≤ 0 and any λ. The weight of the costs is 1, or 0 in phase one. */
    private Expression cut(double weight, double[] mu, double[] lambda) {
        List<Expression> cut = new ArrayList<>();
        for (int i = 0; i < lambda.length; i++) {
            cut.add(Expression.constant(lambda[i] * (lambda[i] > 0 ? task.leastTotal(i) : task.greatestTotal(i))));
        }
        for (int b = 0; b < bins.size(); b++) {
            Scheme.Bin bin = bins.get(b);
            cut.add(bin.open().times(mu[b] * task.instance().stock(bin.stock()).length()));
            for (Scheme.Placement placement : bin.placements()) {
                Pattern level = placement.level();
                double price = mu[b]
                        + level.items().entrySet().stream()
                                .mapToDouble(entry -> entry.getValue() * lambda[entry.getKey()])
                                .sum();
                double reducedCost = anchor.sign() * (weight * level.lengthCost(task.instance(), bin.stock()) - price);
                cut.add(placement
                        .z()
                        .times(Math.min(0, reducedCost) * (level.maxLength() - level.minLength())
                                - price * anchor.base(level)));
            }
        }
        return Expression.sum(cut);
    }
}
