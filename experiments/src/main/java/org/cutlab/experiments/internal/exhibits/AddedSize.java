package org.cutlab.experiments.internal.exhibits;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.tables.Statistics;
import org.cutlab.experiments.internal.tables.Table;

/** Table 5.3 of Luo (2022), counted in the models as built: how much larger each is in ffm than in ff. */
final class AddedSize {
    private AddedSize() {}

    static Table table(Section plain, Section treated, Measure measure) {
        Map<List<String>, Double> base = new HashMap<>();
        plain.scoredRuns().forEach(run -> base.put(key(run), run.run().measure(measure)));
        String what = measure.name().toLowerCase(Locale.ROOT);
        return Table.bySize(
                "added-" + what,
                "Added " + what,
                "Mean growth of a model from ff to ffm, over the instances on which both were built.",
                treated.columns(),
                treated.only(Methods::isExact).bySolver(),
                (solver, runs) -> Statistics.mean(
                        runs.stream()
                                .mapToDouble(
                                        run -> run.run().measure(measure) - base.getOrDefault(key(run), Double.NaN))
                                .toArray(),
                        0,
                        runs));
    }

    /** Without treatments, the two forms of marriageability are one model. */
    private static List<String> key(ScoredRun run) {
        return List.of(
                run.run().task().solver().configuration().replaceFirst("marriage=\\w+", ""),
                run.of().instance().hash());
    }
}
