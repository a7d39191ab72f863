package org.cutlab.heuristics.internal.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.Parameters;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Verdict;
import org.cutlab.models.internal.LengthProgram;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.optaplanner.core.config.solver.EnvironmentMode;

class AnnealingTest {
    private static final Coil COIL = new Coil();

    private static Layout empty(Instance instance) {
        return new Layout(new Tables(instance), Budget.ofSeconds(600), k -> Cutting.NONE).counted();
    }

    private static Instance generated(Variant variant) {
        return COIL.generator()
                .generate(8, 1, 5, Parameters.parse(COIL.generator().parameters(), ""))
                .as(variant);
    }

    /** A random walk that takes every move, however bad. */
    @ParameterizedTest
    @EnumSource
    void theScoreAgreesWithTheCheckerAfterEveryMove(Variant variant) {
        Instance instance = generated(variant);
        Layout layout = empty(instance);
        Random random = new Random(1);
        int plans = 0;
        for (int n = 0; n < 3000; n++) {
            Moves.disturbed(layout, random).forEach((copy, cutting) -> {
                layout.tally.count(copy, -1);
                copy.cutting = cutting;
                layout.tally.count(copy, 1);
            });
            Verdict verdict = COIL.check(instance, layout.plan());
            if (layout.tally.shortfall() == 0) {
                plans++;
                assertThat(verdict.faults()).isEmpty();
                assertThat(layout.tally.cost() * layout.tables.unit).isCloseTo(verdict.objective(), within(1e-4));
            }
        }
        assertThat(plans).isGreaterThan(100);
    }

    /** In this mode OptaPlanner throws if a move's undoing or the incremental score differs from a recount. */
    @Test
    void passesOptaPlannersOwnAssertions() {
        Instance instance = generated(Variant.FFMS);
        Layout best = Annealing.run(empty(instance), 3000, 100, 1, EnvironmentMode.FULL_ASSERT);
        assertThat(COIL.check(instance, best.plan()).faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 10, 20, 25, 35, 50})
    void reachesTheReferenceOptimum(int n) {
        ReferenceCase known = ReferenceCase.all().get(n);
        Layout best = Annealing.run(empty(known.instance()), 20_000, 5, 1, EnvironmentMode.REPRODUCIBLE);
        Plan plan = LengthProgram.optimise(known.instance(), best.plan(), best.budget)
                .orElseThrow();
        assertThat(COIL.check(known.instance(), plan).objective())
                .isCloseTo(known.optimum().orElseThrow(), within(ReferenceCase.ROUNDING));
    }

    /** Five items of 1e7 meet the order. A hundredth more on each is within the moves' noise, and is rewarded with the price of ten coils. */
    @Test
    void surplusWithinTheNoiseWorsensTheScore() {
        Instance instance = new Instance(
                "creep",
                List.of(new Order("a", 300, 6e6, 11e6, 1.5e10, 1.5e10, OptionalDouble.empty(), "")),
                List.of(new Stock("s", 1500, 2e7, 0, 1).withPrice(1)),
                Instance.UNLIMITED,
                Weights.DEFAULT);
        assertThat(scoredCost(instance, 1e7)).isCloseTo(1, within(1e-3));
        assertThat(scoredCost(instance, 1e7 + 0.01)).isCloseTo(1 + 0.7 * 1500 * 0.01, within(1e-3));
    }

    private static double scoredCost(Instance instance, double length) {
        Plan plan = new Plan(List.of(new Cut(0, List.of(new Level(length, Map.of(0, 5))))));
        Layout layout = Layout.of(new Tables(instance), Budget.ofSeconds(600), plan);
        return layout.tally.cost() * layout.tables.unit + instance.costOffset();
    }

    @Test
    void improvesOnAStart() {
        Instance instance = new Instance(
                "start",
                List.of(Order.fixed("a", 5, 10, 2)),
                List.of(new Stock("s", 10, 10, 0, 2)),
                2,
                Weights.DEFAULT);
        Cut half = new Cut(0, List.of(new Level(10, Map.of(0, 1))));
        Budget budget = Budget.ofSeconds(60);
        Result<Plan> result = Run.of(COIL, instance, Registry.load().solver(COIL, "optaplanner"))
                .startingFrom(new Plan(List.of(half, half)))
                .onProgress(progress ->
                        progress.plan().filter(plan -> plan.cuts().size() == 1).ifPresent(plan -> budget.cancel()))
                .solve(budget);
        assertThat(result.objective().orElseThrow()).isCloseTo(0.3 * 100 - 0.7 * 100, within(1e-9));
    }
}
