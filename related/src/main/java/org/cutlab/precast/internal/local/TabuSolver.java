package org.cutlab.precast.internal.local;

import java.util.List;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Plan;
import org.cutlab.precast.PrecastSolver;

/** Runs {@link TabuSearch}. */
public final class TabuSolver implements PrecastSolver {
    private static final Parameter<Integer> STEPS =
            Parameter.integer("steps", 5000, 1, 2_000_000_000, "the number of steps");
    private static final Parameter<Integer> LARGEST =
            Parameter.integer("kmax", 8, 1, 1000, "the most bins that are packed anew with the weakest");

    @Override
    public String name() {
        return "tabu";
    }

    @Override
    public String description() {
        return "A tabu search that tries to empty the weakest bin (Furian and Vössner, section 6.2)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STEPS, LARGEST);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        TabuSearch search = new TabuSearch(instance, parameters.get(LARGEST), budget);
        Incumbent incumbent = new Incumbent(listener);
        incumbent.offer(search.plan());
        for (int step = parameters.get(STEPS); step > 0; step--) {
            search.step();
            incumbent.offer(search.plan());
        }
        return Outcome.reported();
    }
}
