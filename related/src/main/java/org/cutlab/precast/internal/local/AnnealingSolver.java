package org.cutlab.precast.internal.local;

import java.util.List;
import java.util.Random;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Plan;
import org.cutlab.precast.PrecastSolver;

/** Simulated annealing over strongly ordered sequences, with geometric cooling. */
public final class AnnealingSolver implements PrecastSolver {
    private static final Parameter<Integer> MOVES =
            Parameter.integer("moves", 60_000, 1, 2_000_000_000, "the moves over which it cools");
    private static final double HOTTEST = 0.5;
    private static final double COLDEST = 0.05;

    @Override
    public String name() {
        return "annealing";
    }

    @Override
    public String description() {
        return "Simulated annealing over sequences of parts, nested by best fit (Furian and Vössner, section 6.1)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MOVES);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Random random = new Random(budget.seed());
        Sequences sequences = new Sequences(instance, random);
        Incumbent incumbent = new Incumbent(listener);
        int[] current = sequences.random();
        double cost = incumbent.nest(instance, current, budget);
        int moves = parameters.get(MOVES);
        for (int move = 0; move < moves; move++) {
            double temperature = HOTTEST * StrictMath.pow(COLDEST / HOTTEST, (double) move / moves);
            int[] trial = sequences.neighbour(current);
            double trialCost = incumbent.nest(instance, trial, budget);
            if (trialCost <= cost - temperature * StrictMath.log(random.nextDouble())) {
                current = trial;
                cost = trialCost;
            }
        }
        return Outcome.reported();
    }
}
