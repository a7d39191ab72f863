package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.Test;

/** The expected figures are worked out from {@link Stored#example}. */
class TablesTest extends LabTest {
    private List<String> table(String name) {
        return TextFiles.read(lab.out.resolve("tables/" + name + "-plain.csv"))
                .lines()
                .toList();
    }

    private List<String> rows(String name) {
        return table(name).subList(1, table(name).size());
    }

    @Test
    void figuresMatchTheWorkedExample() {
        Stored.example(lab.out);
        assertThat(lab.report().code()).isZero();
        assertThat(table("plans")).containsExactly("solver,generated 4,plants 2", "fast,2,1", "slow,1,1");
        assertThat(rows("optimal")).containsExactly("fast,0,0", "slow,1,0");
        // fast: 60/50, 120/80 and 300/200. slow: 50/50 and 220/200, and with the penalty 120/80.
        assertThat(rows("gap")).containsExactly("fast,35,50", "slow,0,10");
        assertThat(rows("gap-penalised")).containsExactly("fast,35,50", "slow,25,10");
        // The bounds' objectives are -50, -20 and 100. fast: 10/50, 40/20 and 100/100.
        assertThat(rows("thesis-gap")).containsExactly("fast,110,100", "slow,0,20");
        assertThat(rows("thesis-gap-penalised")).containsExactly("fast,110,100", "slow,100,20");
        assertThat(rows("first-plan")).containsExactly("fast,1.5,1", "slow,4,5");
        assertThat(rows("first-plan-penalised")).containsExactly("fast,1.5,1", "slow,7,5");
        // fast: 1 + 2·50/100 + 7·10/60 = 19/6 on p, 2 on q, and 1 + 9·80/300 on r. slow: 4, 10 and 5.
        assertThat(rows("primal-integral")).containsExactly("fast,2.58333333333,3.4", "slow,7,5");
        // slow wins by 20 and 40, and loses by more with no plan. Of the 8 ways to sign the ranks 1, 2 and 3, five
        // reach the sum 3.
        assertThat(rows("wilcoxon")).containsExactly("fast,slow,3,1,2,3,1,1");
        assertThat(rows("rank")).containsExactly("fast,1.5,2", "slow,1.5,1");
        assertThat(table("gap-by-instance")).containsExactly("instance,fast,slow", "r,50,10", "p,20,0", "q,50,");
        // Of 20 and 50: the standard error is 15, and Student's t with one degree of freedom is tan(0.475 π).
        assertThat(Double.parseDouble(rows("gap-interval").get(0).split(",", -1)[1]))
                .isCloseTo(15 * Math.tan(0.475 * Math.PI), within(1e-6));
        assertThat(lab.out.resolve("figures/scatter-1-2-plain.svg")).content().contains("Gap of fast", "no plan");
        assertThat(lab.out.resolve("tables/seed-spread-plain.csv")).doesNotExist();
    }

    @Test
    void markdownAndLatexHoldTheSameTable() {
        Stored.example(lab.out);
        lab.report();
        assertThat(TextFiles.read(lab.out.resolve("tables/gap-plain.md"))).contains("""
                | solver | generated 4 | plants 2 |
                | ------ | ----------: | -------: |
                | fast   |       35.00 |    50.00 |
                | slow   |      0.00\\* |    10.00 |
                """);
        assertThat(TextFiles.read(lab.out.resolve("tables/gap-plain.tex"))).contains("""
                \\begin{tabular}{lrr}
                \\toprule
                \\multicolumn{1}{c}{} & \\multicolumn{1}{c}{generated} & \\multicolumn{1}{c}{plants} \\\\
                \\cmidrule(lr){2-2}
                \\cmidrule(lr){3-3}
                solver & 4 & 2 \\\\
                \\midrule
                fast & \\textbf{35.00} & 50.00 \\\\
                slow & 0.00\\rlap{$^*$} & \\textbf{10.00} \\\\
                \\bottomrule
                \\end{tabular}}%
                """);
    }

    @Test
    void theSpreadIsTheSampleDeviationOverSeeds() {
        Stored stored = new Stored(lab.out, 10);
        InstanceRef p = stored.instance("g", "p", 4, 50);
        for (int seed = 1; seed <= 3; seed++) {
            stored.run(p, "a", seed, Status.FEASIBLE, 50, 1, 50 + 5 * seed);
        }
        lab.report();
        assertThat(rows("seed-spread")).as("of 10, 20 and 30").containsExactly("a,10");
    }

    @Test
    void aGapOverABoundOfNothingIsInfinite() throws IOException {
        Stored stored = new Stored(lab.out, 10);
        InstanceRef p = stored.instance("g", "p", 4, 0);
        stored.run(p, "a", 1, Status.FEASIBLE, 0, 1, 5);
        stored.run(p, "b", 1, Status.OPTIMAL, 0, 1, 0);
        Lab.Output output = lab.report();
        assertThat(output.code()).as(output.err()).isZero();
        assertThat(rows("gap")).containsExactly("a,inf", "b,0");
        assertThat(rows("wilcoxon")).containsExactly("a,b,1,0,1,1,1,1");
        assertThat(lab.csv("runs.csv").get(0)).containsEntry("gap", "inf");
    }

    @Test
    void namesStayText() throws Exception {
        String name = "=1+1 </script><img src=x> & 50% $_#{}~^\\ |`*\"\u0001\n";
        Stored stored = new Stored(lab.out, 10);
        stored.run(stored.instance(name, name, 4, 50), name, 1, Status.FEASIBLE, 10, 1, 60);
        stored.run(stored.instance("../other", "../../x", 4, 50), name, 1, Status.FEASIBLE, 10, 1, 60);
        Lab.Output output = lab.report();
        assertThat(output.code()).isZero();
        assertThat(output.out()).doesNotContain("\u0001");
        assertThat(lab.csv("runs.csv").get(0))
                .containsEntry("instance", "'" + name)
                .containsEntry("solver", "'" + name);
        assertThat(lab.csv("tables/gap-plain.csv").get(0))
                .containsEntry("solver", "'" + name)
                .containsKey("'" + name + " 4");
        assertThat(TextFiles.read(lab.out.resolve("tables/gap-plain.tex")))
                .contains(
                        "\\& 50\\% \\$\\_\\#\\{\\}\\textasciitilde{}\\textasciicircum{}\\textbackslash{} \\textbar{}");
        assertThat(TextFiles.read(lab.out.resolve("tables/gap-plain.md"))).contains("\\<img src=x\\>", "\\|\\`\\*");
        assertThat(TextFiles.read(lab.out.resolve("report.html"))).doesNotContain("<img src=x");
        assertThat(Trees.list(lab.out.resolve("plans")))
                .hasSize(2)
                .allMatch(file -> file.getFileName().toString().matches("[0-9a-f]+\\.svg"));
        assertThat(Trees.list(lab.out.resolve("figures")))
                .filteredOn(figure -> figure.toString().endsWith(".svg"))
                .isNotEmpty()
                .allSatisfy(figure -> assertThat(DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(figure.toFile())
                                .getDocumentElement()
                                .getTextContent())
                        .contains("</script><img src=x> & 50%"));
    }

    /** Eight differences of one size and sign: the normal approximation with ties has z = 17.5 / √40.5. */
    @Test
    void aSolverWithoutPlansLosesToOneWithEveryOptimum() {
        Stored stored = new Stored(lab.out, 10);
        for (int n = 1; n <= 8; n++) {
            InstanceRef p = stored.instance("g", "p" + n, 4, 50);
            stored.run(p, "never", 1, Status.UNKNOWN, 10);
            stored.run(p, "always", 1, Status.OPTIMAL, 50, 1, 50);
        }
        assertThat(lab.report().out()).contains("Mean rank");
        assertThat(rows("rank")).containsExactly("never,2", "always,1");
        assertThat(rows("wilcoxon")).singleElement().asString().startsWith("never,always,8,0,8,36,0.0059");
    }

    @Test
    void starvedRunsAreNamedAndStatisticsAndGridProofsHaveTables() {
        Stored stored = new Stored(lab.out, 10);
        InstanceRef p = stored.instance("g", "p", 4, 50);
        for (int cpu : new int[] {3, 8}) {
            Path file = stored.run(p, "a", cpu, cpu == 3 ? Status.FEASIBLE : Status.GRID_OPTIMAL, 10, 1, 60);
            ObjectNode record = Json.read(file).put("cpuSeconds", cpu);
            record.putObject("statistics").put("nodes", 10 * cpu).put("../x", 1);
            TextFiles.write(file, Json.format(record));
        }
        assertThat(lab.report().err()).contains("1 run had less than 70 % of a core, such as p plain a seed 3");
        assertThat(rows("cpu-seconds")).containsExactly("a,5.5");
        assertThat(rows("statistic-nodes")).containsExactly("a,55");
        assertThat(rows("grid-optimal")).containsExactly("a,1");
        assertThat(Trees.list(lab.out.resolve("tables")))
                .filteredOn(file -> file.getFileName().toString().startsWith("statistic-"))
                .hasSize(2 * 3);
    }
}
