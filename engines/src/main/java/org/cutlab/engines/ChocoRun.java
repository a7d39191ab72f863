package org.cutlab.engines;

import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.core.Budget;
import org.cutlab.engines.internal.SearchLoop;

/** What a {@link ChocoSearch} works with: a model as Choco holds it. */
public final class ChocoRun {
    private final Model model;
    private final SearchLoop loop;

    ChocoRun(Model model, SearchLoop loop) {
        this.model = model;
        this.loop = loop;
    }

    public Solver solver() {
        return loop.solver();
    }

    public Budget budget() {
        return model.budget();
    }

    public IntVar variable(Variable variable) {
        return model.nativeVariable(variable, IntVar.class);
    }

    public IntVar[] variables(List<Variable> variables) {
        return variables.stream().map(this::variable).toArray(IntVar[]::new);
    }

    /** The model's {@link Model#decide decisions}, group by group. */
    public List<IntVar[]> decisions() {
        return model.decisions().stream().map(this::variables).toList();
    }

    /** The least objective that the domains now allow. In a solution it is the objective. */
    public double leastObjective() {
        return loop.leastObjective();
    }

    /** The variables that the objective is a sum of, each with its coefficient. */
    public Map<IntVar, Double> objectiveTerms() {
        return loop.terms();
    }

    /**
     * The objective as a variable, in a million steps from its least value to its greatest. Ask for it before the search begins.
     * Better solutions are still told by the exact objective.
     */
    public IntVar objective() {
        return loop.objectiveVariable();
    }

    /**
     * Runs Choco's own loop until it is done or the budget is over. Variables that the strategy leaves open get their smallest values
     * first, each solution is reported, and the next must be better.
     *
     * @return whether the strategy has no branch left
     */
    public boolean loop() {
        return loop.run();
    }

    boolean searchGenerically() {
        return loop.runGeneric(this);
    }

    /**
     * For a search with a loop of its own: gives the open variables the smallest values that make a solution, reports it if it is
     * better than the last, and undoes those values.
     *
     * @return whether there was such a solution
     */
    public boolean complete() {
        return loop.complete();
    }

    /**
     * For a search that walks through worse solutions: at a restart, lets {@link #loop} accept any objective below this one. It is never
     * stricter than the best so far, and only better solutions are reported.
     */
    public void acceptBelow(double objective) {
        loop.acceptBelow(objective);
    }

    /** Adds to one of the run's statistics. {@link #loop} counts its own nodes, failures and restarts. */
    public void count(String name, double amount) {
        loop.count(name, amount);
    }
}
