package org.cutlab.experiments.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.store.Limits;
import org.cutlab.experiments.internal.store.SolverRef;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.experiments.internal.study.Case;
import org.cutlab.experiments.internal.study.Known;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.Point;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.io.internal.Numbers;
import org.junit.jupiter.api.Test;

/** On one instance with the bound 40, "fast" has 100 after 1 s and 60 after 3 s, "slow" 50 after 4 s, and "none" nothing. */
class CurvesTest {
    private static final InstanceRef INSTANCE = new InstanceRef("00", "toy", "p", "g", 1);
    private static final Case CASE =
            new Case(INSTANCE, "p", "v", Tolerances.of(0), 40, 50, 60, Known.NOTHING, List.of());
    private static final Section SECTION = new Section(
            "v",
            List.of("fast", "slow", "none"),
            List.of("fast", "slow", "none"),
            List.of(
                    sample("fast", new Point(1, 100), new Point(3, 60)),
                    sample("slow", new Point(4, 50)),
                    sample("none")));

    private static ScoredRun sample(String solver, Point... trace) {
        Task task = new Task(INSTANCE, "v", new SolverRef(solver, solver, ""), 1, new Limits(10, 4096, 1, 10));
        double objective = trace.length == 0 ? Double.NaN : trace[trace.length - 1].objective();
        Map<Measure, Double> measures =
                trace.length == 0 ? Map.of() : Map.of(Measure.FIRST_PLAN_SECONDS, trace[0].seconds());
        return new ScoredRun(
                CASE,
                new Observation(
                        new Folder(Path.of("")),
                        task,
                        Status.FEASIBLE,
                        "",
                        objective,
                        objective,
                        40,
                        measures,
                        Map.of(),
                        List.of(trace),
                        MissingNode.getInstance(),
                        false),
                solver);
    }

    private static List<Double> at(Map<String, List<Curves.Step>> curves, double x) {
        return curves.values().stream()
                .map(steps -> steps.stream()
                        .filter(step -> step.x() <= x)
                        .reduce((a, b) -> b)
                        .orElseThrow()
                        .y())
                .toList();
    }

    @Test
    void theGapIsInfiniteUntilThereIsAPlan() {
        double none = Double.POSITIVE_INFINITY;
        Map<String, List<Curves.Step>> curves = Curves.gapOverTime(SECTION);
        assertThat(at(curves, 2)).containsExactly(150.0, none, none);
        assertThat(at(curves, 3.5)).containsExactly(50.0, none, none);
        assertThat(at(curves, 10)).containsExactly(50.0, 25.0, none);
    }

    @Test
    void theLeadChangesHands() {
        Map<String, List<Curves.Step>> curves = Curves.bestOverTime(SECTION);
        assertThat(at(curves, 0.9)).containsExactly(0.0, 0.0, 0.0);
        assertThat(at(curves, 3.5)).containsExactly(1.0, 0.0, 0.0);
        assertThat(at(curves, 10)).containsExactly(0.0, 1.0, 0.0);
    }

    @Test
    void aProfileStepsAtEachRatio() {
        Map<String, List<Curves.Step>> curves =
                Curves.profile(SECTION, sample -> sample.run().objective());
        assertThat(at(curves, 1.19)).containsExactly(0.0, 100.0, 0.0);
        assertThat(at(curves, 1.2)).containsExactly(100.0, 100.0, 0.0);
    }

    @Test
    void aCactusCountsRuns() {
        Map<String, List<Curves.Step>> curves =
                Curves.cactus(SECTION, sample -> sample.run().measure(Measure.FIRST_PLAN_SECONDS));
        assertThat(at(curves, 3.9)).containsExactly(1.0, 0.0, 0.0);
        assertThat(at(curves, 4)).containsExactly(1.0, 1.0, 0.0);
    }

    @Test
    void ticksAreRound() {
        assertThat(Axes.ticks(0.05, 200)).containsExactly(0.1, 1.0, 10.0, 100.0);
        assertThat(Axes.ticks(1.5, 30)).containsExactly(2.0, 5.0, 10.0, 20.0);
        assertThat(Axes.ticks(1, 1.35)).extracting(Numbers::plain).containsExactly("1", "1.1", "1.2", "1.3");
    }
}
