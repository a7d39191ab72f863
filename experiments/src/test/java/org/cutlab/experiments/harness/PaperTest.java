package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.study.Published;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.Test;

/** What a report gives a paper. The figures are those of {@link Stored#example}. */
class PaperTest extends LabTest {
    private String read(String name) {
        return TextFiles.read(lab.out.resolve(name));
    }

    private Lab.Output report(Path folder, String... options) {
        return Lab.cutlab(Stream.concat(
                        Stream.of("report", folder.toString(), "--plugin", lab.plugin.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void headlineFiguresAreMacros() {
        Stored.example(lab.out);
        lab.report();
        assertThat(read("macros.tex").lines())
                .contains(
                        "\\cutlabset{plain/fast/mean-gap}{40.00}",
                        "\\cutlabset{plain/fast/worst-gap}{50.00}",
                        "\\cutlabset{plain/slow/plans}{2}",
                        "\\cutlabset{plain/slow/mean-gap}{5.00\\ensuremath{^*}}",
                        "\\cutlabset{plain/slow/worst-gap}{\\ensuremath{\\infty}}");
        assertThat(read("tables/gap-by-instance-plain.tex"))
                .contains("p & 20.00 & \\textbf{0.00} \\\\", "q & \\textbf{50.00} & -- \\\\");
        assertThat(read("tables/gap-penalised-plain.tex"))
                .as("25 rests on a run without a plan")
                .contains("fast & \\textbf{35.00}", "slow & 25.00");
        assertThat(read("tables/runs-plain.tex")).doesNotContain("textbf");
    }

    @Test
    void manySolversAreSplitOverPanelsAndTables() throws IOException {
        Stored stored = new Stored(lab.out, 10);
        InstanceRef p = stored.instance("g", "p", 4, 50);
        IntStream.range(0, 15).forEach(n -> stored.run(p, "s" + n, 1, Status.FEASIBLE, 50, 1, 60 + n));
        lab.report();
        assertThat(read("figures/gap-plain.svg").split("Size, g", -1))
                .as("three panels")
                .hasSize(3 + 1);
        assertThat(read("tables/wilcoxon-plain.tex").split("\\\\toprule", -1))
                .as("105 pairs in three parts")
                .hasSize(3 + 1);
        assertThat(read("tables/gap-by-instance-plain.tex"))
                .contains("instance & s0 &", "& s7 \\\\", "instance & s8 &", "& s14 \\\\");
        try (PDDocument pdf =
                Loader.loadPDF(lab.out.resolve("figures/gap-plain.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(240);
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
        }
    }

    @Test
    void aSolverKeepsItsColourWhenOthersAreLeftOut() {
        Path all = lab.root.resolve("all");
        Stored.example(all);
        report(all, "--solver", "slow", "--out", lab.out.toString());
        for (String figure : List.of("gap", "gap-over-time")) {
            assertThat(read("figures/" + figure + "-plain.svg"))
                    .as("the second colour, and not the first")
                    .contains("rgb(213,94,0)")
                    .doesNotContain("rgb(0,114,178)");
        }
    }

    @Test
    void publishedRunsStandBesideNewOnes() throws IOException {
        Path earlier = lab.root.resolve("earlier");
        Stored.example(earlier);
        report(earlier);
        Path table = Files.move(earlier.resolve("runs.csv"), lab.root.resolve("runs.csv"));
        Trees.delete(earlier);
        Path mine = lab.root.resolve("mine");
        Stored stored = new Stored(mine, 10);
        stored.run(stored.instance("generated", "p", 4, 50), "fast", 1, Status.FEASIBLE, 10, 1, 55);
        stored.run(stored.instance("generated", "q", 4, 81), "fast", 1, Status.FEASIBLE, 45, 1, 90);
        String[] options = {"--published", table.toString(), "--out", lab.out.toString()};

        Lab.Output output = report(mine, options);
        assertThat(output.code()).as(output.err()).isZero();
        assertThat(output.err()).contains("2 published runs", "did not all run on the same instances");
        // This q is another instance than the published one, so it has neither its runs nor its bound of 80.
        assertThat(read("tables/gap-by-instance-plain.csv").lines())
                .containsExactly("instance,fast,fast (published),slow (published)", "p,10,20,0", "q,100,,");
        assertThat(read("figures/gap-over-time-plain.svg")).doesNotContain("published");

        assertThat(report(mine, "--published", table.toString()).err()).contains("needs --out");
        assertThat(report(mine, "--published", table.toString(), "--out", lab.root.toString())
                        .err())
                .contains("holds the published runs");
        TextFiles.write(table, TextFiles.read(table).replace(",optimal,-50,", ",optimal,x,"));
        assertThat(report(mine, options).err()).contains("runs.csv, row 5: objective is 'x', not a number");
        TextFiles.write(table, "instance\n");
        assertThat(report(mine, options).err()).contains("runs.csv: has no column 'variant'");
    }

    @Test
    void everyShippedTableOfRunsCanBeRead() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../results"))) {
            assertThat(files.filter(file -> file.endsWith("runs.csv")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Published.read(file))
                            .isNotEmpty()
                            .allMatch(run -> run.task().instance().hash().matches("[0-9a-f]{64}")));
        }
    }
}
