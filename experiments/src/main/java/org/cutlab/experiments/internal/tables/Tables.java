package org.cutlab.experiments.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.io.internal.Hashes;

/** The tables of a variant. */
public final class Tables {
    private Tables() {}

    /** All that have a figure in them. */
    public static List<Table> of(Section section) {
        return Stream.of(
                        Stream.of(Summary.table(section)),
                        Arrays.stream(Metric.values()).map(metric -> metric.table(section)),
                        Stream.of(ranks(section), PairedTests.table(section), byInstance(section)),
                        statistics(section))
                .flatMap(tables -> tables)
                .filter(table -> !table.isEmpty())
                .toList();
    }

    /** It has no figure unless some instance has two solvers. */
    public static Table ranks(Section section) {
        Function<List<ScoredRun>, Cell> meanRank = meanRank(section);
        return Table.bySize(
                        section.fileName("rank"),
                        "Mean rank, " + section.name(),
                        "The best solver on an instance has rank 1, and tied ones share their ranks. No plan loses to any plan.",
                        section.columns(),
                        section.bySolver(),
                        (solver, runs) -> meanRank.apply(runs))
                .marked(column -> Merit.LEAST);
    }

    /** Of some of one solver's runs, among all solvers of the section. */
    static Function<List<ScoredRun>, Cell> meanRank(Section section) {
        Map<String, List<Standing>> rivals = new HashMap<>();
        section.bySolver()
                .values()
                .forEach(runs -> Standing.byInstance(runs)
                        .forEach((instance, standing) -> rivals.computeIfAbsent(instance, unseen -> new ArrayList<>())
                                .add(standing)));
        return runs -> Statistics.mean(
                Standing.byInstance(runs).entrySet().stream()
                        .mapToDouble(own -> rank(own.getValue(), rivals.getOrDefault(own.getKey(), List.of())))
                        .toArray(),
                2,
                runs);
    }

    private static double rank(Standing own, List<Standing> all) {
        return all.size() < 2
                ? Double.NaN
                : 0.5
                        + all.stream()
                                .mapToDouble(other -> (1 + Math.signum(own.minus(other))) / 2)
                                .sum();
    }

    private static Table byInstance(Section section) {
        Map<String, List<ScoredRun>> runs = section.scoredRuns().stream()
                .collect(Collectors.groupingBy(run -> run.of().label(), LinkedHashMap::new, Collectors.toList()));
        List<List<Cell>> rows = new ArrayList<>();
        runs.forEach((instance, own) -> rows.add(Stream.concat(
                        Stream.of(Cell.label(instance)),
                        Merit.LEAST
                                .mark(section.solvers().stream()
                                        .map(solver -> Metric.GAP.of(own.stream()
                                                .filter(run -> run.solver().equals(solver))
                                                .toList()))
                                        .toList())
                                .stream())
                .toList()));
        return new Table(
                section.fileName("gap-by-instance"),
                "Gap by instance (%), " + section.name(),
                "The mean over the seeds that have a plan. A dash stands for no plan.",
                1,
                Stream.concat(Stream.of("instance"), section.solvers().stream())
                        .map(text -> new Table.Heading("", text))
                        .toList(),
                rows);
    }

    private static Stream<Table> statistics(Section section) {
        return section.scoredRuns().stream()
                .flatMap(run -> run.run().statistics().keySet().stream())
                .distinct()
                .sorted()
                .map(name -> Table.bySize(
                        section.fileName("statistic-"
                                + (name.matches("\\w{1,60}")
                                        ? name
                                        : Hashes.of(name).substring(0, 8))),
                        name + ", " + section.name(),
                        "Mean of this statistic, as the solvers report it.",
                        section.columns(),
                        section.bySolver(),
                        (solver, runs) -> Statistics.mean(
                                runs.stream()
                                        .mapToDouble(
                                                run -> run.run().statistics().getOrDefault(name, Double.NaN))
                                        .toArray(),
                                2,
                                runs)));
    }
}
