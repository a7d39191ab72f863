package org.cutlab.experiments.internal.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cutlab.core.Registry;
import org.cutlab.experiments.internal.study.Case;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.Study;

/** Draws the best plan of each instance, and the other runs' plans as far as a report of a sensible size can hold them. */
final class Drawings {
    private static final long ALL_BYTES = 64L << 20;
    private static final int MOST_RUNS = 2000;

    private Drawings() {}

    /** Returns the files' names by run. */
    static Map<String, String> write(Study study, Registry registry, ReportFiles files) {
        List<Case> cases = study.cases().stream()
                .sorted(Comparator.comparingInt(of -> of.instance().size()))
                .toList();
        long room = study.scoredRuns().size() > MOST_RUNS ? 0 : ALL_BYTES;
        Map<String, String> names = new HashMap<>();
        for (Case of : cases) {
            Optional<Observation> best = of.bestRun();
            if (best.isEmpty()) {
                continue;
            }
            Function<Observation, Optional<String>> drawer = Study.drawer(best.get(), registry);
            for (Observation run : of.runs()) {
                Optional<String> svg = run.hasPlan()
                                && !run.published()
                                && (room > 0 || run.task().equals(best.get().task()))
                        ? drawer.apply(run)
                        : Optional.empty();
                if (svg.isPresent()) {
                    String name = "plans/" + run.task().id() + ".svg";
                    files.write(name, svg.get());
                    names.put(run.task().id(), name);
                    room -= svg.get().length();
                }
            }
        }
        return names;
    }
}
