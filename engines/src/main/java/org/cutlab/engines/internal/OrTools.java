package org.cutlab.engines.internal;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Objects;
import org.cutlab.core.Budget;

/** Loads OR-Tools' native library on first use. */
public final class OrTools {
    private OrTools() {}

    public static void load() {
        OrToolsLoader.load();
    }

    /** A new solver, such as {@code GLOP} or {@code SCIP}. The caller must {@code delete} it. */
    public static MPSolver solver(String engine) {
        load();
        return Objects.requireNonNull(MPSolver.createSolver(engine), engine + " is not in this OR-Tools");
    }

    /** Solves within the budget's time, and stops on cancellation where the engine can. */
    public static MPSolver.ResultStatus solve(MPSolver solver, MPSolverParameters parameters, Budget budget) {
        if (budget.isOver()) {
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
        solver.setTimeLimit(Math.max(1, (long) (1000 * budget.remainingSeconds())));
        try (Budget.Registration ignored = budget.onCancel(solver::interruptSolve)) {
            return solver.solve(parameters);
        }
    }
}
