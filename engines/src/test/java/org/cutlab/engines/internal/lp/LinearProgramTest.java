package org.cutlab.engines.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cutlab.core.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearProgramTest {
    /** Ten of something, of which at most four can be had from the cheaper source that is added later. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void growsBetweenSolves(boolean glop) {
        Budget budget = Budget.ofSeconds(60);
        try (LinearProgram lp = glop ? LinearProgram.onGlop() : LinearProgram.growing(1e-9)) {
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
}
