package org.cutlab.engines.internal;

import java.util.Map;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.ChocoRun;

/** What an engine hands to a search of the user's choice. {@link ChocoRun} explains each method. */
public interface SearchLoop {
    Solver solver();

    double leastObjective();

    Map<IntVar, Double> terms();

    IntVar objectiveVariable();

    boolean run();

    boolean complete();

    void acceptBelow(double objective);

    void count(String name, double amount);

    /** Runs {@link org.cutlab.engines.ChocoSearch#generic}. */
    boolean runGeneric(ChocoRun face);
}
