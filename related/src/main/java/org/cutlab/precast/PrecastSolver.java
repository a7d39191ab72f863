package org.cutlab.precast;

import org.cutlab.core.Solver;

/** A solver for the precast problem. */
public interface PrecastSolver extends Solver<Instance, Plan> {
    @Override
    default Class<Precast> problem() {
        return Precast.class;
    }
}
