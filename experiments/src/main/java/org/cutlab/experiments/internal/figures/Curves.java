package org.cutlab.experiments.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;

/** The curves of the figures whose x axis is a number. Each solver has one, which steps at its points. */
final class Curves {
    /** Times below this many seconds are noise, and count as this. */
    static final double LEAST_SECONDS = 0.01;

    private static final int MOMENTS = 120;

    record Step(double x, double y) {}

    private Curves() {}

    /** The median gap at each moment, which is infinite until more than half of the runs have a plan. */
    static Map<String, List<Step>> gapOverTime(Section section) {
        double[] moments = moments(section);
        return perSolver(
                section,
                runs -> Arrays.stream(moments)
                        .mapToObj(time -> new Step(time, medianGap(runs, time)))
                        .toList());
    }

    private static double medianGap(List<ScoredRun> runs, double time) {
        double[] gaps = runs.stream()
                .filter(scored -> !scored.of().isInfeasible())
                .mapToDouble(scored -> scored.of().gap(scored.run().objectiveAt(time)))
                .map(gap -> Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap)
                .sorted()
                .toArray();
        return gaps.length == 0 ? Double.NaN : (gaps[(gaps.length - 1) / 2] + gaps[gaps.length / 2]) / 2;
    }

    /** On how many instances a solver holds the best plan of the moment, ties included, as a mean over seeds. */
    static Map<String, List<Step>> bestOverTime(Section section) {
        Collection<List<ScoredRun>> contests = section.scoredRuns().stream()
                .collect(Collectors.groupingBy(Curves::contest))
                .values();
        double seeds = (double) section.scoredRuns().stream()
                .map(scored -> scored.run().task().seed())
                .distinct()
                .count();
        Map<String, List<Step>> curves = perSolver(section, runs -> new ArrayList<>());
        for (double time : moments(section)) {
            Map<String, Integer> wins = new HashMap<>();
            for (List<ScoredRun> rivals : contests) {
                double best = least(rivals, scored -> scored.run().objectiveAt(time));
                rivals.stream()
                        .filter(scored -> scored.of().same(scored.run().objectiveAt(time), best))
                        .forEach(scored -> wins.merge(scored.solver(), 1, Integer::sum));
            }
            curves.forEach((solver, steps) -> steps.add(new Step(time, wins.getOrDefault(solver, 0) / seeds)));
        }
        return curves;
    }

    /**
     * The performance profile of Dolan and Moré (2002): the share of a solver's runs whose figure is within a factor of the
     * least that any solver has for the same instance and seed.
     */
    static Map<String, List<Step>> profile(Section section, ToDoubleFunction<ScoredRun> figure) {
        Map<String, Double> best = new HashMap<>();
        section.scoredRuns().stream()
                .collect(Collectors.groupingBy(Curves::contest))
                .forEach((key, rivals) -> best.put(key, least(rivals, figure)));
        ToDoubleFunction<ScoredRun> ratio = scored -> {
            double own = figure.applyAsDouble(scored);
            double least = best.getOrDefault(contest(scored), Double.NaN);
            return own == least ? 1 : own / least;
        };
        double end = 1.05
                * section.scoredRuns().stream()
                        .mapToDouble(ratio)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1);
        return perSolver(section, runs -> cumulative(runs.stream().mapToDouble(ratio), 1, end, 100.0 / runs.size()));
    }

    /** How many runs get there within each time. */
    static Map<String, List<Step>> cactus(Section section, ToDoubleFunction<ScoredRun> seconds) {
        double[] moments = moments(section);
        double start = Math.min(moments[0], Math.max(LEAST_SECONDS, least(section.scoredRuns(), seconds)));
        return perSolver(section, runs -> cumulative(runs.stream().mapToDouble(seconds), start, moments[MOMENTS], 1));
    }

    private static List<Step> cumulative(DoubleStream values, double start, double end, double unit) {
        SortedMap<Double, Integer> counts = new TreeMap<>(Map.of(start, 0));
        values.filter(Double::isFinite).forEach(value -> counts.merge(Math.max(start, value), 1, Integer::sum));
        counts.putIfAbsent(Math.max(end, counts.lastKey()), 0);
        List<Step> steps = new ArrayList<>();
        int total = 0;
        for (Map.Entry<Double, Integer> count : counts.entrySet()) {
            total += count.getValue();
            steps.add(new Step(count.getKey(), total * unit));
        }
        return steps;
    }

    /** Evenly spaced on a log scale, from before the earliest plan to the time limit or the latest plan. */
    private static double[] moments(Section section) {
        double end = section.scoredRuns().stream()
                .flatMapToDouble(scored -> DoubleStream.of(
                        scored.run().task().limits().seconds(), scored.run().measure(Measure.BEST_PLAN_SECONDS)))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        double earliest = least(section.scoredRuns(), scored -> scored.run().measure(Measure.FIRST_PLAN_SECONDS));
        double start = Math.min(end / 10, Double.isNaN(earliest) ? end : Math.max(LEAST_SECONDS, 0.8 * earliest));
        return IntStream.rangeClosed(0, MOMENTS)
                .mapToDouble(i -> end * Math.pow(start / end, 1 - (double) i / MOMENTS))
                .toArray();
    }

    private static String contest(ScoredRun scored) {
        return scored.of().instance().hash() + scored.run().task().seed();
    }

    private static double least(List<ScoredRun> scoredRuns, ToDoubleFunction<ScoredRun> figure) {
        return scoredRuns.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private static Map<String, List<Step>> perSolver(Section section, Function<List<ScoredRun>, List<Step>> curve) {
        Map<String, List<Step>> curves = new LinkedHashMap<>();
        section.bySolver()
                .forEach((solver, runs) -> curves.put(solver, runs.isEmpty() ? new ArrayList<>() : curve.apply(runs)));
        return curves;
    }
}
