package org.cutlab.glulam;

import org.cutlab.core.Solver;

/** A solver for the glulam problem. */
public interface GlulamSolver extends Solver<Instance, Plan> {
    @Override
    default Class<Glulam> problem() {
        return Glulam.class;
    }
}
