package org.cutlab.precast.internal.search;

import java.util.List;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Plan;
import org.cutlab.precast.PrecastSolver;
import org.cutlab.precast.internal.packing.PooledPacker;
import org.cutlab.precast.internal.packing.TabuPacker;

/** RA* of Furian and Vössner, section 3.3: A* within a band of depths, with a heuristic placement and estimate. */
public final class RaStarSolver implements PrecastSolver {
    private static final Parameter<Integer> BAND =
            Parameter.integer("t", 15, 1, 1_000_000, "the number of depths whose nodes are kept");
    private static final Parameter<Integer> NMAX = Parameter.integer(
            "nmax",
            0,
            0,
            2_000_000,
            "the nodes kept one depth above the deepest; 0 for the paper's 10000, 800 or 500 by size");
    private static final Parameter<Integer> WIDEN =
            Parameter.integer("widen", 1, 1, 1000, "multiplies nmax; 2 gives the paper's second setting");
    private static final Parameter<Double> HURRY =
            Parameter.decimal("hurry", 0.9, 0, 1, "after this share of the time limit, finish with t = 1; 1 for never");

    @Override
    public String name() {
        return "rastar";
    }

    @Override
    public String description() {
        return "RA*, a relaxed A* whose effort is set by t and nmax (Furian and Vössner)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BAND, NMAX, WIDEN, HURRY);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        long parts = instance.parts().count();
        int nmax = parameters.get(NMAX) > 0 ? parameters.get(NMAX) : parts <= 50 ? 10_000 : parts <= 150 ? 800 : 500;
        return solve(
                instance,
                Search.Limits.relaxed(parameters.get(BAND), nmax * parameters.get(WIDEN)),
                parameters.get(HURRY),
                budget,
                listener);
    }

    static Outcome<Plan> solve(
            Instance instance, Search.Limits limits, double hurry, Budget budget, Listener<Plan> listener) {
        PooledPacker packer = new PooledPacker(instance, new TabuPacker(instance.bin(), budget));
        Search search = new Search(
                        instance, packer, Estimator.scaled(instance), limits, new Progress(instance.heights()), budget)
                .countingFor(listener);
        return Outcome.of(search.from(new Progress(new int[instance.stacks().size()]), label -> {
                    if (budget.elapsedSeconds() > hurry * budget.limitSeconds()) {
                        search.hurry();
                    }
                })
                .orElseThrow());
    }
}
