package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.io.internal.Json;
import org.junit.jupiter.api.Test;

class ResumeTest extends LabTest {
    private String toDo(String... lines) throws Exception {
        lab.experiment(lines);
        return lab.run("--dry-run").out();
    }

    @Test
    void onlyWhatIsNewRunsAndWhatChangedIsNotMixedIn() throws Exception {
        lab.instance("a", 1, 40);
        lab.experiment("instances: '*.json'", "solvers: actor", "timeLimit: 60");
        lab.run("--no-report");
        lab.instance("b", 1, 50);
        lab.experiment("instances: '*.json'", "solvers: ['actor:act=settle', 'actor:depth=1']", "timeLimit: 60");
        assertThat(lab.run("--no-report", "--jobs", "2").err()).contains("4 runs: 1 finished, 3 to do");
        assertThat(lab.starts()).hasSize(4);

        lab.instance("b", 1, 30);
        lab.experiment("instances: '*.json'", "solvers: actor", "timeLimit: 60");
        assertThat(lab.run("--no-report").err()).contains("2 runs: 1 finished, 1 to do");
        assertThat(lab.report().code()).isZero();
        assertThat(lab.csv("runs.csv"))
                .extracting(row -> row.get("instance") + " " + row.get("cost"))
                .containsExactly("a 40", "b 30");

        String same = "instances: '*.json'\nsolvers: actor";
        assertThat(toDo(same, "timeLimit: 60.0", "threads: 1", "slurm: {partition: other}"))
                .contains(" 0 to do");
        for (String change :
                List.of("memoryLimit: 4000", "threads: 2", "stopAfter: 5", "seeds: [2]", "variants: [odd]")) {
            assertThat(toDo(same, "timeLimit: 60", change)).as(change).contains(" 2 to do");
        }
        assertThat(toDo(same, "timeLimit: 61")).contains(" 2 to do");

        lab.experiment(same, "timeLimit: 60");
        lab.buildPlugin("2");
        assertThat(lab.run("--dry-run").out()).contains(" 2 to do");
    }

    @Test
    void retryRepeatsFailedRunsAndADamagedRecordIsRedone() throws Exception {
        lab.instance("a", 1, 40);
        lab.experiment("instances: a.json", "solvers: actor:act=flaky|solve", "timeLimit: 60");
        lab.run("--no-report", "--jobs", "2");
        assertThat(lab.status())
                .contains("2 of 2 runs finished", "1  error", "1  optimal", "a plain actor:act=flaky seed 1: error");
        assertThat(lab.run("--no-report").err()).contains(" 0 to do");

        lab.go();
        lab.run("--retry", "--no-report");
        assertThat(lab.starts()).hasSize(3);
        Folder folder = new Folder(lab.out);
        Files.writeString(folder.recordFile(folder.manifest().tasks().get(1)), "{\"format\": 1, \"ru");
        assertThat(lab.run("--no-report").code()).isZero();
        assertThat(lab.report().code()).isZero();
        assertThat(lab.csv("runs.csv"))
                .extracting(row -> row.get("status") + " " + row.get("attempt"))
                .containsExactly("feasible 2", "optimal 1");
    }

    @Test
    void aCoilRunLoadsItsEngineAndItsRecordIsAResultFile() throws Exception {
        Path instance = Path.of("../instances/suites/generated/n04-02.json").toAbsolutePath();
        lab.experiment("instances: ['" + instance + "']", "solvers: first-fit", "timeLimit: 120");
        Lab.Output output = Lab.cutlab("run", lab.root.resolve("study.yaml").toString(), "--out", lab.out.toString());
        assertThat(output.code()).as(output.err()).isZero();
        assertThat(output.out()).contains("Gap (%), ffms", "Run time (s), ffms");
        assertThat(lab.csv("runs.csv").get(0))
                .containsEntry("status", "feasible")
                .containsKeys(
                        "instance",
                        "variant",
                        "solver",
                        "seed",
                        "objective",
                        "cost",
                        "bound",
                        "gap",
                        "thesis_gap",
                        "build_seconds",
                        "first_plan_seconds",
                        "best_plan_seconds",
                        "seconds",
                        "peak_memory_mb",
                        "variables",
                        "constraints");
        Path record = lab.records().keySet().iterator().next();
        assertThat(Lab.cutlab("check", instance.toString(), record.toString()).code())
                .isZero();
        assertThat(Json.read(record).at("/environment/libraries").toString()).contains("ortools-java-9.");
    }
}
