package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutlab.experiments.internal.cli.Invocation.EXAMPLE;
import static org.cutlab.experiments.internal.cli.Invocation.RESULT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    private Invocation replay(Path instance, Object... more) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of("solve", instance, "--plugin", Invocation.plugin(folder), "--solver", "replay"),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void writesAResultThatChecksACutListAndADrawing() throws IOException {
        Path result = folder.resolve("new folder/r.json");
        Invocation solve = replay(
                EXAMPLE,
                "--start",
                RESULT,
                "--out",
                result,
                "--out",
                folder.resolve("r.csv"),
                "--draw",
                folder.resolve("r.html"));
        assertThat(solve.exit()).isZero();
        assertThat(solve.out()).contains("status feasible", "objective -1390.9825", "cost 6659.0175", "thesis gap");
        assertThat(solve.err()).containsPattern("plan +bound +gap\\s+[\\d.]+ +-1390.9825 ");
        assertThat(Invocation.of("check", EXAMPLE, result).exit()).isZero();
        assertThat(Files.readAllLines(folder.resolve("r.csv")))
                .containsExactly(
                        "cut,stock,stockWidth,stockLength,level,start,length,order,width,items,treatment",
                        "1,s1,44,400,1,0,100,o1,12.5,3,t1",
                        "1,s1,44,400,2,100,100,o1,12.5,3,t1",
                        "1,s1,44,400,3,200,83.5,o1,12.5,2,t1");
        assertThat(folder.resolve("r.html"))
                .content(StandardCharsets.UTF_8)
                .startsWith("<!DOCTYPE html>")
                .contains("Stock s1, 44 wide and 400 long");
    }

    @ParameterizedTest
    @CsvSource({"12.5, unknown, status unknown, false", "45, infeasible, order o1 is wider, true"})
    void writesTheResultWithoutAPlanToo(String width, String status, String said, boolean drawsAPartialPlan)
            throws IOException {
        Path result = folder.resolve("r.json");
        Invocation solve = replay(
                Invocation.edited(EXAMPLE, folder, "12.5", width), "--out", result, "--draw", folder.resolve("r.svg"));
        assertThat(solve.exit()).isEqualTo(3);
        assertThat(solve.out()).contains(said);
        assertThat(Json.read(result).path("status").asText()).isEqualTo(status);
        assertThat(Files.exists(folder.resolve("r.svg"))).isEqualTo(drawsAPartialPlan);
    }

    @Test
    void refusesBadInput() throws IOException {
        Invocation.of("solve", "none.json").assertRefused("none.json: no such file");
        Invocation.of("solve", EXAMPLE, "--solver", "frist-fit").assertRefused("did you mean 'first-fit'?");
        Invocation.of("solve", EXAMPLE, "--solver", "first-fit:depth=2").assertRefused("unknown parameter 'depth'");
        Invocation.of("solve", EXAMPLE, "--plugin", EXAMPLE).assertRefused("not a jar file");
        Invocation.of("solve", EXAMPLE, "--solver", "first-fit", "--start", RESULT)
                .assertRefused("cannot start from a plan");
        replay(EXAMPLE, "--variant", "fms").assertRefused("unknown variant 'fms'");
        replay(EXAMPLE, "--time-limit", "-1").assertRefused("time limit");
        replay(Invocation.edited(EXAMPLE, folder, "12.5", "-12.5")).assertRefused("(o1): width must be positive");
        replay(EXAMPLE, "--start", Invocation.edited(RESULT, folder, "83.5", "70"))
                .assertRefused("not a valid plan", "level 3");
    }

    @Test
    void refusesItsOutputsBeforeSolving() throws IOException {
        Path instance = Files.copy(EXAMPLE, folder.resolve("i.json"));
        Path tables = folder.resolve("tables");
        Invocation.of("convert", instance, "--out", tables);
        replay(instance, "--out", folder.resolve("./i.json")).assertRefused("would overwrite");
        replay(tables, "--out", tables.resolve("Orders.csv")).assertRefused("would overwrite");
        replay(instance, "--out", folder.resolve("a.svg"), "--draw", folder.resolve("a.svg"))
                .assertRefused("would overwrite");
        replay(instance, "--out", instance.resolve("r.json")).assertRefused("is not a folder");
        replay(instance, "--out", folder).assertRefused("it is a folder");
        replay(instance, "--out", folder.resolve("x".repeat(300))).assertRefused("cannot be written");
        replay(instance, "--draw", folder.resolve("r.png")).assertRefused(".html or .svg");
        assertThat(instance).hasSameBinaryContentAs(EXAMPLE);
    }

    /** That device can be opened, and is full on writing. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatFailsLosesNeitherTheOthersNorThePlan() throws IOException {
        Path left = folder.resolve("left.csv");
        Path drawing = folder.resolve("r.svg");
        Invocation solve =
                replay(EXAMPLE, "--start", RESULT, "--out", "/dev/full", "--leftovers", left, "--draw", drawing);
        assertThat(solve.exit()).isEqualTo(2);
        assertThat(solve.err()).contains("/dev/full: cannot be written");
        assertThat(List.of(left, drawing)).allMatch(Files::isRegularFile);
        Path kept = Path.of(solve.err().replaceFirst("(?s).*is kept in (.*?); .*", "$1"));
        assertThat(Invocation.of("check", EXAMPLE, kept).out()).contains("-1390.9825");
        Files.delete(kept);

        Path result = folder.resolve("r.json");
        assertThat(replay(EXAMPLE, "--start", RESULT, "--out", "/dev/full", "--out", result)
                        .err())
                .contains("is kept in " + result);
    }

    @Test
    void aCrashIsOneLineThatSaysWhereTheTraceIs() throws IOException {
        Invocation solve = Invocation.of(
                "solve",
                EXAMPLE,
                "--plugin",
                Invocation.plugin(folder),
                "--solver",
                "replay:crash=true",
                "--start",
                RESULT);
        assertThat(solve.exit()).isEqualTo(1);
        assertThat(solve.out()).contains("status error", "objective -1390.9825");
        assertThat(solve.err())
                .doesNotContain("\tat ")
                .containsOnlyOnce("error: crashed with java.lang.IllegalStateException: as asked");
        Path trace = Path.of(solve.err().replaceFirst("(?s).*saved in ", "").strip());
        assertThat(trace).content(StandardCharsets.UTF_8).contains("Replay.solveFrom");
        Files.delete(trace);
    }

    @Test
    void smallFiguresKeepTheirDigitsAndAreCheckedToThem() {
        Path instance = Path.of("src/test/claims/cpsat-bound-tiny-costs.json");
        Path result = folder.resolve("r.json");
        assertThat(Invocation.of("solve", instance, "--out", result).out()).contains("objective 0.000000000365400");
        assertThat(Invocation.of("check", instance, result).exit()).isZero();
        TextFiles.write(result, Json.format(Json.read(result).put("bound", 7.2e-10)));
        assertThat(Invocation.of("check", instance, result).out()).contains("lies above the plan's objective");
    }
}
