package org.cutlab.models.internal.choco;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.cutlab.core.Budget;

/** Makes Choco models and minimises over them within a budget. */
public final class Choco {
    private Choco() {}

    public static Model model(Budget budget) {
        Model model = new Model(SettingsBuilder.prod());
        model.setSeed(budget.seed());
        return model;
    }

    /** The value that a solution must reach to count as better than one of this objective. */
    public static double cutoffBelow(double objective) {
        return Math.nextDown(objective - 1e-10 * Math.abs(objective));
    }

    /**
     * Posts the objective and runs the model's own search strategy. The action runs at each better solution, while the
     * variables hold it.
     *
     * @return a lower bound on the objective: the optimum if the search finished, and +∞ if there is no solution
     */
    public static double minimise(Model model, RealObjective objective, Budget budget, Runnable onSolution) {
        model.post(new Constraint("objective", objective));
        double declared = objective.lowerBound();
        Solver solver = model.getSolver();
        solver.addStopCriterion(budget::isOver);
        double best = Double.POSITIVE_INFINITY;
        while (solver.solve()) {
            best = objective.lowerBound();
            onSolution.run();
            objective.cutAt(cutoffBelow(best));
        }
        return solver.getSearchState() == SearchState.TERMINATED ? best : declared;
    }
}
