package org.cutlab.experiments.internal.exhibits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cutlab.experiments.internal.study.Case;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.experiments.internal.tables.Statistics;
import org.cutlab.experiments.internal.tables.Table;

/**
 * Splits the gap that the thesis's methods leave together. With their best plan z and best bound b, and the best known plan z* and
 * bound b*, z − b = (b* − b) + (z − z*) + (z* − b*). Each term is divided by |b|, as in Luo (2022), equation (4.34).
 */
final class GapSources {
    private record Ends(double plan, double bestPlan, double bestBound, double bound) {
        static Ends of(List<ScoredRun> runs) {
            Case of = runs.get(0).of();
            return new Ends(
                    finite(runs, Observation::objective).min().orElse(Double.NaN),
                    of.best(),
                    of.bound(),
                    finite(runs, Observation::bound).max().orElse(Double.NaN));
        }

        private static DoubleStream finite(List<ScoredRun> runs, ToDoubleFunction<Observation> figure) {
            return runs.stream().map(ScoredRun::run).mapToDouble(figure).filter(Double::isFinite);
        }
    }

    private GapSources() {}

    static Table table(Section section) {
        Map<String, ToDoubleFunction<Ends>> terms = new LinkedHashMap<>();
        terms.put("whole gap", ends -> ends.plan() - ends.bound());
        terms.put("weak bound", ends -> ends.bestBound() - ends.bound());
        terms.put("weak plan", ends -> ends.plan() - ends.bestPlan());
        terms.put("still open", ends -> ends.bestPlan() - ends.bestBound());
        Map<String, List<ScoredRun>> rows = new LinkedHashMap<>();
        terms.keySet()
                .forEach(
                        term -> rows.put(term, section.only(Methods::isInThesis).scoredRuns()));
        return Table.bySize(
                        "gap-sources",
                        "Sources of the thesis gap (%), " + section.name(),
                        "The mean gap between the best plan and the best bound of the thesis's methods, and the parts of it that the best known bound and plan close.",
                        section.columns(),
                        rows,
                        (term, runs) -> mean(Objects.requireNonNull(terms.get(term)), runs))
                .labelled("part");
    }

    private static Cell mean(ToDoubleFunction<Ends> term, List<ScoredRun> runs) {
        return Statistics.mean(
                runs.stream()
                        .collect(
                                Collectors.groupingBy(run -> run.of().instance().hash()))
                        .values()
                        .stream()
                        .map(Ends::of)
                        .mapToDouble(ends -> Double.isNaN(ends.plan())
                                ? Double.NaN
                                : 100 * Math.max(0, term.applyAsDouble(ends)) / Math.abs(ends.bound()))
                        .toArray(),
                1,
                runs);
    }
}
