package org.cutlab.precast.internal.search;

import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Plan;
import org.cutlab.precast.PrecastSolver;

/** RA* with t = 1, which fills each bin in turn as full as it can. */
public final class SubsetSumSolver implements PrecastSolver {
    @Override
    public String name() {
        return "subset-sum";
    }

    @Override
    public String description() {
        return "Fills one bin at a time with the largest area that fits (rastar with t = 1)";
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        return RaStarSolver.solve(instance, Search.Limits.SUBSET_SUM, 1, budget, listener);
    }
}
