package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.toy.Toy;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The stored result has a plan of cost 60 and a bound of 40, that is the objectives -40 and -60. */
class BestKnownTest extends LabTest {
    private Path store;
    private Stored later;

    @BeforeEach
    void saveAFirstExperiment() {
        store = lab.root.resolve("known");
        Stored first = new Stored(lab.out, 10);
        InstanceRef instance = first.instance("g", "p", 4, 50);
        first.run(instance, "planner", 1, Status.FEASIBLE, 20, 1, 60);
        first.run(instance, "prover", 1, Status.UNKNOWN, 40);
        assertThat(report("--save-best").out()).contains("Best known results written: 1");
        lab.out = lab.root.resolve("later");
        later = new Stored(lab.out, 10);
    }

    private Lab.Output report(String... options) {
        return Lab.cutlab(Stream.concat(
                        Stream.of(
                                "report",
                                lab.out.toString(),
                                "--plugin",
                                lab.plugin.toString(),
                                "--best-known",
                                store.toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private Path file() {
        return Trees.list(store).get(0);
    }

    @Test
    void gapsUseTheStoredBoundOnlyForTheSameInstance() throws IOException {
        later.run(later.instance("g", "p", 4, 50), "weak", 1, Status.FEASIBLE, 20, 1, 80);
        later.run(later.instance("h", "p", 4, 51), "weak", 1, Status.FEASIBLE, 20, 1, 80);
        assertThat(report().out()).doesNotContain("beats");
        assertThat(lab.csv("runs.csv")).extracting(row -> row.get("gap")).containsExactly("100", "300");
    }

    @Test
    void aBetterPlanIsAnnouncedAndSavedBesideTheOldBound() {
        later.run(later.instance("g", "p", 4, 50), "strong", 1, Status.FEASIBLE, 20, 1, 55);
        assertThat(report().out()).contains("strong seed 1 beats the best known plan: -45 against -40");
        assertThat(TextFiles.read(lab.out.resolve("report.html"))).contains("beats the best known plan");
        assertThat(TextFiles.read(file())).contains("\"objective\": -40");
        report("--save-best");
        assertThat(TextFiles.read(file()))
                .contains("\"objective\": -45", "\"bound\": -60", "strong (10 s)", "prover (10 s)");
    }

    @Test
    void anUnearnedRewardBeatsNoPlanRefutesNoBoundAndProvesNothing() {
        String before = TextFiles.read(file());
        later.run(later.instance("g", "p", 4, 50), "leaner", 1, Status.FEASIBLE, 10, 1, Toy.LEANING);
        Lab.Output output = report("--save-best");
        assertThat(output.code()).isZero();
        assertThat(output.out()).doesNotContain("beats");
        assertThat(file()).hasContent(before);

        store = lab.root.resolve("empty");
        later.run(later.instance("g", "p", 4, 50), "prover", 1, Status.UNKNOWN, 40);
        report("--save-best");
        assertThat(TextFiles.read(file())).contains("leaner", "\"status\": \"feasible\"");
    }

    @Test
    void aBetterBoundKeepsTheOldPlan() {
        later.run(later.instance("g", "p", 4, 50), "strong", 1, Status.UNKNOWN, 45);
        assertThat(report("--save-best").out()).contains("beats the best known bound: -55 against -60");
        assertThat(TextFiles.read(file())).contains("\"plan\": 60", "\"bound\": -55");
    }

    @Test
    void theStoredPlanRefutesABound() {
        later.run(later.instance("g", "p", 4, 50), "liar", 1, Status.UNKNOWN, 70);
        Lab.Output output = report("--save-best");
        assertThat(output.code()).isEqualTo(1);
        assertThat(output.err()).contains("but the best known result has a plan with objective -40");
        assertThat(TextFiles.read(file())).contains("\"bound\": -60");
    }

    @Test
    void anEditedResultIsLeftOut() throws IOException {
        later.run(later.instance("g", "p", 4, 50), "weak", 1, Status.FEASIBLE, 20, 1, 56);
        String text = TextFiles.read(file());
        TextFiles.write(file(), text.replace("\"plan\": 60", "\"plan\": 45"));
        assertThat(report().err()).contains("holds no plan that the checker accepts");
        TextFiles.write(file(), text.replace("\"bound\": -60", "\"bound\": -42"));
        assertThat(report().err()).contains("the bound -42 lies above a checked plan's objective, -44");
        assertThat(lab.csv("runs.csv").get(0)).containsEntry("gap", "180");
    }
}
