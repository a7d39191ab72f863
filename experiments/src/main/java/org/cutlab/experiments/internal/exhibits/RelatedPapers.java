package org.cutlab.experiments.internal.exhibits;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.tables.Table;

/** The tables of the papers on the woodboard, precast and glulam problems. */
final class RelatedPapers {

    private RelatedPapers() {}

    static List<Exhibit> all() {
        return List.of(
                exhibit(
                        "woodboard-table-1",
                        "Least-area plans, as Tables 1 and 2 of Arbib et al.",
                        RelatedPapers::boards,
                        "woodboard"),
                exhibit(
                        "precast-table-2",
                        "The values of t and nmax beyond which RA* gains nothing",
                        RaStarStudy::errors,
                        "precast-parameters"),
                new Exhibit(
                        "precast-figure-4",
                        "The bins of RA* by t and nmax",
                        List.of("precast-parameters"),
                        sections -> RaStarStudy.bins(sections.get(0).scoredRuns())),
                exhibit("precast-table-3", "Bounds, optima and RA*", RelatedPapers::bounds, "precast", "precast-exact"),
                exhibit("precast-table-4", "RA* and the other heuristics", RelatedPapers::heuristics, "precast"),
                exhibit(
                        "glulam-table-1",
                        "Filling and height changes, by customers per planning",
                        RelatedPapers::filling,
                        "glulam"),
                exhibit(
                        "glulam-table-2",
                        "Steps by their number of orders",
                        runs -> tally(runs, "/stepsByOrders", "Steps by their number of orders"),
                        "glulam"),
                exhibit(
                        "glulam-table-3",
                        "Layers by their number of pieces",
                        runs -> tally(runs, "/layersByPieces", "Layers by their number of pieces"),
                        "glulam"),
                exhibit(
                        "glulam-table-4",
                        "Steps by their number of layers",
                        runs -> tally(runs, "/stepsByLayers", "Steps by their number of layers"),
                        "glulam"),
                exhibit(
                        "glulam-optima",
                        "The hierarchical method beside the optimum",
                        RelatedPapers::optima,
                        "glulam-small"));
    }

    private static Exhibit exhibit(
            String name, String description, Function<List<ScoredRun>, Table> table, String... experiments) {
        return new Exhibit(
                name,
                description,
                List.of(experiments),
                sections -> table.apply(sections.stream()
                                .flatMap(section -> section.scoredRuns().stream())
                                .toList())
                        .files(""));
    }

    private static Table boards(List<ScoredRun> runs) {
        RecordTable table = new RecordTable()
                .column("", "area (millions)", run -> true, run -> run.run().objective() / 1e6, 2)
                .column("", "gap (%)", run -> true, ScoredRun::gap, 2);
        Stream.of("boards", "patterns", "precuts", "front")
                .forEach(measure -> table.column(measure, "/measures/" + measure, 0));
        return table.column("first plan (s)", "/firstPlanSeconds", 2)
                .column("memory (MB)", "/peakMemoryMb", 0)
                .build(
                        "Woodboard",
                        "The plan of least area, its gap to the best bound, and the number of plans on the front.",
                        "run",
                        runs,
                        List.of(run -> instance(run) + " " + run.solver()));
    }

    private static Table bounds(List<ScoredRun> runs) {
        RecordTable table = new RecordTable();
        Stream.of("continuous", "dellAmico", "boschettiMingozzi", "clautiaux")
                .forEach(bound -> table.column("bound", bound, run -> true, "/lowerBounds/" + bound, 0));
        table.column(
                "astar",
                "optimum",
                run -> run.run().status() == Status.OPTIMAL && run.solver().equals("astar"),
                "/objective",
                0);
        solvers(runs)
                .filter(solver -> solver.startsWith("rastar"))
                .forEach(solver -> table.column(solver, "bins", by(solver), "/objective", 0)
                        .column(solver, "nodes", by(solver), "/nodes", 0)
                        .column(solver, "s", by(solver), "/seconds", 1));
        return table.build(
                "Precast: bounds and RA*",
                "Bounds are summed over the qualities.",
                "instance",
                runs,
                List.of(RelatedPapers::instance, RelatedPapers::size));
    }

    private static Table heuristics(List<ScoredRun> runs) {
        RecordTable table = new RecordTable();
        solvers(runs)
                .filter(solver -> !solver.startsWith("rastar:"))
                .forEach(solver -> table.column(solver, "bins", by(solver), "/objective", 0)
                        .column(solver, "s", by(solver), "/seconds", 1));
        return table.build(
                "Precast: heuristics",
                "The bins and the run time.",
                "instance",
                runs,
                List.of(RelatedPapers::instance, RelatedPapers::size));
    }

    private static Table filling(List<ScoredRun> runs) {
        RecordTable table =
                new RecordTable().column("filling", "/objective", 0).column("filling (%)", "/measures/fillPercent", 2);
        Stream.of("fillToLength", "fillToHeight", "heightChanges", "steps", "layers")
                .forEach(measure -> table.column(measure, "/measures/" + measure, 0));
        return table.column("s", "/seconds", 1)
                .column("memory (MB)", "/peakMemoryMb", 0)
                .build(
                        "Glulam",
                        "Filling is length times height. Height changes between plannings count.",
                        "solver",
                        runs,
                        List.of(ScoredRun::solver));
    }

    private static Table tally(List<ScoredRun> runs, String pointer, String title) {
        RecordTable table = new RecordTable();
        runs.stream()
                .flatMap(run -> table.record(run).at(pointer).propertyStream())
                .map(count -> Integer.valueOf(count.getKey()))
                .sorted()
                .distinct()
                .forEach(number -> table.column(
                        "",
                        number.toString(),
                        run -> run.run().hasPlan(),
                        run -> table.record(run).at(pointer + "/" + number).asDouble(),
                        0));
        return table.build(
                title, "Each column counts those with that number.", "solver", runs, List.of(ScoredRun::solver));
    }

    private static Table optima(List<ScoredRun> runs) {
        RecordTable table = new RecordTable()
                .column("", "bound", run -> true, run -> run.of().bound(), 0);
        solvers(runs)
                .forEach(solver -> table.column(solver, "filling", by(solver), "/objective", 0)
                        .column(solver, "filling (%)", by(solver), "/measures/fillPercent", 1)
                        .column(solver, "changes", by(solver), "/heightChanges", 0));
        return table.build(
                "Glulam: small instances",
                "A filling that equals the bound is optimal.",
                "instance",
                runs,
                List.of(RelatedPapers::instance, run -> "mean"));
    }

    private static String instance(ScoredRun run) {
        return run.of().label();
    }

    private static String size(ScoredRun run) {
        return "mean, " + run.column().size() + " parts";
    }

    private static Stream<String> solvers(List<ScoredRun> runs) {
        return runs.stream().map(ScoredRun::solver).distinct();
    }

    private static Predicate<ScoredRun> by(String solver) {
        return run -> run.solver().equals(solver);
    }
}
