package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cutlab.coil.Coil;
import org.cutlab.core.Registry;
import org.cutlab.experiments.internal.runner.Jvm;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulationCommandsTest {
    private static final Path TINY = Path.of("../testkit/src/main/resources/org/cutlab/testkit/tiny/tiny-02.json")
            .toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void rulesAreListedWithTheirKindsAndWhetherTheyApply() {
        assertThat(Invocation.of("rules", "mip-co:without=4.5a").out().lines())
                .contains(
                        "4.8d defining A level has at most maxPartitions items.",
                        "4.5a symmetry A stock's longer levels come first. (off in this setting)");
        Invocation.of("rules", "first-fit").assertRefused("has no named rules", "cp-sr");
        Invocation.of("rules", "mip-co:without=4.5z").assertRefused("4.5z", "4.5a");
    }

    @ParameterizedTest
    @CsvSource({"cp-co, Choco: ", "cp-co:engine=cpsat, CpSolverResponse"})
    void aVerboseRunShowsTheEnginesLogAndStoresItsNodes(String solver, String enginesWords) {
        Path result = folder.resolve("result.json");
        Invocation run = Invocation.of("solve", TINY, "--solver", solver, "--verbose", "--out", result);
        assertThat(run.err()).contains(enginesWords, " s] plan ");
        assertThat(Json.read(result).path("statistics").path("nodes").asLong()).isPositive();
        assertThat(Invocation.of("solve", TINY, "--solver", solver).err()).doesNotContain(enginesWords);
    }

    @Test
    void anExperimentKeepsEachRunsLogAndTabulatesItsStatistics() {
        Path study = folder.resolve("study.yaml");
        TextFiles.write(study, "instances: ['" + TINY + "']\nsolvers: [mip-co]\nvariants: [ff]\ntimeLimit: 60\n");
        assertThat(Invocation.of("run", study, "--out", folder.resolve("out")).exit())
                .isZero();
        assertThat(TextFiles.read(folder.resolve("out/runs.csv"))
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .contains(",nodes");
        assertThat(Trees.list(folder.resolve("out/runs")))
                .filteredOn(file -> file.toString().endsWith(".log"))
                .singleElement()
                .satisfies(log -> assertThat(log).content().contains(" s] plan ", "SCIP Status"));
    }

    /** Its scheduling costs span more digits than 32 bits hold. */
    @Test
    void anObjectiveThatWholeNumbersRoundCoarselyGetsAWarning() {
        Path large = Path.of("../instances/suites/generated/n16-01.json");
        String warning = "in whole numbers the objective is rounded by up to";
        assertThat(Invocation.of("export", large, "--solver", "cp-co", "--out", folder.resolve("m.mzn"))
                        .err())
                .contains("m.mzn: " + warning);
        assertThat(Invocation.of("convert", large, "--out", folder.resolve("large.dzn"))
                        .err())
                .contains("large.dzn: " + warning);
        assertThat(Invocation.of("export", TINY, "--solver", "cp-co", "--out", folder.resolve("m.mzn"))
                        .err())
                .isEmpty();
        assertThat(Invocation.of("convert", TINY, "--out", folder.resolve("tiny.dzn"))
                        .err())
                .isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theEnginesLoadFromTmpdirWhenJavasOwnFolderIsMissing() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Jvm.executable(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder.resolve("missing"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                "src/test/claims/export-digits.json",
                "--solver",
                "mip-co");
        builder.environment().put("TMPDIR", folder.toString());
        assertThat(builder.redirectErrorStream(true).start().getInputStream())
                .asString(StandardCharsets.UTF_8)
                .containsPattern("status +optimal");
        assertThat(folder).isEmptyDirectory();
    }

    /** A run's id comes from these, so a released experiment folder resumes without running anything again. */
    @ParameterizedTest
    @CsvSource({
        "cp-sr, engine+precision",
        "cp-co, engine+precision+symmetry",
        "mip-as, marriage+symmetry",
        "cp-sr:search=generic, engine+precision+search"
    })
    void laterParametersIdentifyARunOnlyWhenTheyAreSet(String spec, String names) {
        assertThat(Registry.load()
                        .solver(new Coil(), spec)
                        .parameters()
                        .identity()
                        .keySet())
                .containsExactlyInAnyOrder(names.split("[+]", -1));
    }
}
