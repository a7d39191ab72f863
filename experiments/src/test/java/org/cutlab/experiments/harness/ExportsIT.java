package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.cutlab.core.internal.process.Tool;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models in millimetres go to CBC and HiGHS, and the solutions come back. It needs what {@code .ci/exports} installs, and {@code mvn verify} does not run it. */
class ExportsIT {
    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @ParameterizedTest
    @CsvSource({"export-digits, mip-co", "export-digits, mip-as", "millimetres, mip-co", "millimetres, mip-as"})
    void bothEnginesReachTheOptimumOfSolveFromBothFormats(String name, String solver) {
        String instance = "src/test/claims/" + name + ".json";
        Lab.cutlab("solve", instance, "--solver", solver, "--out", file("solved.json"));
        JsonNode solved = Json.read(folder.resolve("solved.json"));
        assertThat(solved.path("status").asText()).isEqualTo("optimal");

        // Unless told otherwise, HiGHS stops at a gap of 0.01 % and leaves a log in the working folder.
        TextFiles.write(folder.resolve("highs.txt"), "mip_rel_gap = 0\nlog_file = " + file("highs.log") + "\n");
        for (String model : List.of(file("m.mps"), file("m.lp"))) {
            Lab.cutlab("export", instance, "--solver", solver, "--out", model);
            for (List<String> engine : List.of(
                    List.of("cbc", model, "solve", "solution", file("m.sol")),
                    List.of("highs", "--options_file", file("highs.txt"), "--solution_file", file("m.sol"), model))) {
                Trees.delete(folder.resolve("m.sol"));
                Tool.run(engine);
                Lab.Output imported =
                        Lab.cutlab("import", instance, file("m.sol"), "--solver", solver, "--out", file("r.json"));
                assertThat(imported.err()).as("%s", engine).isEmpty();
                assertThat(imported.code()).as("%s: %s", engine, imported.out()).isZero();
                assertThat(Json.read(folder.resolve("r.json")).path("cost").asDouble())
                        .as("%s", engine)
                        .isCloseTo(solved.path("cost").asDouble(), withinPercentage(1e-4));
            }
        }
    }
}
