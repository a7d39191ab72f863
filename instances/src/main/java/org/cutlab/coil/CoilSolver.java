package org.cutlab.coil;

import org.cutlab.core.Solver;

/** A solver for the coil problem. */
public interface CoilSolver extends Solver<Instance, Plan> {
    @Override
    default Class<Coil> problem() {
        return Coil.class;
    }
}
