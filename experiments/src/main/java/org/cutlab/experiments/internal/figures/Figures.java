package org.cutlab.experiments.internal.figures;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.tables.Metric;
import org.cutlab.experiments.internal.tables.Standing;
import org.cutlab.experiments.internal.tables.Table;
import org.cutlab.io.internal.Numbers;

/** The figures of a variant: those of Luo (2022), 4.6 to 4.10, the gap over time, performance profiles and cactus plots. */
public final class Figures {
    /** With more solvers, only the first is drawn against each of the others. */
    private static final int ALL_PAIRS_UP_TO = 4;

    private final Section section;
    private final List<Figure> figures = new ArrayList<>();

    private Figures(Section section) {
        this.section = section;
    }

    /** A server's Java may lack fonts or the graphics library, and then there are no figures. */
    public static boolean canBeDrawn() {
        System.setProperty("java.awt.headless", "true");
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                    .getStringBounds("CutLab", new FontRenderContext(null, true, true));
            return true;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }

    /** A line for each of the section's solvers that has a row in the table. */
    public static Optional<Picture> bySize(Section section, Table table) {
        return canBeDrawn() ? SizeCharts.bySize(section, table, table.title()) : Optional.empty();
    }

    /** A line for each row of a table that has one column of labels. */
    public static Optional<Picture> lines(Table table, String across, String up) {
        return canBeDrawn() ? Optional.of(SizeCharts.lines(table, across, up)) : Optional.empty();
    }

    /** All that have something to show. */
    public static List<Figure> of(Section section) {
        if (!canBeDrawn()) {
            return List.of();
        }
        Figures all = new Figures(section);
        all.add(
                Metric.PLANS.label(),
                Metric.PLANS.title(),
                Metric.PLANS.explanation(),
                Optional.of(SizeCharts.plansFound(section)));
        for (Metric metric : List.of(
                Metric.GAP,
                Metric.THESIS_GAP,
                Metric.FIRST_PLAN_PENALISED,
                Metric.VARIABLES,
                Metric.CONSTRAINTS,
                Metric.MODEL_MEMORY)) {
            String floor = " Runs without this figure are left out, and means below " + Numbers.plain(Axes.FLOOR)
                    + " are drawn there.";
            all.add(
                    metric.label(),
                    metric.title(),
                    metric.explanation() + floor,
                    SizeCharts.bySize(
                            section,
                            metric.table(section),
                            metric == Metric.FIRST_PLAN_PENALISED ? "First plan, with penalty (s)" : metric.title()));
        }
        if (section.scoredRuns().stream().anyMatch(scored -> scored.run().hasPlan())) {
            all.addCurves();
            all.addScatters();
        }
        return all.figures;
    }

    private StepChart chart(Map<String, List<Curves.Step>> curves) {
        return new StepChart(curves, section::look);
    }

    private void addCurves() {
        Section traced = section.only(scored -> !scored.run().published());
        ToDoubleFunction<ScoredRun> firstPlan =
                scored -> Math.max(Curves.LEAST_SECONDS, scored.run().measure(Measure.FIRST_PLAN_SECONDS));
        add(
                "gap-over-time",
                "Gap over time",
                "Median gap to the final best bound. No plan loses to any plan, so a curve begins when more than half of its runs have one.",
                chart(Curves.gapOverTime(traced)).logarithmic("Time (s)", "Median gap (%)"));
        add(
                "best-over-time",
                "Best plans over time",
                "Instances on which a solver holds the best plan of that moment, ties included, as a mean over seeds.",
                chart(Curves.bestOverTime(traced)).counting("Time (s)", "Instances with best plan"));
        add(
                "profile-cost",
                "Performance profile of cost",
                "Share of runs whose cost is within a factor of the lowest for the same instance and seed.",
                chart(Curves.profile(
                                section, scored -> scored.of().cost(scored.run().objective())))
                        .counting("Cost over the lowest", "Runs (%)"));
        add(
                "profile-first-plan",
                "Performance profile of time to first plan",
                "Share of runs whose first plan came within a factor of the earliest for the same instance and seed.",
                chart(Curves.profile(section, firstPlan)).counting("Time over the shortest", "Runs (%)"));
        add(
                "cactus-first-plan",
                "Cactus plot of first plans",
                "Runs that have a plan within each time.",
                chart(Curves.cactus(section, firstPlan)).counting("Time (s)", "Runs with a plan"));
        if (section.scoredRuns().stream().anyMatch(scored -> scored.run().status() == Status.OPTIMAL)) {
            ToDoubleFunction<ScoredRun> proof = scored ->
                    scored.run().status() == Status.OPTIMAL ? scored.run().measure(Measure.SECONDS) : Double.NaN;
            add(
                    "cactus-optimal",
                    "Cactus plot of proofs",
                    "Runs that end with a proven optimum within each time.",
                    chart(Curves.cactus(section, proof)).counting("Time (s)", "Runs proven optimal"));
        }
    }

    private void addScatters() {
        List<String> solvers = section.solvers();
        List<Map<String, Standing>> standings =
                section.bySolver().values().stream().map(Standing::byInstance).toList();
        for (int a = 0; a < (solvers.size() <= ALL_PAIRS_UP_TO ? solvers.size() : 1); a++) {
            for (int b = a + 1; b < solvers.size(); b++) {
                add(
                        "scatter-" + (a + 1) + "-" + (b + 1),
                        solvers.get(a) + " against " + solvers.get(b),
                        "Each instance's gap, as a mean over seeds. Above the line the first solver is better. One without a plan is drawn at the far edge.",
                        Scatter.of(solvers.get(a), standings.get(a), solvers.get(b), standings.get(b)));
            }
        }
    }

    private void add(String kind, String title, String explanation, Optional<Picture> drawn) {
        drawn.ifPresent(picture ->
                figures.add(new Figure(section.fileName(kind), title + ", " + section.name(), explanation, picture)));
    }
}
