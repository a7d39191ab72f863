package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An honest run has a plan of cost 60, that is of objective -40, for an instance whose optimum is 50. */
class ClaimsTest extends LabTest {
    private Stored stored;
    private InstanceRef instance;
    private Path honest;

    @BeforeEach
    void storeHonestRun() {
        stored = new Stored(lab.out, 10);
        instance = stored.instance("g", "p", 4, 50);
        honest = stored.run(instance, "honest", 1, Status.FEASIBLE, 30, 1, 60);
    }

    private List<Map<String, String>> failsWith(String text) throws IOException {
        Lab.Output output = lab.report();
        assertThat(output.code()).isEqualTo(1);
        assertThat(output.err().lines().findFirst().orElseThrow())
                .startsWith("failed check: ")
                .contains(text);
        assertThat(TextFiles.read(lab.out.resolve("report.html"))).containsSubsequence("Failed checks", "<table>");
        return lab.csv("runs.csv");
    }

    @Test
    void aBoundAboveAnotherRunsPlanIsNotUsed() throws IOException {
        stored.run(instance, "liar", 1, Status.FEASIBLE, 70, 1, 90);
        assertThat(failsWith("liar seed 1: claims the bound -30, but honest (seed 1) has a plan with objective -40"))
                .extracting(row -> row.get("status") + " " + row.get("bound") + " " + row.get("gap"))
                .containsExactly("feasible -70 100", "invalid  200");
    }

    @Test
    void twoOptimaDiffer() throws IOException {
        stored.run(instance, "exact", 1, Status.OPTIMAL, 50, 1, 50);
        stored.run(instance, "liar", 1, Status.OPTIMAL, 55, 1, 55);
        assertThat(failsWith("claims the optimum -45, but exact (seed 1) has a different optimum, -50"))
                .extracting(row -> row.get("status"))
                .containsExactly("feasible", "optimal", "invalid");
    }

    /** Costs of 2e-9 and 3e-9 differ by far less than a millionth of the constant part, and by half of the cost. */
    @Test
    void aTinyCostIsHeldToItsOwnShare() throws IOException {
        InstanceRef tiny = stored.instance("g", "q", 4, 2e-9);
        stored.run(tiny, "honest", 1, Status.FEASIBLE, 0, 1, 2e-9);
        stored.run(tiny, "liar", 1, Status.OPTIMAL, 3e-9, 1, 3e-9);
        failsWith("claims the optimum -99.999999997, but honest (seed 1) has a plan with objective -99.999999998");
        stored.run(tiny, "liar", 1, Status.OPTIMAL, 2e-9, 1, 3e-9);
        failsWith("an optimum that its bound does not prove");
    }

    @Test
    void infeasibleStandsBesideAPlan() throws IOException {
        stored.run(instance, "liar", 1, Status.INFEASIBLE, Double.NaN);
        assertThat(failsWith("claims that there is no plan").get(1)).containsEntry("status", "invalid");
    }

    @Test
    void claimsAboutAGridAndRoundingContradictNothing() {
        stored.run(instance, "grid", 1, Status.GRID_INFEASIBLE, 10);
        stored.run(instance, "coarse", 1, Status.GRID_OPTIMAL, 10, 1, 70);
        stored.run(instance, "close", 1, Status.UNKNOWN, 60.00001);
        assertThat(lab.report().code()).isZero();
    }

    @Test
    void aStoredPlanIsCheckedAgain() throws IOException {
        stored.run(instance, "liar", 1, Status.FEASIBLE, 10, 1, 49);
        assertThat(failsWith("the checker refuses the stored plan: too good to be true")
                        .get(1))
                .containsEntry("status", "invalid")
                .containsEntry("objective", "")
                .containsEntry("first_plan_seconds", "");
    }

    @Test
    void anEditedRecordIsFoundOut() throws IOException {
        ObjectNode record = Json.read(honest);
        TextFiles.write(honest, Json.format(record.deepCopy().put("objective", -45)));
        assertThat(failsWith("the record gives the objective -45, but its plan has -40")
                        .get(0))
                .containsEntry("objective", "-40");
        TextFiles.write(honest, Json.format(record.deepCopy().put("status", "optimal")));
        failsWith("an optimum that its bound does not prove");
        TextFiles.write(honest, Json.format(record.deepCopy().putNull("plan")));
        failsWith("claims a plan but holds none");
        TextFiles.write(honest, "{");
        assertThat(failsWith("the record is damaged")).isEmpty();
    }

    @Test
    void anEditedInstanceIsRefused() {
        Path copy = new Folder(lab.out).instanceFile(instance);
        TextFiles.write(copy, TextFiles.read(copy).replace("50", "40"));
        Lab.Output output = lab.report();
        assertThat(output.code()).isEqualTo(2);
        assertThat(output.err()).contains("the copy of p is missing or changed");
    }
}
