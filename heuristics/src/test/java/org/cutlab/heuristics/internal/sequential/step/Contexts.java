package org.cutlab.heuristics.internal.sequential.step;

import java.util.List;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Listener;
import org.cutlab.core.Parameters;
import org.cutlab.models.Grid;

/** Contexts for testing one step alone, solved to optimality. */
public final class Contexts {
    private Contexts() {}

    public static Context of(Instance instance) {
        Listener<Plan> sizesOnly = new Listener<>() {
            @Override
            public void plan(Plan plan) {
                throw new AssertionError("a step reported a plan itself");
            }

            @Override
            public void bound(double bound) {
                throw new AssertionError("a step reported a bound");
            }

            @Override
            public void gridBound(double bound) {
                throw new AssertionError("a step reported a bound");
            }

            @Override
            public void model(long variables, long constraints) {}
        };
        return new Context(
                instance,
                Grid.of(instance, Parameters.parse(List.of(Grid.PRECISION), "")),
                new Effort(0, 0, Long.MAX_VALUE, 0),
                sizesOnly);
    }
}
