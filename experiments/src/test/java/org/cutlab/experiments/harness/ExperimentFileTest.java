package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentFileTest extends LabTest {
    private static final Path SUITES = Path.of("../instances/suites").toAbsolutePath();

    private static List<Path> shipped() {
        return Trees.list(Path.of("suites")).stream()
                .flatMap(entry -> Files.isDirectory(entry) ? Trees.list(entry).stream() : Stream.of(entry))
                .toList();
    }

    @BeforeEach
    void writeInstance() {
        lab.instance("a", 1, 40);
    }

    private Lab.Output dryRun(String... lines) {
        lab.experiment(lines);
        Lab.Output output = Lab.cutlab(lab.runArguments("--dry-run"));
        assertThat(lab.out).doesNotExist();
        return output;
    }

    @Test
    void aDryRunCountsRunsAndCpuHours() {
        // 87 instances, 3 variants and 2 seeds, each for half an hour on 4 threads.
        assertThat(dryRun(
                                "instances: ['" + SUITES + "/**/*.json']",
                                "solvers: [first-fit]",
                                "variants: [ff, ffm, ffms]",
                                "timeLimit: 1800",
                                "threads: 4",
                                "seeds: [1, 2]")
                        .out())
                .contains("522 runs: 0 finished, 522 to do, at most 1044.00 CPU hours");
    }

    @Test
    void parametersExpandAndATwinIsLeftOut() {
        Lab.Output output = dryRun(
                "instances: a.json", "solvers: [actor, 'actor:act=solve|hang,depth=1|2|3,loud=*']", "timeLimit: 1");
        assertThat(output.out()).startsWith("12 runs");
        assertThat(output.err()).contains("actor:act=solve,depth=1,loud=false is the same as actor");
    }

    @Test
    void theShippedExperimentsAreValid() {
        assertThat(shipped()).isNotEmpty().allSatisfy(file -> {
            Lab.Output output = Lab.cutlab("run", file.toString(), "--out", lab.out.toString(), "--dry-run");
            assertThat(output.err()).isEmpty();
            assertThat(output.code()).isZero();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromWindowsIsRead(String encoding) throws IOException {
        Files.write(
                lab.root.resolve("study.yaml"),
                "\uFEFFinstances: a.json\r\nsolvers:\r\n  - actor\r\ntimeLimit: 1\r\n".getBytes(encoding));
        assertThat(Lab.cutlab(lab.runArguments("--dry-run")).out()).startsWith("1 run:");
    }

    @Test
    void aTableThatCanBeReadTwoWaysTakesTheOptionThatSettlesIt() {
        TextFiles.write(
                lab.root.resolve("week/orders.csv"),
                "id,width,minLength,maxLength,minArea,maxArea,due\no,10,80,110,800,2000,03/04/2026\n");
        TextFiles.write(lab.root.resolve("week/stocks.csv"), "id,width,length,available\ns,44,400,02/03/2026\n");
        assertThat(dryRun("instances: week", "solvers: first-fit", "timeLimit: 1")
                        .err())
                .contains("--date-order");
        assertThat(Lab.cutlab(lab.runArguments("--dry-run", "--date-order", "dmy"))
                        .out())
                .startsWith("1 run:");
    }

    @Test
    void allErrorsComeAtOnce() {
        Lab.Output output = dryRun(
                "instances: [a.json, none/*.json]",
                "solvers: [acter, 'actor:depth=0']",
                "variants: [plane]",
                "timelimit: 5",
                "seeds: [1, x]",
                "slurm: {partion: p}");
        assertThat(output.code()).isEqualTo(2);
        assertThat(output.err().lines())
                .hasSize(8)
                .allMatch(line -> line.startsWith("error: " + lab.root.resolve("study.yaml")));
        assertThat(output.err())
                .contains(
                        "did you mean 'timeLimit'",
                        "timeLimit is missing",
                        "no file matches 'none/*.json'",
                        "did you mean 'actor'",
                        "depth must be",
                        "did you mean 'plain'",
                        "seeds must be whole",
                        "did you mean 'partition'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            timeLimit: 0 => timeLimit must be a positive
            timeLimit: 10s => timeLimit must be a number
            timeLimit: .inf => timeLimit must be a number
            memoryLimit: 16 => memoryLimit is in MB
            threads: 0 => threads must be from 1
            stopAfter: -1 => stopAfter must not be negative
            seeds: [] => seeds is empty
            seeds: [3, 3] => seed 3 is given twice
            format: 2 => format 2 is not known
            problem: tox => did you mean 'toy'
            instances: [*.json] => in quotes
            instances: ['a[.json'] => not a valid file pattern
            instances: [study.yaml] => study.yaml
            instances: [{a: b}] => must be text
            solvers: => solvers is missing
            solvers: [actor:act=hang,depth=2] => put a spec with commas in quotes
            solvers: ['actor:depth=*'] => list its values
            solvers: [actor => line 4, column 1
            slurm: {options: [-N2]} => --name=value
            slurm: {options: [--array=1]} => set by CutLab
            slurm: yes => expected an object
            """)
    void badInputNamesItsCause(String line, String cause) {
        String key = line.substring(0, line.indexOf(':'));
        Stream<String> others = Stream.of("instances: a.json", "solvers: actor", "timeLimit: 1")
                .filter(other -> !other.startsWith(key));
        Lab.Output output = dryRun(Stream.concat(others, Stream.of(line)).toArray(String[]::new));
        assertThat(output.code()).isEqualTo(2);
        assertThat(output.err()).contains("study.yaml", cause).doesNotContain("Exception");
    }

    @Test
    void aFileThatIsNoMappingIsRefused() {
        for (String text : List.of(
                "",
                "- a",
                "timeLimit: 1\ntimeLimit: 2",
                "a: &a [*a]",
                "[".repeat(50_000),
                "a: !!java.io.File x",
                "? [a]\n: b",
                "~: a")) {
            Lab.Output output = dryRun(text);
            assertThat(output.code()).as(output.err()).isEqualTo(2);
        }
    }

    @Test
    void aFolderOfTheUsersIsNotWrittenOver() {
        lab.experiment("instances: a.json", "solvers: actor", "timeLimit: 1");
        TextFiles.write(lab.out.resolve("runs.csv"), "mine");
        assertThat(Lab.cutlab(lab.runArguments()).err()).contains("holds 'runs.csv' but is not an experiment's folder");
        assertThat(lab.report().err()).contains("not an experiment's folder");
        TextFiles.write(lab.out.resolve("manifest.json"), "{}");
        assertThat(Lab.cutlab(lab.runArguments()).err()).contains("not the manifest of a CutLab experiment");
        assertThat(lab.out.resolve("runs.csv")).hasContent("mine");
        assertThat(Trees.list(lab.out)).hasSize(2);
    }

    @Test
    void optionsThatMakeNoSenseAreRefused() {
        lab.experiment("instances: a.json", "solvers: actor", "timeLimit: 1");
        assertThat(Lab.cutlab(lab.runArguments("--jobs", "0")).err()).contains("--jobs must be at least 1");
        assertThat(Lab.cutlab(lab.runArguments("--detach")).err()).contains("--detach needs --slurm");
    }
}
