package org.cutlab.experiments.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SignedRanksTest {
    /** The depression scores of Hollander and Wolfe, for which R's wilcox.test gives V = 40 and a two-sided p of 0.03906. */
    @Test
    void matchesTheTextbookExample() {
        double[] x = {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
        double[] y = {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29};
        SignedRanks test = SignedRanks.of(
                IntStream.range(0, x.length).mapToDouble(i -> x[i] - y[i]).toArray());
        assertThat(test.statistic()).isEqualTo(40);
        assertThat(test.p()).isCloseTo(20 / 512.0, within(1e-12));
    }

    /**
     * Without the zero, the ranks are 1.5, 1.5, 3 and so on to 9, and the positive ones add up to 27. The mean is 22.5 and the
     * variance 9·10·19/24 − 6/48 = 71.125, so z = 4/8.43357 = 0.47430.
     */
    @Test
    void correctsForTiesAndDropsZeros() {
        SignedRanks test = SignedRanks.of(15, -7, 5, 20, 0, -9, 17, -12, 5, -10);
        assertThat(List.of(test.negative(), test.positive())).containsExactly(4, 5);
        assertThat(test.statistic()).isEqualTo(27);
        assertThat(test.p()).isCloseTo(0.6353, within(1e-4));
        assertThat(SignedRanks.of(0, 0).p()).isEqualTo(1);
    }

    @Property(seed = "1", tries = 50)
    void matchesACountOfAllSignPatterns(@ForAll @Size(min = 1, max = 12) List<Boolean> positive) {
        int n = positive.size();
        int observed = IntStream.rangeClosed(1, n)
                .filter(rank -> positive.get(rank - 1))
                .sum();
        double centre = n * (n + 1) / 4.0;
        long asExtreme = IntStream.range(0, 1 << n)
                .map(signs -> IntStream.rangeClosed(1, n)
                        .filter(rank -> ((signs >> (rank - 1)) & 1) == 1)
                        .sum())
                .filter(sum -> Math.abs(sum - centre) >= Math.abs(observed - centre))
                .count();
        SignedRanks test = SignedRanks.of(IntStream.rangeClosed(1, n)
                .mapToDouble(rank -> positive.get(rank - 1) ? rank : -rank)
                .toArray());
        assertThat(test.p()).isCloseTo((double) asExtreme / (1 << n), within(1e-12));
    }

    @Test
    void holmMultipliesByRankAndNeverFalls() {
        assertThat(SignedRanks.holm(0.01, 0.04, 0.03, 0.005))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
        assertThat(SignedRanks.holm(0.6, 0.7)).containsExactly(1, 1);
    }
}
