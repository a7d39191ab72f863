package org.cutlab.experiments.internal.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Wilcoxon's two-sided signed-rank test on paired differences.
 *
 * @param statistic the rank sum of the positive differences
 * @param p exact for fewer than 50 differences of distinct magnitudes; otherwise by the normal approximation, corrected
 *     for ties and continuity
 */
record SignedRanks(int negative, int positive, double statistic, double p) {
    private static final int EXACT_BELOW = 50;

    /** Zeros are dropped, as Wilcoxon did. */
    static SignedRanks of(double... differences) {
        double[] kept =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (kept.length == 0) {
            return new SignedRanks(0, 0, 0, 1);
        }
        boolean distinct = Arrays.stream(kept).map(Math::abs).distinct().count() == kept.length;
        WilcoxonSignedRankTest.Result result = WilcoxonSignedRankTest.withDefaults()
                .with(distinct && kept.length < EXACT_BELOW ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                .test(kept);
        int negative =
                (int) Arrays.stream(kept).filter(difference -> difference < 0).count();
        return new SignedRanks(
                negative, kept.length - negative, result.getStatistic(), Math.min(1, result.getPValue()));
    }

    /** Holm's adjustment of p-values for their number. */
    static double[] holm(double... p) {
        double[] adjusted = new double[p.length];
        double floor = 0;
        int left = p.length;
        for (int i : IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> p[k]))
                .toList()) {
            floor = Math.max(floor, Math.min(1, left-- * p[i]));
            adjusted[i] = floor;
        }
        return adjusted;
    }
}
