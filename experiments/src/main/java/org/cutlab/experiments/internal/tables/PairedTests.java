package org.cutlab.experiments.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.io.internal.Numbers;

/** Compares each pair of solvers on the instances that both have run. */
final class PairedTests {
    private static final String EXPLANATION =
            "Two-sided Wilcoxon signed-rank tests on the gap, averaged over seeds, with one pair for each instance. No plan loses to any plan, by more than any gap. Ties are dropped. W is the rank sum of the instances where B is better. Holm's adjustment covers all rows of this table.";

    private record Pair(String first, String second, int instances, SignedRanks test) {}

    private PairedTests() {}

    static Table table(Section section) {
        Map<String, Map<String, Standing>> gaps = new HashMap<>();
        section.bySolver().forEach((solver, runs) -> gaps.put(solver, Standing.byInstance(runs)));
        List<String> solvers = section.solvers();
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < solvers.size(); a++) {
            for (String second : solvers.subList(a + 1, solvers.size())) {
                double[] differences = Standing.paired(
                                gaps.getOrDefault(solvers.get(a), Map.of()), gaps.getOrDefault(second, Map.of()))
                        .stream()
                        .mapToDouble(pair -> pair.get(0).minus(pair.get(1)))
                        .toArray();
                if (differences.length > 0) {
                    pairs.add(new Pair(solvers.get(a), second, differences.length, SignedRanks.of(differences)));
                }
            }
        }
        double[] adjusted = SignedRanks.holm(
                pairs.stream().mapToDouble(pair -> pair.test().p()).toArray());
        return new Table(
                section.fileName("wilcoxon"),
                "Paired tests, " + section.name(),
                EXPLANATION,
                2,
                Stream.of("solver A", "solver B", "instances", "A better", "B better", "W", "p", "p (Holm)")
                        .map(text -> new Table.Heading("", text))
                        .toList(),
                IntStream.range(0, pairs.size())
                        .mapToObj(i -> row(pairs.get(i), adjusted[i]))
                        .toList());
    }

    private static List<Cell> row(Pair pair, double adjusted) {
        return List.of(
                Cell.label(pair.first()),
                Cell.label(pair.second()),
                Cell.number(pair.instances(), 0, List.of()),
                Cell.number(pair.test().negative(), 0, List.of()),
                Cell.number(pair.test().positive(), 0, List.of()),
                Cell.number(pair.test().statistic(), 1, List.of()),
                probability(pair.test().p()),
                probability(adjusted));
    }

    private static Cell probability(double p) {
        return new Cell(p, p < 1e-4 ? "<0.0001" : Numbers.fixed(p, 4), false, List.of(), false);
    }
}
