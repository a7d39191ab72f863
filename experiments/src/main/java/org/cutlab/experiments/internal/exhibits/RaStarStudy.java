package org.cutlab.experiments.internal.exhibits;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.cutlab.experiments.internal.figures.Figures;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.experiments.internal.tables.Statistics;
import org.cutlab.experiments.internal.tables.Table;

/** How the bins of RA* depend on t and nmax: Table 2 and Figure 4 of Furian and Vössner. */
final class RaStarStudy {
    /** The paper draws its second instance of class III. */
    private static final String DRAWN = "III-02";

    private static final Pattern SETTING = Pattern.compile("\\b(t|nmax)=(\\d+)");

    record Trial(int t, int nmax, double bins) {}

    private RaStarStudy() {}

    static Table errors(List<ScoredRun> runs) {
        Collection<List<Trial>> instances = runs.stream()
                .filter(run -> run.run().hasPlan())
                .collect(Collectors.groupingBy(
                        run -> run.of().label(),
                        TreeMap::new,
                        Collectors.mapping(RaStarStudy::trial, Collectors.toList())))
                .values();
        return grid(
                "Precast: where t and nmax stop helping",
                "The squared error in bins of the paper's model with these critical values, summed over the runs of an instance, as a mean over the instances.",
                runs,
                (t, nmax) -> Statistics.mean(
                        instances.stream()
                                .mapToDouble(trials -> error(trials, t, nmax))
                                .toArray(),
                        2,
                        runs));
    }

    /** The figure, and its numbers. */
    static Map<String, byte[]> bins(List<ScoredRun> runs) {
        List<ScoredRun> drawn =
                runs.stream().filter(run -> run.of().label().equals(DRAWN)).toList();
        Table table = grid("Precast: bins by t and nmax", "RA* on " + DRAWN + ".", drawn, (t, nmax) -> {
            List<ScoredRun> own = drawn.stream()
                    .filter(run -> trial(run).t() == t && trial(run).nmax() == nmax)
                    .toList();
            return Statistics.mean(
                    own.stream().mapToDouble(run -> trial(run).bins()).toArray(), 0, own);
        });
        Map<String, byte[]> files = new TreeMap<>(table.files(""));
        Figures.lines(table, "nmax", "Bins").ifPresent(picture -> files.putAll(picture.files("")));
        return files;
    }

    private static Table grid(
            String title, String explanation, List<ScoredRun> runs, BiFunction<Integer, Integer, Cell> cell) {
        List<Integer> sizes =
                runs.stream().map(run -> trial(run).nmax()).distinct().sorted().toList();
        return new Table(
                title,
                title,
                explanation,
                1,
                Stream.concat(
                                Stream.of(new Table.Heading("", "t")),
                                sizes.stream().map(nmax -> new Table.Heading("nmax", nmax.toString())))
                        .toList(),
                runs.stream()
                        .map(run -> trial(run).t())
                        .distinct()
                        .sorted()
                        .map(t -> Stream.concat(
                                        Stream.of(Cell.label("t = " + t)),
                                        sizes.stream().map(nmax -> cell.apply(t, nmax)))
                                .toList())
                        .toList());
    }

    private static Trial trial(ScoredRun run) {
        Map<String, Integer> settings = SETTING.matcher(run.solver())
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> Integer.valueOf(found.group(2))));
        return new Trial(
                settings.getOrDefault("t", 0),
                settings.getOrDefault("nmax", 0),
                run.run().objective());
    }

    /** The logarithm of the bins is a plane in t and nmax where t is the limit, another where nmax is, and constant beyond the critical values. */
    static double error(List<Trial> trials, int criticalT, int criticalNmax) {
        Predicate<Trial> byT = trial -> trial.t() <= criticalT && trial.nmax() >= 100 * trial.t();
        Predicate<Trial> byNmax = trial -> trial.nmax() < criticalNmax && trial.nmax() < 100 * trial.t();
        Function<Trial, double[]> plane = trial -> new double[] {1, trial.t(), trial.nmax() / 100.0};
        return error(trials.stream().filter(byT).toList(), plane)
                + error(trials.stream().filter(byNmax).toList(), plane)
                + error(trials.stream().filter(byT.or(byNmax).negate()).toList(), trial -> new double[] {1});
    }

    private static double error(List<Trial> trials, Function<Trial, double[]> terms) {
        if (trials.isEmpty()) {
            return 0;
        }
        RealMatrix design =
                MatrixUtils.createRealMatrix(trials.stream().map(terms).toArray(double[][]::new));
        RealVector bins = MatrixUtils.createRealVector(
                trials.stream().mapToDouble(Trial::bins).toArray());
        RealVector misses = design.operate(
                        new SingularValueDecomposition(design).getSolver().solve(bins.map(Math::log)))
                .map(Math::exp)
                .subtract(bins);
        return misses.dotProduct(misses);
    }
}
