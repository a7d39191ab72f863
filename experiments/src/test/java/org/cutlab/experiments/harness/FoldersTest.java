package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.experiment.Experiment;
import org.cutlab.experiments.internal.plugins.Plugins;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldersTest extends LabTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/folders/format-1");

    @Test
    void mergedFoldersShareBoundsAndKeepLimitsAndNamesakesApart() throws IOException {
        Stored first = new Stored(lab.root.resolve("first"), 10);
        first.run(first.instance("g", "p", 4, 50), "a", 1, Status.FEASIBLE, 10, 1, 75);
        Stored again = new Stored(lab.root.resolve("again"), 10);
        again.run(again.instance("g", "p", 4, 50), "a", 1, Status.FEASIBLE, 10, 1, 70);
        Stored longer = new Stored(lab.root.resolve("longer"), 60);
        longer.run(longer.instance("g", "p", 4, 50), "a", 1, Status.OPTIMAL, 50, 1, 50);
        longer.run(longer.instance("h", "p", 4, 20), "a", 1, Status.FEASIBLE, 10, 1, 20);

        Lab.Output output = Lab.cutlab(
                "report",
                lab.root + "/first",
                lab.root + "/again",
                lab.root + "/longer",
                "--out",
                lab.out.toString(),
                "--plugin",
                lab.plugin.toString());
        assertThat(output.code()).isZero();
        assertThat(output.err()).contains("the experiments differ in their limits", "1 run left out");
        assertThat(lab.csv("runs.csv"))
                .extracting(row -> row.get("instance") + ", " + row.get("solver") + ", " + row.get("gap"))
                .containsExactly("g/p, a (10 s), 50", "g/p, a (60 s), 0", "h/p, a (60 s), 100");
    }

    @Test
    void anUnfinishedExperimentSaysSoAndOldTablesGo() throws IOException {
        Stored stored = new Stored(lab.out, 10);
        InstanceRef p = stored.instance("g", "p", 4, 50);
        stored.run(p, "a", 1, Status.FEASIBLE, 10, 1, 75);
        Path second = stored.run(p, "b", 1, Status.FEASIBLE, 10, 1, 60);
        lab.report();
        assertThat(lab.out.resolve("tables/wilcoxon-plain.tex")).exists();
        TextFiles.write(lab.out.resolve("tables/mine.tex"), "mine");

        Files.delete(second);
        assertThat(lab.report().err()).contains("1 of 2 runs have not finished");
        assertThat(lab.out.resolve("tables/wilcoxon-plain.tex")).doesNotExist();
        assertThat(lab.out.resolve("tables/mine.tex")).exists();
        assertThat(Trees.list(lab.out.resolve("plans")))
                .singleElement()
                .satisfies(file -> assertThat(file).content().contains("cost 75.0"));
    }

    @Test
    void instancesAreGroupedByTheirFolders() throws IOException {
        lab.instance("x/data/a", 1, 40);
        lab.instance("y/data/a", 2, 40);
        lab.instance("plants/a", 3, 40);
        lab.experiment("problem: toy", "instances: ['*/**/a.json', plants/a.json]", "solvers: actor", "timeLimit: 1");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {lab.plugin.toUri().toURL()})) {
            Experiment experiment = Experiment.read(
                    lab.root.resolve("study.yaml"),
                    new Plugins(List.of(), List.of(), Registry.load(loader)),
                    ReadOptions.defaults());
            assertThat(experiment.manifest().instances())
                    .extracting(InstanceRef::group)
                    .containsExactly("plants", "x/data", "y/data");
        }
    }

    /** Each stored folder was made by a release, and must never be made anew. The second has labels and a slitting line's fields. */
    @ParameterizedTest
    @ValueSource(strings = {"src/test/resources/folders/format-1", "src/test/stored/2026-12/folder"})
    void aFolderOfTheFirstFormatOpensWhole(Path folder) throws IOException {
        Lab.Output output = Lab.cutlab(
                "report", folder.toString(), "--out", lab.out.toString(), "--best-known", lab.mailbox.toString());
        assertThat(output.err()).isEmpty();
        assertThat(output.code()).isZero();
        List<Map<String, String>> then = Lab.csv(folder.resolve("runs.csv"));
        List<Map<String, String>> now = lab.csv("runs.csv");
        assertThat(now).hasSize(4).hasSameSizeAs(then);
        for (int i = 0; i < then.size(); i++) {
            Map<String, String> lasting = new HashMap<>(then.get(i));
            // A later release may know a better bound.
            lasting.keySet().removeAll(Set.of("gap", "thesis_gap", "best_bound"));
            assertThat(now.get(i)).containsAllEntriesOf(lasting);
        }
        assertThat(Lab.cutlab("status", folder.toString()).out()).contains("4 of 4 runs finished");
    }

    @Test
    void aLaterFormatIsRefused() {
        TextFiles.write(
                lab.out.resolve("manifest.json"),
                Json.format(Json.read(FORMAT_1.resolve("manifest.json")).put("format", 2)));
        assertThat(lab.report().err()).contains("format 2 is not known");
    }

    @Test
    void aReportCanBeOnSomeOfTheRuns() throws IOException {
        Path all = lab.root.resolve("all");
        Stored.example(all);
        String[] report = {
            "report",
            all.toString(),
            "--plugin",
            lab.plugin.toString(),
            "--solver",
            "f*",
            "--instance",
            "p",
            "--instance",
            "r"
        };
        assertThat(Lab.cutlab(report).err()).contains("needs --out");
        String[] elsewhere = Stream.concat(Stream.of(report), Stream.of("--out", lab.out.toString()))
                .toArray(String[]::new);
        assertThat(Lab.cutlab(elsewhere).err()).isEmpty();
        assertThat(lab.csv("runs.csv"))
                .extracting(row -> row.get("instance") + " " + row.get("solver"))
                .containsExactly("r fast", "p fast");
        elsewhere[5] = "fas";
        assertThat(Lab.cutlab(elsewhere).err()).contains("--solver 'fas' matches none of fast, slow");
    }

    @Test
    void aRunHasItsCpuTimeAndResumingOnAnotherJvmIsWarnedOf() throws Exception {
        lab.instance("a", 1, 40);
        lab.experiment("problem: toy", "instances: a.json", "solvers: actor", "timeLimit: 60");
        assertThat(lab.run("--no-report").code()).isZero();
        Path file = lab.records().keySet().iterator().next();
        ObjectNode record = Json.read(file);
        assertThat(record.path("cpuSeconds").isNumber()).isTrue();
        lab.experiment("problem: toy", "instances: a.json", "solvers: actor", "timeLimit: 60", "seeds: [1, 2]");
        assertThat(lab.run("--dry-run").err()).doesNotContain("finished runs had");
        record.withObjectProperty("environment").put("jvm", "Other 11");
        TextFiles.write(file, Json.format(record));
        assertThat(lab.run("--dry-run").err()).contains("finished runs had the jvm Other 11");
    }

    @Test
    void aLabelRenamesASolverWithoutRunningItAgain() throws Exception {
        lab.instance("a", 1, 40);
        lab.experiment("problem: toy", "instances: a.json", "solvers: 'actor:depth=2'", "timeLimit: 60");
        lab.run("--no-report");
        lab.experiment(
                "problem: toy",
                "instances: a.json",
                "solvers: 'actor:depth=2'",
                "timeLimit: 60",
                "labels: {A_2: 'actor:loud=false,depth=2'}");
        assertThat(lab.run("--no-report").err()).contains("1 finished, 0 to do");
        assertThat(lab.report().out()).contains("A_2").doesNotContain("depth=2");
        assertThat(lab.csv("runs.csv").get(0)).containsEntry("solver", "A_2").containsEntry("spec", "actor:depth=2");
        lab.experiment(
                "problem: toy",
                "instances: a.json",
                "solvers: actor",
                "timeLimit: 60",
                "labels: {A: actor, B: actor, C: 'actor:depth=2'}");
        assertThat(Lab.cutlab(lab.runArguments("--dry-run")).err())
                .contains(
                        "actor has two labels, A and B", "C stands for actor:depth=2, which is not among the solvers");
    }
}
