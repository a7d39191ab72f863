package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.core.internal.process.Tool;
import org.cutlab.experiments.internal.cli.Main;
import org.cutlab.experiments.internal.runner.Jvm;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MiniZinc, CBC and the examples for them. It needs what {@code .ci/minizinc} installs, and {@code mvn verify} does not run it. */
class OutsideEnginesIT {
    private static final String EXAMPLES = "../examples/outside/";

    /** In ffms the reference has 68.8152 for it, and 69.5152 with whole lengths. */
    private static final String TINY = "../testkit/src/main/resources/org/cutlab/testkit/tiny/tiny-01.json";

    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private JsonNode solve(String instance, String spec, String... options) {
        Lab.cutlab(Stream.concat(
                        Stream.of("solve", instance, "--solver", spec, "--out", file("r.json")), Stream.of(options))
                .toArray(String[]::new));
        return Json.read(folder.resolve("r.json"));
    }

    private JsonNode solveOwn(String model, String spec) {
        TextFiles.write(folder.resolve("coil-data.mzn"), example("coil-data.mzn"));
        TextFiles.write(folder.resolve("mine.mzn"), model);
        return solve(TINY, spec, "--plugin", file("mine.mzn"));
    }

    private static String example(String name) {
        return TextFiles.read(Path.of(EXAMPLES + name));
    }

    private static void assertEnds(JsonNode result, String status, double objective) {
        assertThat(result.path("status").asText())
                .as(result.path("message").asText())
                .isEqualTo(status);
        assertThat(result.path("objective").asDouble()).isCloseTo(objective, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "cp-co, gecode, grid_optimal, 69.5152",
        "cp-it, gecode, grid_optimal, 69.5152",
        "cp-st, gecode, grid_optimal, 69.5152",
        "cp-sr, gecode, grid_optimal, 69.5152",
        "cp-co, coin-bc, grid_optimal, 69.5152",
        "mip-co, coin-bc, optimal, 68.8152",
        "mip-as, coin-bc, optimal, 68.8152"
    })
    void eachFormulationProvesTheOptimum(String solver, String backend, String status, double objective) {
        assertEnds(
                solve(TINY, solver + ":engine=minizinc,backend=" + backend, "--time-limit", "600"), status, objective);
    }

    @Test
    void aPlanArrivesWhileTheSearchGoesOn() {
        JsonNode result = solve(
                "../instances/suites/generated/n04-01.json",
                "cp-co:engine=minizinc",
                "--stop-after",
                "0",
                "--time-limit",
                "600");
        assertThat(result.path("status").asText()).isEqualTo("feasible");
        assertThat(result.path("seconds").asDouble()).isLessThan(300);
    }

    @Test
    void aCoarseObjectiveIsNamedInTheResult() {
        assertThat(solve("../instances/suites/generated/n16-01.json", "cp-co:engine=minizinc", "--time-limit", "4")
                        .path("message")
                        .asText())
                .contains("the objective is rounded by up to");
    }

    @Test
    void anUnknownBackendIsNamedBesideThoseThatThereAre() {
        assertThat(solve(TINY, "cp-co:engine=minizinc,backend=nothing")
                        .path("message")
                        .asText())
                .contains("no solver 'nothing'", "gecode");
    }

    @Test
    void withoutMiniZincTheUserLearnsWhatToInstall() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Jvm.executable(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                TINY,
                "--solver",
                "cp-co:engine=minizinc");
        builder.environment().put("PATH", folder.toString());
        assertThat(Lab.finish(builder.start()).out()).contains("minizinc is not on the PATH", "apt install minizinc");
    }

    @Test
    void aModelProvesOnlyWhatItSaysThatItAdmits() {
        assertEnds(solveOwn(example("levels.mzn"), "mine"), "grid_optimal", 69.5152);
        assertEnds(solveOwn(example("levels.mzn").replace("% cutlab claims: grid", ""), "mine"), "feasible", 69.5152);
        assertThat(solveOwn(example("levels.mzn").replace("claims: grid", "claims: none") + "constraint false;", "mine")
                        .path("status")
                        .asText())
                .isEqualTo("unknown");
    }

    @Test
    void aModelMayHaveRealLengths() {
        TextFiles.write(folder.resolve("i.json"), """
   {"orders": [{"id": "o", "width": 4, "minLength": 5, "maxLength": 9, "minArea": 20, "maxArea": 33}],
    "stocks": [{"id": "s", "width": 5, "length": 9}]}
   """);
        TextFiles.write(folder.resolve("one.mzn"), """
   % cutlab claims: real
   array[1..1] of float: real_stock_cost;
   array[1..1, 1..1] of float: real_area_cost;
   array[1..1, 1..1, 1..1] of int: items = array3d(1..1, 1..1, 1..1, [1]);
   array[1..1, 1..1] of var 5.0..9.0: level_length;
   constraint 4 * level_length[1, 1] <= 33;
   solve minimize real_stock_cost[1] + real_area_cost[1, 1] * 4 * level_length[1, 1];
   """);
        assertEnds(
                solve(file("i.json"), "one:backend=coin-bc", "--plugin", file("one.mzn")),
                "optimal",
                0.3 * 45 - 0.7 * 33);
    }

    @Test
    void aFaultInAModelIsNamed() {
        assertThat(solveOwn("int: n_orders;\nvar 1..2 x;", "mine")
                        .path("message")
                        .asText())
                .contains("mine.mzn, line 2", "syntax error");
        assertThat(solveOwn("int: n_order; solve satisfy;", "mine")
                        .path("message")
                        .asText())
                .contains("n_order'", "n_orders");
        assertThat(solveOwn("var 1..2: x; solve satisfy;", "mine")
                        .path("message")
                        .asText())
                .contains("undefined identifier", "items");
    }

    @Test
    void minizincAloneReadsTheExportedModelAndTheConvertedData() {
        Lab.cutlab("export", TINY, "--solver", "cp-co", "--out", file("m.mzn"));
        Lab.cutlab("convert", TINY, "--out", file("x.dzn"));
        for (List<String> files : List.of(List.of(file("m.mzn")), List.of(EXAMPLES + "levels.mzn", file("x.dzn")))) {
            assertThat(Tool.run(Stream.concat(
                                    Stream.of("minizinc", "--solver", "gecode", "--output-objective"), files.stream())
                            .toList()))
                    .contains("_objective = 695152;", "==========");
        }
    }

    @ParameterizedTest
    @CsvSource({"mip-co, m.mps", "mip-as, m.lp"})
    void aSolutionOfCbcComesBack(String solver, String model) {
        Lab.cutlab("export", TINY, "--solver", solver, "--out", file(model));
        Tool.run(List.of("cbc", file(model), "solve", "solution", file("m.sol")));
        assertThat(Lab.cutlab("import", TINY, file("m.sol"), "--solver", solver, "--out", file("r.json"))
                        .err())
                .isEmpty();
        assertEnds(Json.read(folder.resolve("r.json")), "feasible", 68.8152);
    }

    @Test
    void theExampleExperimentRuns() throws IOException {
        Lab.Output ran = Lab.cutlab(
                "run",
                EXAMPLES + "compare.yaml",
                "--plugin",
                EXAMPLES + "levels.mzn",
                "--plugin",
                EXAMPLES + "greedy.yaml",
                "--out",
                file("runs"),
                "--jobs",
                "2");
        assertThat(ran.code()).as(ran.err()).isZero();
        assertThat(Lab.csv(folder.resolve("runs/runs.csv")))
                .filteredOn(row -> !row.get("objective").isEmpty())
                .extracting(row -> row.get("solver"))
                .contains("levels", "greedy");
    }

    /** A script stands in for PackingSolver, with a certificate of two stocks alike that each have a level of two items. */
    @Test
    void theAdapterReadsPackingSolversCertificate() {
        TextFiles.write(folder.resolve("i.json"), """
   {"orders": [{"id": "o", "width": 2.5, "minLength": 8, "maxLength": 8, "minArea": 80, "maxArea": 80}],
    "stocks": [{"id": "s", "width": 6, "length": 10, "count": 3}]}
   """);
        TextFiles.write(folder.resolve("solver"), """
   #!/bin/sh
   grep -qx 25,80,4 items.csv && grep -qx 60,100,3 bins.csv || exit 1
   printf '%s\\n' PLATE_ID,COPIES,NODE_ID,X,Y,WIDTH,HEIGHT,TYPE,CUT,PARENT 0,2,0,0,0,60,100,0,0, 0,2,1,0,0,60,80,-2,1,0 \\
     0,2,2,0,0,25,80,0,2,1 0,2,3,25,0,25,80,0,2,1 0,2,4,50,0,10,80,-1,2,1 0,2,5,0,80,60,20,-3,1,0 >certificate.csv
   """);
        assertThat(folder.resolve("solver").toFile().setExecutable(true)).isTrue();
        assertEnds(
                solve(
                        file("i.json"),
                        "packingsolver:binary=" + file("solver"),
                        "--plugin",
                        EXAMPLES + "packingsolver.yaml"),
                "feasible",
                0.3 * 120 - 0.7 * 80);
    }
}
