package org.cutlab.experiments.internal.tables;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;

/** Each solver's headline figures, over all instances of a variant. */
final class Summary {
    private record Headline(String name, Merit merit, Function<List<ScoredRun>, Cell> of) {
        Headline(String name, Metric metric) {
            this(name, metric.merit(), metric::of);
        }
    }

    private Summary() {}

    static Table table(Section section) {
        List<Headline> headlines = List.of(
                new Headline("runs", Metric.RUNS),
                new Headline("plans", Metric.PLANS),
                new Headline("optimal", Metric.OPTIMAL),
                new Headline("mean gap", Metric.GAP),
                new Headline("worst gap", Merit.LEAST, Summary::worstGap),
                new Headline("mean rank", Merit.LEAST, Tables.meanRank(section)),
                new Headline("first plan", Metric.FIRST_PLAN));
        return new Table(
                        section.fileName("summary"),
                        "Summary, " + section.name(),
                        "Over all instances. Gaps are in percent, and the mean time to the first plan is in seconds. A run without a plan makes the worst gap infinite.",
                        1,
                        Stream.concat(Stream.of("solver"), headlines.stream().map(Headline::name))
                                .map(text -> new Table.Heading("", text))
                                .toList(),
                        section.bySolver().entrySet().stream()
                                .map(row -> Stream.concat(
                                                Stream.of(Cell.label(row.getKey())),
                                                headlines.stream()
                                                        .map(headline ->
                                                                headline.of().apply(row.getValue())))
                                        .toList())
                                .toList())
                .marked(column ->
                        column == 0 ? Merit.NONE : headlines.get(column - 1).merit());
    }

    private static Cell worstGap(List<ScoredRun> runs) {
        return Cell.number(
                runs.stream()
                        .filter(run -> !run.of().isInfeasible())
                        .mapToDouble(run -> run.run().hasPlan() ? run.gap() : Double.POSITIVE_INFINITY)
                        .max()
                        .orElse(Double.NaN),
                2,
                runs);
    }
}
