package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutlab.io.internal.Hashes;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Each solver here first reports a plan of cost 80, and then misbehaves. */
@EnabledOnOs(OS.LINUX)
class IsolationTest extends LabTest {
    private Lab.Output output;

    private Map<String, Map<String, String>> run(String acts, String... limits) throws Exception {
        lab.instance("a", 1, 40);
        lab.experiment("instances: a.json", "solvers: actor:act=" + acts, String.join("\n", limits));
        assertThat(lab.run("--jobs", "2", "--no-report").code()).isZero();
        output = lab.report();
        assertThat(Trees.list(lab.temp)).isEmpty();
        return lab.csv("runs.csv").stream()
                .collect(Collectors.toMap(row -> row.get("solver").replace("actor:act=", ""), row -> row));
    }

    private String log(Map<String, String> row) {
        return TextFiles.read(lab.out.resolve("runs/" + row.get("run") + ".log"));
    }

    private JsonNode record(Map<String, String> row) {
        return Json.read(lab.out.resolve("runs/" + row.get("run") + ".json"));
    }

    private static boolean bothBegan(Map<String, Map<String, String>> rows) {
        return rows.values().stream().noneMatch(row -> row.get("cost").isEmpty())
                && rows.get("freeze").get("message").contains("JVM");
    }

    @Test
    void solversThatHangAreKilledAndKeepTheirPlan() throws Exception {
        Map<String, Map<String, String>> rows = run("hang|freeze", "timeLimit: 1");
        // On a busy core, so short a limit can end a run before its solver has begun.
        for (int limit = 4; limit <= 64 && !bothBegan(rows); limit *= 4) {
            rows = run("hang|freeze", "timeLimit: " + limit);
        }
        assertThat(rows.get("hang")).containsEntry("status", "killed").containsEntry("cost", "80");
        assertThat(rows.get("freeze"))
                .containsEntry("status", "killed")
                .containsEntry("cost", "80")
                .containsEntry("message", "the JVM did not stop in time");
        assertThat(output.code()).isZero();
    }

    @Test
    void solversThatCrashKeepTheirPlanAndLog() throws Exception {
        Map<String, Map<String, String>> rows =
                run("throw|exit|segfault|refuse|die|late-crash|flood", "timeLimit: 120");
        for (String act : List.of("throw", "exit", "segfault", "refuse")) {
            assertThat(rows.get(act)).as(act).containsEntry("status", "error").containsEntry("cost", "80");
        }
        assertThat(log(rows.get("throw"))).contains("ArithmeticException: a fault of the solver's", "Actor.act");
        assertThat(log(rows.get("segfault"))).contains("SIGSEGV");
        assertThat(rows.get("refuse").get("message")).contains("not for this solver");
        assertThat(rows.get("die")).containsEntry("status", "killed").containsEntry("cost", "80");
        assertThat(lab.starts()).filteredOn(start -> start.contains("die")).hasSize(3);

        assertThat(rows.get("late-crash")).containsEntry("status", "error").containsEntry("cost", "60");
        List<Double> trace = record(rows.get("late-crash"))
                .path("trace")
                .valueStream()
                .filter(point -> point.path(1).isNumber())
                .map(point -> point.path(1).asDouble())
                .toList();
        assertThat(trace)
                .startsWith(-20.0)
                .endsWith(-40.0)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .hasSizeBetween(100, 3000);

        assertThat(rows.get("flood")).containsEntry("status", "feasible");
        assertThat(log(rows.get("flood")))
                .containsSubsequence("first words", "bytes left out", "last words\n")
                .hasSizeLessThan(300_000);
        assertThat(output.code()).isZero();
        assertThat(output.err()).contains("5 runs ended with the status error");
    }

    @Test
    void memoryOfEveryKindCounts() throws Exception {
        Map<String, Map<String, String>> rows =
                run("heap|native|greedy-child|solve", "timeLimit: 120", "memoryLimit: 256");
        for (String act : List.of("heap", "native", "greedy-child")) {
            assertThat(rows.get(act))
                    .as(act)
                    .containsEntry("status", "out_of_memory")
                    .containsEntry("cost", "80");
        }
        assertThat(Double.parseDouble(rows.get("native").get("peak_memory_mb"))).isGreaterThan(256);
        assertThat(rows.get("solve")).containsEntry("status", "optimal").containsEntry("cost", "40");
    }

    @Test
    void solversThatLieAreInvalidAndFailTheCommand() throws Exception {
        Map<String, Map<String, String>> rows = run("bad-plan|bad-bound|deny", "timeLimit: 120");
        assertThat(rows).hasSize(3);
        // Against the simple bound of 10, a cost of 80 is 700 % too high.
        rows.values()
                .forEach(row -> assertThat(row)
                        .containsEntry("status", "invalid")
                        .containsEntry("cost", "80")
                        .containsEntry("gap", "700"));
        assertThat(List.of(output, lab.run())).allSatisfy(command -> {
            assertThat(command.code()).isEqualTo(1);
            assertThat(command.err()).contains("failed check", "too good to be true");
        });
    }

    @Test
    void stopAfterEndsARunAtItsPlanAndTheRecordSaysHowItWasMade() throws Exception {
        Map<String, String> row =
                run("wait", "timeLimit: 3600", "stopAfter: 0", "seeds: [7]").get("wait");
        assertThat(row)
                .containsEntry("cost", "80")
                .containsEntry("stop_after", "0")
                .containsEntry("variables", "7");
        JsonNode record = record(row);
        assertThat(record.path("parameters").toString())
                .isEqualTo("{\"act\":\"wait\",\"depth\":\"1\",\"loud\":\"false\"}");
        assertThat(record.path("seed").asInt()).isEqualTo(7);
        assertThat(record.at("/task/instance/hash").asText()).isEqualTo(Hashes.of(lab.root.resolve("a.json")));
        assertThat(record.at("/environment/jvm").asText())
                .contains(Runtime.version().toString());
        assertThat(record.at("/environment/libraries").toString()).contains("picocli-4.", "toy_plugin");
        assertThat(record.at("/environment/commit").asText()).matches("[0-9a-f]{40}(-dirty)?|unknown");
    }
}
