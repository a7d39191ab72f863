package org.cutlab.models.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.junit.jupiter.api.Test;

class LengthProgramTest {
    /** Five items of 1e7 meet the order. A hundredth more on each would be rewarded with the price of ten coils. */
    @Test
    void aSolutionAfterTheDeadlineKeepsNoUnearnedReward() {
        Instance instance = new Instance(
                "late",
                List.of(new Order("a", 300, 6e6, 11e6, 1.5e10, 1.5e10, OptionalDouble.empty(), "")),
                List.of(new Stock("s", 1500, 2e7, 0, 1).withPrice(1)),
                Instance.UNLIMITED,
                Weights.DEFAULT);
        Plan noisy = new Plan(List.of(new Cut(0, List.of(new Level(1e7 + 0.01, Map.of(0, 5))))));
        Budget over = Budget.ofSeconds(60);
        over.cancel();
        Plan settled = LengthProgram.settle(instance, noisy, over).orElseThrow();
        assertThat(Checker.check(instance, settled).objective() + instance.costOffset())
                .isCloseTo(1, within(1e-4));
    }
}
