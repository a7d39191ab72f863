package org.cutlab.woodboard;

import org.cutlab.core.Solver;

/** A solver for the woodboard problem. */
public interface WoodboardSolver extends Solver<Instance, Plan> {
    @Override
    default Class<Woodboard> problem() {
        return Woodboard.class;
    }
}
