package org.cutlab.engines.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.core.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearProgramTest {
    /** Ten of something, of which at most four can be had from the cheaper source that is added later. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 2, 1_000_000})
    void growsBetweenSolves(int rows) {
        Budget budget = Budget.ofSeconds(60);
        try (LinearProgram lp = rows < 0 ? LinearProgram.onGlop() : LinearProgram.growing(rows, 1e-9)) {
            assertThat(lp.solve(budget)).isTrue();
            int demand = lp.addRow(10, Double.POSITIVE_INFINITY);
            int dear = lp.addColumn(0, Double.POSITIVE_INFINITY, 3);
            lp.set(demand, dear, 1);
            assertThat(lp.solve(budget)).isTrue();
            assertThat(lp.objective()).isCloseTo(30, within(1e-9));

            int cheap = lp.addColumn(0, Double.POSITIVE_INFINITY, 1);
            int supply = lp.addRow(Double.NEGATIVE_INFINITY, 4);
            lp.set(demand, cheap, 1);
            lp.set(supply, cheap, 1);
            lp.setCost(dear, 5);
            assertThat(lp.solve(budget)).isTrue();
            assertThat(new double[] {lp.objective(), lp.value(cheap), lp.dual(demand), lp.dual(supply)})
                    .containsExactly(new double[] {34, 4, 5, -4}, within(1e-9));
            assertThat(lp.solve(budget.slice(0))).isFalse();
        }
    }

    /** Small whole entries make most of these programs degenerate, and some have no solution. */
    @Property(tries = 600, seed = "1")
    void theDenseSimplexMethodAgreesWithGlop(@ForAll long seed) {
        Budget budget = Budget.ofSeconds(60);
        Random random = new Random(seed);
        try (LinearProgram dense = LinearProgram.dense(1e-9);
                LinearProgram glop = LinearProgram.onGlop()) {
            int rows = 0;
            for (int round = 0; round < 4; round++) {
                rows += 3;
                long draw = random.nextLong();
                grow(dense, rows, new Random(draw));
                grow(glop, rows, new Random(draw));
                boolean solvable = glop.solve(budget);
                assertThat(dense.solve(budget)).isEqualTo(solvable);
                if (solvable) {
                    assertThat(dense.objective()).isCloseTo(glop.objective(), within(1e-6));
                }
            }
        }
    }

    /** Glop solves each program afresh. */
    @Property(tries = 300, seed = "2")
    void theSimplexMethodGoesOnAfterAChangeOfBounds(@ForAll long seed) {
        Budget budget = Budget.ofSeconds(60);
        Random random = new Random(seed);
        int[][] entries = new int[4][];
        Arrays.setAll(entries, row -> random.ints(8, -1, 4).toArray());
        int[] costs = random.ints(8, -4, 5).toArray();
        int[] least = new int[12];
        int[] most = random.ints(12, 1, 9).toArray();
        Simplex warm = new Simplex(1e-9);
        state(warm, entries, costs, least, most);
        for (int round = 0; round < 6; round++) {
            try (LinearProgram glop = LinearProgram.onGlop()) {
                state(glop, entries, costs, least, most);
                boolean solvable = glop.solve(budget);
                assertThat(warm.solve(budget)).isEqualTo(solvable);
                if (solvable) {
                    assertThat(warm.objective()).isCloseTo(glop.objective(), within(1e-6));
                }
            }
            int n = random.nextInt(12);
            least[n] = random.nextInt(2);
            most[n] = least[n] + random.nextInt(4);
            if (n < 8) {
                warm.setBounds(n, least[n], most[n]);
            } else {
                warm.setRowBounds(n - 8, least[n], most[n]);
            }
        }
    }

    /** The bounds are those of the columns, and then of the rows. */
    private static void state(LinearProgram lp, int[][] entries, int[] costs, int[] least, int[] most) {
        for (int row = 0; row < entries.length; row++) {
            lp.addRow(least[costs.length + row], most[costs.length + row]);
        }
        for (int column = 0; column < costs.length; column++) {
            lp.addColumn(least[column], most[column], costs[column]);
            for (int row = 0; row < entries.length; row++) {
                lp.set(row, column, entries[row][column]);
            }
        }
    }

    private static void grow(LinearProgram lp, int rows, Random random) {
        for (int n = 0; n < 3; n++) {
            int least = random.nextInt(-2, 3);
            lp.addRow(
                    random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : least,
                    random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : least + random.nextInt(3));
        }
        for (int n = 0; n < 7; n++) {
            int cost = random.nextInt(-3, 6);
            int column =
                    lp.addColumn(random.nextInt(-1, 1), cost > 0 ? Double.POSITIVE_INFINITY : random.nextInt(4), cost);
            random.ints(random.nextInt(1, 5), 0, rows)
                    .distinct()
                    .forEach(row -> lp.set(row, column, random.nextInt(-2, 4)));
        }
    }
}
