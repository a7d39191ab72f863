package org.cutlab.models.internal.cp;

import java.util.List;
import org.cutlab.testkit.SolverContract;

class CpSatContractTest extends SolverContract {
    @Override
    protected List<String> solvers() {
        return List.of("cp-co:engine=cpsat", "cp-st:engine=cpsat", "cp-it:engine=cpsat");
    }

    @Override
    protected double seconds() {
        return 0.3;
    }
}
