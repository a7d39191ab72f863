package org.cutlab.heuristics.internal.sequential.stocks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.mip.OrTools;
import org.cutlab.models.internal.mip.Point;
import org.cutlab.models.internal.mip.Sum;
import org.cutlab.models.internal.mip.Variable;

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
    record Answer(Optional<Plan> plan, Sum cut) {}

    /** The cut with all duals zero, which bounds θ before any subproblem is solved. */
    Sum firstCut() {
        return cut(
                1, new double[bins.size()], new double[task.instance().orders().size()]);
    }

    /** Empty if the budget ends first. */
    Optional<Answer> solve(Point master, Budget budget) {
        return solve(master, false, budget).or(() -> solve(master, true, budget));
    }

    private Optional<Answer> solve(Point master, boolean phaseOne, Budget budget) {
        MPSolver lp = OrTools.solver("GLOP");
        try {
            List<MPConstraint> totals = IntStream.range(
                            0, task.instance().orders().size())
                    .mapToObj(i -> lp.makeConstraint(task.leastTotal(i), task.greatestTotal(i)))
                    .toList();
            Map<Variable, MPVariable> moves = new HashMap<>();
            List<MPConstraint> rooms = bins.stream()
                    .map(bin -> addBin(lp, bin, master, phaseOne ? 0 : 1, totals, moves))
                    .toList();
            if (phaseOne) {
                totals.forEach(total -> allowMiss(lp, total));
            }
            if (OrTools.solve(lp, new MPSolverParameters(), budget) != MPSolver.ResultStatus.OPTIMAL) {
                return Optional.empty();
            }
            Sum cut = cut(
                    phaseOne ? 0 : 1,
                    rooms.stream()
                            .mapToDouble(room -> Math.min(0, room.dualValue()))
                            .toArray(),
                    totals.stream().mapToDouble(MPConstraint::dualValue).toArray());
            return Optional.of(new Answer(
                    phaseOne
                            ? Optional.empty()
                            : Optional.of(Scheme.decode(
                                    task,
                                    bins,
                                    master,
                                    placement -> anchor.base(placement.level()) * master.count(placement.z())
                                            + anchor.sign()
                                                    * Objects.requireNonNull(moves.get(placement.z()))
                                                            .solutionValue())),
                    cut));
        } finally {
            lp.delete();
        }
    }

    private MPConstraint addBin(
            MPSolver lp,
            Scheme.Bin bin,
            Point master,
            double weight,
            List<MPConstraint> totals,
            Map<Variable, MPVariable> moves) {
        MPConstraint room = lp.makeConstraint(
                Double.NEGATIVE_INFINITY, task.instance().stock(bin.stock()).length() * master.count(bin.open()));
        for (Scheme.Placement placement : bin.placements()) {
            int z = master.count(placement.z());
            Pattern level = placement.level();
            if (z > 0) {
                MPVariable d = lp.makeNumVar(0, (level.maxLength() - level.minLength()) * z, "");
                moves.put(placement.z(), d);
                lp.objective()
                        .setCoefficient(d, weight * anchor.sign() * level.lengthCost(task.instance(), bin.stock()));
                addLength(room, 1, anchor.base(level) * z, d);
                level.items().forEach((i, n) -> addLength(totals.get(i), n, anchor.base(level) * z, d));
            }
        }
        return room;
    }

    private void addLength(MPConstraint row, double times, double base, MPVariable d) {
        row.setBounds(row.lb() - times * base, row.ub() - times * base);
        row.setCoefficient(d, times * anchor.sign());
    }

    private static void allowMiss(MPSolver lp, MPConstraint total) {
        for (int sign : new int[] {1, -1}) {
            MPVariable miss = lp.makeNumVar(0, Double.POSITIVE_INFINITY, "");
            total.setCoefficient(miss, sign);
            lp.objective().setCoefficient(miss, 1);
        }
    }

    /** Valid for any μ ≤ 0 and any λ. The weight of the costs is 1, or 0 in phase one. */
    private Sum cut(double weight, double[] mu, double[] lambda) {
        Sum cut = new Sum();
        for (int i = 0; i < lambda.length; i++) {
            cut.plus(lambda[i] * (lambda[i] > 0 ? task.leastTotal(i) : task.greatestTotal(i)));
        }
        for (int b = 0; b < bins.size(); b++) {
            Scheme.Bin bin = bins.get(b);
            cut.plus(mu[b] * task.instance().stock(bin.stock()).length(), bin.open());
            for (Scheme.Placement placement : bin.placements()) {
                Pattern level = placement.level();
                double price = mu[b]
                        + level.items().entrySet().stream()
                                .mapToDouble(entry -> entry.getValue() * lambda[entry.getKey()])
                                .sum();
                double reducedCost = anchor.sign() * (weight * level.lengthCost(task.instance(), bin.stock()) - price);
                cut.plus(
                        Math.min(0, reducedCost) * (level.maxLength() - level.minLength()) - price * anchor.base(level),
                        placement.z());
            }
        }
        return cut;
    }
}
