package org.cutlab.models.cp;

import java.util.List;
import org.cutlab.testkit.SolverContract;

class OtherChoicesContractTest extends SolverContract {
    @Override
    protected List<String> solvers() {
        return List.of(
                "cp-sr:engine=cpsat",
                "cp-co:engine=cpsat",
                "cp-st:engine=cpsat",
                "cp-it:engine=cpsat",
                "cp-sr:search=generic");
    }

    @Override
    protected double seconds() {
        return 0.3;
    }
}
