package org.cutlab.precast.internal.search;

import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Plan;
import org.cutlab.precast.PrecastSolver;
import org.cutlab.precast.internal.packing.ExactPacker;
import org.cutlab.precast.internal.packing.PooledPacker;

/** A* with an exact placement and a consistent estimate, so each label that it selects is a bound and its plan is optimal. */
public final class AStarSolver implements PrecastSolver {
    @Override
    public String name() {
        return "astar";
    }

    @Override
    public String description() {
        return "Exact search over progress vectors, for small instances (Furian and Vössner)";
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        PooledPacker packer = new PooledPacker(instance, new ExactPacker(instance.bin(), budget));
        return Outcome.of(new Search(
                        instance,
                        packer,
                        Estimator.continuous(instance.bin()),
                        Search.Limits.NONE,
                        new Progress(instance.heights()),
                        budget)
                .countingFor(listener)
                .from(new Progress(new int[instance.stacks().size()]), listener::bound)
                .orElseThrow());
    }
}
