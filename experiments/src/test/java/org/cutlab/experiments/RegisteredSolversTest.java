package org.cutlab.experiments;

import java.util.List;
import org.cutlab.coil.Coil;
import org.cutlab.core.Registry;
import org.cutlab.core.Solver;
import org.cutlab.testkit.SolverContract;

/** The contract suite on every coil solver that the command line offers. */
class RegisteredSolversTest extends SolverContract {
    @Override
    protected List<String> solvers() {
        return Registry.load().solvers(new Coil()).stream().map(Solver::name).toList();
    }

    @Override
    protected double seconds() {
        return 0.5;
    }
}
