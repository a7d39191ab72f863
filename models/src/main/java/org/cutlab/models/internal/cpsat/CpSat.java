package org.cutlab.models.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.FloatObjectiveProto;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.internal.Numbers;
import org.cutlab.models.internal.mip.OrTools;

/** Makes CP-SAT models, minimises over them within a budget, and exports them. */
public final class CpSat {
    /** The largest term of a real objective is scaled to this power of ten, since CP-SAT rounds it to within 1e-6. */
    private static final double LARGEST_TERM = 1e4;

    private static final double ROUNDING = 1e-6;

    private CpSat() {}

    public static CpModel model() {
        OrTools.load();
        return new CpModel();
    }

    public static void reportSize(CpModel model, Listener<?> listener) {
        listener.model(
                model.getBuilder().getVariablesCount(), model.getBuilder().getConstraintsCount());
    }

    /**
     * Solves the model. Give it a {@code DoubleLinearExpr} objective: CP-SAT scales that itself and allows for the rounding in
     * its final bound.
     *
     * @param onSolution receives each better solution, as the value of any expression
     * @return a lower bound on the objective: −∞ if none is known, and +∞ if there is no solution
     */
    public static double minimise(CpModel model, Budget budget, Consumer<ToLongFunction<LinearArgument>> onSolution) {
        return minimise(model, budget, parameters -> {}, onSolution);
    }

    /** The same, with further engine parameters. */
    public static double minimise(
            CpModel model,
            Budget budget,
            Consumer<SatParameters.Builder> tuning,
            Consumer<ToLongFunction<LinearArgument>> onSolution) {
        if (budget.isOver()) {
            return Double.NEGATIVE_INFINITY;
        }
        CpSolver solver = new CpSolver();
        tuning.accept(solver.getParameters()
                .setMaxTimeInSeconds(budget.remainingSeconds())
                .setNumWorkers(budget.threads())
                .setRandomSeed(Long.hashCode(budget.seed()) & Integer.MAX_VALUE)
                .setAbsoluteGapLimit(0)
                .setCatchSigintSignal(false) // Otherwise Ctrl-C aborts the JVM.
                .setPresolveInclusionWorkLimit(0)); // That presolve step can cut off the optimum in OR-Tools 9.15.
        boolean real = model.getBuilder().hasFloatingPointObjective();
        double unit = real ? scaleObjective(model.getBuilder()) : 1;
        double gap = solver.getParameters().getAbsoluteGapLimit() / unit;
        solver.getParameters().setAbsoluteGapLimit(gap);
        CpSolverStatus status;
        try (Budget.Registration ignored = budget.onCancel(solver::stopSearch)) {
            status = solver.solve(model, new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    onSolution.accept(this::value);
                }
            });
        }
        return switch (status) {
            case OPTIMAL, FEASIBLE -> (solver.bestObjectiveBound() - gap - (real ? ROUNDING : 0)) * unit;
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            // A search that stops before its first solution may leave the bound unset, as zero.
            case UNKNOWN -> Double.NEGATIVE_INFINITY;
            default -> throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        };
    }

    /** Returns what 1 of the scaled objective is worth. */
    private static double scaleObjective(CpModelProto.Builder model) {
        FloatObjectiveProto.Builder objective = model.getFloatingPointObjectiveBuilder();
        double largest = 0;
        for (int n = 0; n < objective.getVarsCount(); n++) {
            for (long end : model.getVariables(objective.getVars(n)).getDomainList()) {
                largest = Math.max(largest, Math.abs(objective.getCoeffs(n) * end));
            }
        }
        double unit = Numbers.decade(largest) / LARGEST_TERM;
        for (int n = 0; n < objective.getVarsCount(); n++) {
            objective.setCoeffs(n, largest == 0 ? 0 : objective.getCoeffs(n) / unit);
        }
        objective.setOffset(objective.getOffset() / unit);
        return unit;
    }

    /** The model's proto, as {@code pb} (binary) or {@code pbtxt} (text). */
    public static byte[] export(CpModel model, String format) {
        return switch (format) {
            case "pb" -> model.model().toByteArray();
            case "pbtxt" -> model.model().toString().getBytes(StandardCharsets.UTF_8);
            default -> throw new InputException("a CP-SAT model is written as .pb or .pbtxt, not ." + format);
        };
    }
}
