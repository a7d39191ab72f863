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
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.junit.jupiter.api.Test;

class StallTest {
    /** With this limit SCIP passes the stall count on the levels of this instance before it has any solution. */
    @Test
    void aStepWithoutAStartSearchesOnUntilItsFirstSolution() {
        Coil coil = new Coil();
        Instance instance = coil.read(Path.of("../instances/suites/generated/n08-02.json"), ReadOptions.defaults())
                .as(Variant.FF);
        Result<Plan> result = Run.of(coil, instance, SolverSpec.of(new SequentialSolver(), "greedy=false,stall=1"))
                .stoppingAfter(0)
                .solve(Budget.ofSeconds(120));
        assertThat(result.status()).as(result.message()).isEqualTo(Status.FEASIBLE);
    }
}
