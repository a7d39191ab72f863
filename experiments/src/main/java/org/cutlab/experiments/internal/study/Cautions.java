package org.cutlab.experiments.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.io.internal.Numbers;

/** What makes a study's figures less comparable than they look. */
final class Cautions {
    private Cautions() {}

    static List<String> of(Study study) {
        List<Observation> all = study.scoredRuns().stream().map(ScoredRun::run).toList();
        List<Observation> runs = all.stream().filter(run -> !run.published()).toList();
        List<String> cautions = new ArrayList<>();
        if (runs.size() < study.planned()) {
            cautions.add((study.planned() - runs.size()) + " of " + study.planned()
                    + " runs have not finished, so cells may cover different instances");
        }
        if (runs.size() == study.planned() && study.sections().stream().anyMatch(Cautions::isUneven)) {
            cautions.add(
                    "the solvers did not all run on the same instances, so compare them in the tables by instance and the paired tests");
        }
        for (Status status : List.of(Status.OUT_OF_MEMORY, Status.KILLED, Status.ERROR)) {
            long count = runs.stream().filter(run -> run.status() == status).count();
            if (count > 0) {
                cautions.add(Numbers.counted(count, "run") + " ended with the status " + status.label());
            }
        }
        if (study.dropped() > 0) {
            cautions.add(Numbers.counted(study.dropped(), "run")
                    + " left out, since an earlier folder holds the same instance, solver, seed and limits");
        }
        List<Observation> starved =
                runs.stream().filter(Observation::wasStarved).toList();
        if (!starved.isEmpty()) {
            cautions.add(Numbers.counted(starved.size(), "run") + " had less than 70 % of a core, such as "
                    + starved.get(0).task()
                    + "; if the machine was busy, the figures are too poor (see cpu_seconds in runs.csv)");
        }
        for (String key : List.of("commit", "jvm", "cpu")) {
            List<String> values = runs.stream()
                    .map(run -> run.environment().path(key).asText())
                    .distinct()
                    .toList();
            if (values.size() > 1) {
                cautions.add("the runs differ in their " + key + ": " + String.join(", ", values));
            }
        }
        if (Stream.concat(
                                study.manifests().stream().map(Manifest::limits),
                                all.stream().map(run -> run.task().limits()))
                        .distinct()
                        .count()
                > 1) {
            cautions.add("the experiments differ in their limits");
        }
        List<Observation> published =
                all.stream().filter(Observation::published).toList();
        if (!published.isEmpty()) {
            cautions.add(
                    Numbers.counted(published.size(), "published run") + " from commit "
                            + published.stream()
                                    .map(run -> run.environment().path("commit").asText())
                                    .distinct()
                                    .collect(Collectors.joining(", "))
                            + " may have had another machine; the plans are not at hand to be checked again, and the curves over time leave them out");
        }
        return cautions;
    }

    private static boolean isUneven(Section section) {
        return section.bySolver().values().stream()
                        .map(runs -> runs.stream()
                                .map(run -> run.of().instance().hash())
                                .collect(Collectors.toSet()))
                        .distinct()
                        .count()
                > 1;
    }
}
