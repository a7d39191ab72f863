package org.example.plain;

import com.google.ortools.Loader;
import java.util.List;
import org.cutlab.testkit.SolverContract;
import org.junit.jupiter.api.BeforeAll;

class PlainLevelsTest extends SolverContract {
    /** Unpacking the engine can take longer than the contract's deadlines. */
    @BeforeAll
    static void loadEngine() {
        Loader.loadNativeLibraries();
    }

    @Override
    protected List<String> solvers() {
        return List.of("plain-levels");
    }
}
