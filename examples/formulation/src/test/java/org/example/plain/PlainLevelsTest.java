package org.example.plain;

import java.util.List;
import org.cutlab.testkit.SolverContract;

class PlainLevelsTest extends SolverContract {
    @Override
    protected List<String> solvers() {
        return List.of("plain-levels");
    }

    @Override
    protected double seconds() {
        return 0.3;
    }
}
