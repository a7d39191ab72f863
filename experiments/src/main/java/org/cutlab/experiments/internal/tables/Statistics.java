package org.cutlab.experiments.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.cutlab.experiments.internal.study.ScoredRun;

/** Means and spreads of figures that some runs lack. */
public final class Statistics {
    private Statistics() {}

    /** Of the values that are not NaN; NaN if there are none. */
    public static double mean(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    }

    public static Cell mean(double[] values, int decimals, List<ScoredRun> runs) {
        Cell cell = Cell.number(mean(Arrays.stream(values)), decimals, runs);
        return !Double.isNaN(cell.value()) && Arrays.stream(values).anyMatch(Double::isNaN)
                ? cell.markedPartial()
                : cell;
    }

    static Cell seedSpread(List<ScoredRun> runs) {
        double[] deviations = gapsByInstance(runs).values().stream()
                .mapToDouble(gaps -> gaps.length < 2
                        ? Double.NaN
                        : StandardDeviation.of(gaps).getAsDouble())
                .toArray();
        return mean(deviations, 2, runs);
    }

    /** Each instance's penalised gaps, one for each seed, by the instance's hash. */
    static Map<String, double[]> gapsByInstance(List<ScoredRun> runs) {
        return runs.stream()
                .collect(Collectors.groupingBy(
                        scored -> scored.of().instance().hash(),
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                own -> own.stream()
                                        .mapToDouble(ScoredRun::penalisedGap)
                                        .toArray())));
    }
}
