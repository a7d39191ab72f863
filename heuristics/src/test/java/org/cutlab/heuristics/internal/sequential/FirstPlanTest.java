package org.cutlab.heuristics.internal.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Variant;
import org.cutlab.core.Budget;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Result;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.testkit.internal.PatientRun;
import org.junit.jupiter.api.Test;

class FirstPlanTest {
    private static void assertHasAPlan(String file, String parameters, double seconds) {
        Coil coil = new Coil();
        Instance instance = coil.read(Path.of("../instances/suites", file), ReadOptions.defaults())
                .as(Variant.FF);
        Result<Plan> result = PatientRun.solve(
                coil,
                instance,
                SolverSpec.of(new SequentialSolver(), parameters),
                Budget.ofSeconds(seconds),
                0,
                progress -> {});
        assertThat(result.status()).as(result.message()).isEqualTo(Status.FEASIBLE);
    }

    /** With this limit SCIP passes the stall count on the levels of this instance before it has any solution. */
    @Test
    void aStepWithoutAStartSearchesOnUntilItsFirstSolution() {
        assertHasAPlan("generated/n08-02.json", "greedy=false,stall=1", 120);
    }

    @Test
    void aPlantHasAPlanWithoutGreedyStarts() {
        assertHasAPlan("plants/plant-047.json", "greedy=false", 300);
    }
}
