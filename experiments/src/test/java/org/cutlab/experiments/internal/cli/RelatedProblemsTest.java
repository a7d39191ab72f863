package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three related problems through the commands, which know none of them. */
class RelatedProblemsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"woodboard, 5, svc:iterations=3", "precast, 50, subset-sum", "glulam, 3, hierarchical"})
    void generateSolveCheckDrawAndReport(String problem, int size, String solver) {
        Path instance = Path.of(Invocation.of(
                        "generate", "--problem", problem, "--size", size, "--count", 1, "--out", folder.resolve("in"))
                .out()
                .strip());
        Path result = folder.resolve("result.json");
        assertThat(Invocation.of(
                                "solve",
                                instance,
                                "--solver",
                                solver,
                                "--out",
                                result,
                                "--draw",
                                folder.resolve("plan.svg"))
                        .exit())
                .isZero();
        assertThat(Invocation.of("check", instance, result).out()).startsWith("valid");
        assertThat(TextFiles.read(folder.resolve("plan.svg"))).startsWith("<svg");
        TextFiles.write(
                folder.resolve("study.yaml"), "instances: in/*.json\nsolvers: '" + solver + "'\ntimeLimit: 60\n");
        Invocation run = Invocation.of("run", folder.resolve("study.yaml"), "--out", folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(TextFiles.read(folder.resolve("out/runs.csv")))
                .contains("," + Numbers.plain(Json.read(result).get("objective").asDouble()) + ",");
    }

    @Test
    void aPartialPlanIsWrittenAndDrawnButIsNoPlan() {
        Path instance = folder.resolve("short.json");
        TextFiles.write(instance, """
                {"problem": "woodboard", "parts": [{"id": "door", "length": 5, "height": 10, "demand": 5}],
                 "boards": [{"id": "b", "length": 10, "height": 10, "count": 2}]}
                """);
        Path result = folder.resolve("result.json");
        Invocation solve = Invocation.of("solve", instance, "--out", result);
        assertThat(solve.exit()).isEqualTo(3);
        assertThat(solve.out()).contains("status infeasible", "the boards run out");
        assertThat(Invocation.of("check", instance, result))
                .extracting(Invocation::exit, Invocation::out)
                .containsExactly(
                        1,
                        "partial: the plan leaves demand unmet, and keeps every other rule" + System.lineSeparator());
        assertThat(Invocation.of("draw", instance, result, "--out", folder.resolve("plan.svg"))
                        .exit())
                .isZero();
        assertThat(TextFiles.read(folder.resolve("plan.svg"))).contains("(partial plan)");
        TextFiles.write(folder.resolve("study.yaml"), "instances: short.json\nsolvers: svc\ntimeLimit: 60\n");
        assertThat(Invocation.of("run", folder.resolve("study.yaml"), "--out", folder.resolve("out"))
                        .exit())
                .isZero();
        assertThat(TextFiles.read(folder.resolve("out/runs.csv"))).contains(",infeasible,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"woodboard", "precast", "glulam"})
    void whatThisReleaseStoredStillOpens(String problem) {
        Invocation check = Invocation.of(
                "check",
                Invocation.STORED.resolve(problem + ".json"),
                Invocation.STORED.resolve(problem + "-result.json"));
        assertThat(check.out()).startsWith("valid");
    }
}
