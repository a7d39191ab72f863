package org.cutlab.models.internal.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Tolerance;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;

/**
 * The best lengths for levels whose items and stocks are fixed: Luo (2022), model (4.9), with the scheduling cost.
 *
 * <pre>
 * min  Σ_j Σ_i (rate_ik − β) · w_i · n_ij · y_j
 *      Σ_{j on k} y_j ≤ L_k                          each stock k
 *      q_i^min ≤ Σ_j w_i · n_ij · y_j ≤ q_i^max      each order i
 *      ρ_i^min ≤ y_j ≤ ρ_i^max                       each order i on level j
 * </pre>
 *
 * Equal levels on one stock share a variable, which loses nothing.
 */
public final class LengthProgram {
    private final Instance instance;
    private final MPSolver solver;
    private final List<MPConstraint> areas = new ArrayList<>();

    private LengthProgram(Instance instance, MPSolver solver) {
        this.instance = instance;
        this.solver = solver;
        for (Order order : instance.orders()) {
            areas.add(solver.makeConstraint(
                    AreaBound.leastArea(order) / order.width(), AreaBound.greatestArea(order) / order.width()));
        }
    }

    /** The layout with its best lengths, whatever lengths it has now; empty if none fit or the budget ends first. */
    public static Optional<Plan> optimise(Instance instance, Plan layout, Budget budget) {
        MPSolver solver = OrTools.solver("GLOP");
        try {
            return new LengthProgram(instance, solver).solve(layout, budget);
        } finally {
            solver.delete();
        }
    }

    /** A MIP's solution without the engine's noise: with its best lengths, or else as it is if the checker accepts it. */
    public static Optional<Plan> settle(Instance instance, Plan solution, Budget budget) {
        return optimise(instance, solution, budget)
                .or(() -> Optional.of(solution)
                        .filter(plan -> Checker.check(instance, plan).valid()));
    }

    private Optional<Plan> solve(Plan layout, Budget budget) {
        List<Map<Map<Integer, Integer>, MPVariable>> lengths =
                layout.cuts().stream().map(this::addCut).toList();
        if (OrTools.solve(solver, new MPSolverParameters(), budget) != MPSolver.ResultStatus.OPTIMAL) {
            return Optional.empty();
        }
        List<Cut> cuts = new ArrayList<>();
        for (Cut cut : layout.cuts()) {
            Map<Map<Integer, Integer>, MPVariable> ofCut = lengths.get(cuts.size());
            cuts.add(new Cut(
                    cut.stock(),
                    cut.levels().stream()
                            .map(level -> new Level(
                                    tidy(Objects.requireNonNull(ofCut.get(level.items()))
                                            .solutionValue()),
                                    level.items()))
                            .toList()));
        }
        // The engine's own tolerance can accept a layout that misses by a hair.
        return Optional.of(new Plan(cuts))
                .filter(plan -> Checker.check(instance, plan).valid());
    }

    private Map<Map<Integer, Integer>, MPVariable> addCut(Cut cut) {
        Map<Map<Integer, Integer>, Integer> repeats = new LinkedHashMap<>();
        cut.levels().forEach(level -> repeats.merge(level.items(), 1, Integer::sum));
        MPConstraint room = solver.makeConstraint(0, instance.stock(cut.stock()).length());
        Map<Map<Integer, Integer>, MPVariable> lengths = new HashMap<>();
        repeats.forEach((items, times) -> {
            MPVariable length = addLevel(cut.stock(), items, times);
            room.setCoefficient(length, times);
            lengths.put(items, length);
        });
        return lengths;
    }

    private MPVariable addLevel(int stock, Map<Integer, Integer> items, int times) {
        double low = items.keySet().stream()
                .mapToDouble(i -> instance.order(i).minLength())
                .max()
                .orElse(0);
        double high = items.keySet().stream()
                .mapToDouble(i -> instance.order(i).maxLength())
                .min()
                .orElse(0);
        MPVariable length = solver.makeNumVar(Tolerance.exceeds(low, high) ? low : Math.min(low, high), high, "");
        double cost = 0;
        for (Map.Entry<Integer, Integer> entry : items.entrySet()) {
            double count = (double) times * entry.getValue();
            areas.get(entry.getKey()).setCoefficient(length, count);
            cost += instance.areaCost(entry.getKey(), stock)
                    * instance.order(entry.getKey()).width()
                    * count;
        }
        solver.objective().setCoefficient(length, cost);
        return length;
    }

    /** Drops the noise in the last digits, so that a length of 100 is written as 100. */
    private static double tidy(double length) {
        return new BigDecimal(length, new MathContext(12)).doubleValue();
    }
}
