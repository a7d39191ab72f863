package org.cutlab.heuristics.internal.sequential.step;

import org.chocosolver.solver.Solver;
import org.cutlab.core.Budget;

/** Ends a step's Choco search when it stalls. */
public final class StallingSearch {
    private StallingSearch() {}

    /** Adds the stall limit to the solver, and returns the action to run at each better solution in place of the given one. */
    public static Runnable watch(Context context, Solver solver, Runnable onSolution) {
        long[] failsAtBest = {0};
        solver.addStopCriterion(
                () -> solver.getFailCount() - failsAtBest[0] >= context.effort().stallFails());
        return () -> {
            failsAtBest[0] = solver.getFailCount();
            onSolution.run();
        };
    }

    /** Optimises the model's own objective. The action runs at each better solution, while the variables hold it. */
    public static void run(Context context, Solver solver, Budget budget, Runnable onSolution) {
        context.listener()
                .model(solver.getModel().getNbVars(), solver.getModel().getNbCstrs());
        Runnable action = watch(context, solver, onSolution);
        solver.addStopCriterion(budget::isOver);
        while (solver.solve()) {
            action.run();
        }
    }
}
