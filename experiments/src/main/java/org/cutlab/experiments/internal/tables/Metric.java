package org.cutlab.experiments.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;

/** A figure that sums up the runs of one solver on the instances of one size. */
public enum Metric {
    PLANS(
            "Plans found",
            "Runs that ended with a checked plan.",
            count(scored -> scored.run().hasPlan())),
    OPTIMAL(
            "Proven optimal",
            "Runs that proved their own plan optimal.",
            count(scored -> scored.run().status() == Status.OPTIMAL)),
    GRID_OPTIMAL(
            "Proven optimal on the grid",
            "Runs that proved their plan optimal for their grid of lengths, and not for the instance as given.",
            count(scored -> scored.run().status() == Status.GRID_OPTIMAL)),
    RUNS("Finished runs", "The runs behind each cell of the other tables.", count(scored -> true)),
    GAP("Gap (%)", "Mean excess of a plan's cost over that of the best bound known.", mean(ScoredRun::gap, 2)),
    GAP_INTERVAL(
            "Confidence interval of the gap (points)",
            "Half the width of Student's 95 % interval for the mean gap, with one observation for each instance.",
            Statistics::gapInterval),
    GAP_PENALISED(
            "Gap with penalty (%)",
            "Mean gap, where a run without a plan is given the worst plan that any run found for the instance.",
            mean(ScoredRun::penalisedGap, 2)),
    THESIS_GAP(
            "Thesis gap (%)",
            "Mean excess of the signed objective over the best bound known, relative to the bound's magnitude.",
            mean(ScoredRun::thesisGap, 1)),
    THESIS_GAP_PENALISED(
            "Thesis gap with penalty (%)",
            "Mean thesis gap, where a run without a plan is given the worst plan that any run found for the instance.",
            mean(ScoredRun::penalisedThesisGap, 1)),
    FIRST_PLAN(
            "Time to first plan (s)",
            "Mean wall time, building the model included.",
            mean(Measure.FIRST_PLAN_SECONDS, 2)),
    FIRST_PLAN_PENALISED(
            "Time to first plan with penalty (s)",
            "Mean wall time, where a run without a plan is charged its time limit.",
            mean(ScoredRun::penalisedFirstPlanSeconds, 2)),
    SECONDS("Run time (s)", "Mean wall time from the solver's start to its end.", mean(Measure.SECONDS, 2)),
    CPU_SECONDS(
            "CPU time (s)",
            "Mean CPU time of all of the run's threads, the compiler's included.",
            mean(Measure.CPU_SECONDS, 2)),
    PRIMAL_INTEGRAL(
            "Primal integral (s)",
            "Mean area under the relative distance to the best plan known, up to the time limit; the distance is 1 without a plan.",
            mean(ScoredRun::primalIntegral, 3)),
    SEED_SPREAD(
            "Spread over seeds (points of gap)",
            "Mean, over instances, of the sample standard deviation of the gap over the seeds that have a plan.",
            Statistics::seedSpread),
    BUILD_SECONDS(
            "Time to build the model (s)",
            "Mean wall time until the first model is built.",
            mean(Measure.BUILD_SECONDS, 2)),
    VARIABLES("Variables", "Mean over runs, of each run's largest model.", mean(Measure.VARIABLES, 0)),
    CONSTRAINTS("Constraints", "Mean over runs, of each run's largest model.", mean(Measure.CONSTRAINTS, 0)),
    MODEL_MEMORY(
            "Memory before search (MB)",
            "Mean growth of resident memory from the solver's start until the first model is built, loading the engine included.",
            mean(Measure.MODEL_MEMORY_MB, 0)),
    PEAK_MEMORY(
            "Peak memory (MB)",
            "Mean peak of resident memory, with the JVM and native memory.",
            mean(Measure.PEAK_MEMORY_MB, 0));

    private final String title;
    private final String explanation;

    @SuppressWarnings("ImmutableEnumChecker") // These functions hold no state.
    private final Function<List<ScoredRun>, Cell> summary;

    Metric(String title, String explanation, Function<List<ScoredRun>, Cell> summary) {
        this.title = title;
        this.explanation = explanation;
        this.summary = summary;
    }

    public String title() {
        return title;
    }

    public String explanation() {
        return explanation;
    }

    /** The name in files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Cell of(List<ScoredRun> runs) {
        return runs.isEmpty() ? Cell.label(Cell.NONE) : summary.apply(runs);
    }

    /** Solvers are rows, and sizes columns. */
    public Table table(Section section) {
        return Table.bySize(
                        section.fileName(label()),
                        title + ", " + section.name(),
                        explanation,
                        section.columns(),
                        section.bySolver(),
                        (solver, runs) -> of(runs))
                .marked(column -> merit());
    }

    public Merit merit() {
        return switch (this) {
            case PLANS, OPTIMAL, GRID_OPTIMAL -> Merit.GREATEST;
            case RUNS, GAP_INTERVAL, SEED_SPREAD -> Merit.NONE;
            case PRIMAL_INTEGRAL, BUILD_SECONDS, VARIABLES, CONSTRAINTS, MODEL_MEMORY, PEAK_MEMORY -> Merit.LEAST;
            case GAP,
                    GAP_PENALISED,
                    THESIS_GAP,
                    THESIS_GAP_PENALISED,
                    FIRST_PLAN,
                    FIRST_PLAN_PENALISED,
                    SECONDS,
                    CPU_SECONDS -> Merit.LEAST_WITH_PLANS;
        };
    }

    private static Function<List<ScoredRun>, Cell> count(Predicate<ScoredRun> counted) {
        return runs -> Cell.number((double) runs.stream().filter(counted).count(), 0, runs);
    }

    private static Function<List<ScoredRun>, Cell> mean(Measure measure, int decimals) {
        return mean(scored -> scored.run().measure(measure), decimals);
    }

    private static Function<List<ScoredRun>, Cell> mean(ToDoubleFunction<ScoredRun> figure, int decimals) {
        return runs -> Statistics.mean(runs.stream().mapToDouble(figure).toArray(), decimals, runs);
    }
}
