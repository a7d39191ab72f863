package org.cutlab.experiments;

import java.util.List;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Registry;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;
import org.cutlab.testkit.SolverContract;

/** The contract suite on every coil solver that the command line offers. */
class RegisteredSolversTest extends SolverContract {
    @Override
    protected List<String> solvers() {
        return Registry.load().solvers(new Coil()).stream().map(Solver::name).toList();
    }

    @Override
    protected boolean takes(SolverSpec<Instance, Plan> spec, Instance instance) {
        return !spec.solver().name().equals("mip-arcflow")
                || instance.orders().stream().allMatch(order -> order.minLength() == order.maxLength());
    }

    @Override
    protected double seconds() {
        return 0.5;
    }
}
