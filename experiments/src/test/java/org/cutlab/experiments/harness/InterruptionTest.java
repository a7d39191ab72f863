package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class InterruptionTest extends LabTest {
    private void experiment(String act, String seeds) {
        lab.instance("a", 1, 40);
        lab.experiment("instances: a.json", "solvers: actor:act=" + act, "timeLimit: 600", "seeds: " + seeds);
    }

    @Test
    void afterKillsAtRandomMomentsEachRunIsThereExactlyOnce() throws Exception {
        experiment("solve", "[1, 2, 3, 4, 5, 6, 7, 8]");
        Random random = new Random(5);
        Map<Path, String> finished = new HashMap<>();
        for (int round = 0; round < 6; round++) {
            int before = lab.starts().size();
            Process runner = lab.start("--jobs", "2", "--no-report");
            if (round > 0) {
                Lab.await("a run starts", () -> lab.starts().size() > before || !runner.isAlive());
            }
            Thread.sleep(random.nextInt(round == 0 ? 1000 : 150));
            List<ProcessHandle> children = lab.descendants(runner);
            // In turn: the runner alone, all at once, and the children a moment before the runner.
            if (round % 3 > 0) {
                children.forEach(ProcessHandle::destroyForcibly);
                Thread.sleep(round % 3 == 2 ? random.nextInt(300) : 0);
            }
            runner.destroyForcibly().waitFor();
            assertThat(lab.records()).containsAllEntriesOf(finished);
            finished.putAll(lab.records());
        }
        TextFiles.write(lab.out.resolve("runs/.00000000-0000-0000-0000-000000000000.partial"), "{\"format\": 1, \"ru");

        assertThat(lab.run("--jobs", "2", "--no-report").code()).isZero();
        assertThat(lab.report().code()).isZero();
        assertThat(lab.records()).hasSize(8).containsAllEntriesOf(finished);
        assertThat(Trees.list(lab.out.resolve("runs"))).as("records and logs").hasSize(16);
        assertThat(lab.csv("runs.csv"))
                .extracting(row -> row.get("seed") + " " + row.get("status"))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 8)
                        .mapToObj(seed -> seed + " optimal")
                        .toList());
        Lab.await(
                "no temporary file is left",
                () -> Trees.list(lab.temp).stream()
                        .allMatch(left -> Trees.list(left).stream()
                                .noneMatch(file -> file.endsWith("lock") || Files.isDirectory(file))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingOutlivesTheRunner(boolean forcibly) throws Exception {
        experiment("wait|freeze", "1");
        Process runner = lab.start("--jobs", "2");
        Lab.await(
                "a solver starts a process",
                () -> lab.starts().size() == 2
                        && runner.descendants()
                                .anyMatch(child ->
                                        child.info().command().orElse("").endsWith("sleep")));
        Lab.await("status sees the runs", () -> lab.status().contains("2  running"));

        List<ProcessHandle> children = lab.descendants(runner);
        if (forcibly) {
            runner.toHandle().destroyForcibly();
        } else {
            runner.toHandle().destroy();
            assertThat(Lab.finish(runner).err())
                    .contains("The same command resumes")
                    .doesNotContain("Exception");
        }
        Lab.await("every child ends", () -> children.stream().noneMatch(Lab::isRunning));
        Lab.await("no temporary file is left", () -> Trees.list(lab.temp).isEmpty());
        assertThat(lab.records()).isEmpty();
        assertThat(lab.status()).contains("0 of 2 runs finished", "2  not started");
    }

    @Test
    void twoRunnersShareTheWorkAndARebuildDoesNotReachThem() throws Exception {
        experiment("wait", "[1, 2, 3, 4]");
        Process first = lab.start();
        Process second = lab.start();
        Lab.await("both are at work", () -> lab.starts().size() == 2);
        Files.writeString(lab.plugin, "half a jar");
        lab.go();
        assertThat(List.of(Lab.finish(first), Lab.finish(second)))
                .allSatisfy(output -> assertThat(output.code()).as(output.err()).isZero());
        assertThat(lab.starts()).hasSize(4).doesNotHaveDuplicates();
        assertThat(lab.csv("runs.csv"))
                .extracting(row -> row.get("status"))
                .containsExactly("feasible", "feasible", "feasible", "feasible");
    }

    @Test
    void aFullDiskStopsTheExperimentAndLosesNothing() throws Exception {
        experiment("flood", "1");
        lab.run("--no-report");
        Map<Path, String> finished = lab.records();
        Folder folder = new Folder(lab.out);
        Task done = folder.manifest().tasks().get(0);
        Path log = folder.logFile(new Task(done.instance(), done.variant(), done.solver(), 2, done.limits()));
        Files.createSymbolicLink(log, Path.of("/dev/full"));
        experiment("flood", "[1, 2]");

        Lab.Output full = lab.run("--no-report");
        assertThat(full.code()).isEqualTo(2);
        assertThat(full.err()).contains(log + ": cannot be written").doesNotContain("Exception");
        assertThat(lab.records()).isEqualTo(finished);

        Files.delete(log);
        assertThat(lab.run("--no-report").code()).isZero();
        assertThat(lab.records()).hasSize(2).containsAllEntriesOf(finished);
    }
}
