package org.cutlab.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import org.cutlab.core.Budget;
import org.cutlab.core.Gaps;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Tolerances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link Run} makes of solvers that behave and of those that do not. */
class RunTest {
    private static final Instance INSTANCE = new Instance(
            "test",
            List.of(Order.fixed("a", 5, 10, 1)),
            List.of(new Stock("small", 6, 10, 0, 1), new Stock("large", 10, 10, 0, 1)),
            8,
            Weights.DEFAULT);
    private static final Plan BEST = new Plan(List.of(new Cut(0, List.of(new Level(10, Map.of(0, 1))))));
    private static final Plan WORSE = new Plan(List.of(new Cut(1, List.of(new Level(10, Map.of(0, 1))))));
    private static final double OPTIMUM = 0.3 * 60 - 0.7 * 50;
    private static final double AREA_BOUND = (0.3 - 0.7) * 50;

    private record Scripted(BiFunction<Budget, Listener<Plan>, Outcome<Plan>> script) implements CoilSolver {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public String description() {
            return "follows a test's script";
        }

        @Override
        public Set<String> knownFields() {
            return Set.of("price");
        }

        @Override
        public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
            return script.apply(budget, listener);
        }
    }

    @Test
    void keepsTheBestPlanAndFallsBackOnTheSimpleBound() {
        Result<Plan> result = after(BEST, (budget, listener) -> Outcome.of(WORSE));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.plan()).contains(BEST);
        assertThat(result.cost().orElseThrow()).isCloseTo(18, within(1e-9));
        assertThat(result.gap().orElseThrow()).isCloseTo(100 * 3 / 15.0, within(1e-9));
        assertThat(result.thesisGap().orElseThrow()).isCloseTo(100 * 3 / 20.0, within(1e-9));
    }

    @Test
    void optimalityFollowsFromTheKindOfBound() {
        assertThat(after(WORSE, (budget, listener) -> Outcome.of(BEST).withBound(OPTIMUM))
                        .status())
                .isEqualTo(Status.OPTIMAL);
        assertThat(after(WORSE, (budget, listener) -> Outcome.of(BEST).withBound(OPTIMUM - 0.001))
                        .status())
                .isEqualTo(Status.FEASIBLE);
        Result<Plan> onGrid = after(BEST, (budget, listener) -> {
            listener.gridBound(OPTIMUM);
            return Outcome.reported();
        });
        assertThat(onGrid.status()).isEqualTo(Status.GRID_OPTIMAL);
        assertThat(onGrid.bound().orElseThrow()).isCloseTo(AREA_BOUND, within(1e-9));
    }

    @Test
    void liesAreInvalidAndTheirBoundsAreDropped() {
        for (Outcome<Plan> lie : List.of(
                Outcome.of(new Plan(List.of())),
                Outcome.<Plan>infeasible(),
                Outcome.of(BEST).withBound(OPTIMUM + 1))) {
            Result<Plan> result = after(BEST, (budget, listener) -> lie);
            assertThat(result.status()).isEqualTo(Status.INVALID);
            assertThat(result.plan()).contains(BEST);
            assertThat(result.bound().orElseThrow()).isCloseTo(AREA_BOUND, within(1e-9));
        }
    }

    @Test
    void aFailureKeepsTheEarlierPlan() {
        Result<Plan> crashed = after(WORSE, (budget, listener) -> {
            throw new IllegalStateException("broken");
        });
        Result<Plan> tooLarge = after(WORSE, (budget, listener) -> {
            throw new OutOfMemoryError("heap");
        });
        CountDownLatch release = new CountDownLatch(1);
        Result<Plan> hung = after(WORSE, (budget, listener) -> {
            budget.cancel();
            try {
                release.await();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            return Outcome.of(BEST);
        });
        release.countDown();
        assertThat(List.of(crashed, tooLarge, hung))
                .allMatch(result -> result.plan().equals(Optional.of(WORSE)))
                .extracting(Result::status)
                .containsExactly(Status.ERROR, Status.OUT_OF_MEMORY, Status.KILLED);
    }

    @Test
    void stoppingAfterAPlanCancelsTheSolverAndNotTheCaller() {
        Budget caller = Budget.ofSeconds(3600);
        Scripted endless = new Scripted((budget, listener) -> {
            while (true) {
                listener.plan(WORSE);
                budget.stopIfOver();
            }
        });
        assertThat(Run.of(new Coil(), INSTANCE, SolverSpec.of(endless, ""))
                        .stoppingAfter(0)
                        .solve(caller)
                        .status())
                .isEqualTo(Status.FEASIBLE);
        assertThat(caller.isCancelled()).isFalse();
    }

    private static Result<Plan> after(Plan first, BiFunction<Budget, Listener<Plan>, Outcome<Plan>> script) {
        Scripted solver = new Scripted((budget, listener) -> {
            listener.plan(first);
            return script.apply(budget, listener);
        });
        return Run.of(new Coil(), INSTANCE, SolverSpec.of(solver, "")).solve(Budget.ofSeconds(60));
    }

    @Test
    void aClaimThatAGreedyPlanRefutesNeverLeavesAndThatPlanIsNoResult() {
        for (Outcome<Plan> lie :
                List.of(Outcome.<Plan>infeasible(), Outcome.<Plan>reported().withBound(OPTIMUM + 1))) {
            List<Result<Plan>> heard = new ArrayList<>();
            Result<Plan> result = Run.of(
                            new Coil(), INSTANCE, SolverSpec.of(new Scripted((budget, listener) -> lie), ""))
                    .onProgress(heard::add)
                    .solve(Budget.ofSeconds(60));
            heard.add(result);
            assertThat(result.status()).isEqualTo(Status.INVALID);
            assertThat(result.message()).contains("greedy plan");
            assertThat(heard)
                    .allMatch(said -> said.plan().isEmpty() && said.bound().orElseThrow() < OPTIMUM);
        }
    }

    /** Two items that fill one coil together, at a price of 1. The constant part is 700 times the length. */
    private static Instance counted(double length) {
        return new Instance(
                "counted",
                List.of(new Order(
                        "a", 500, length / 2, length, 1000 * length, 1000 * length, OptionalDouble.empty(), "")),
                List.of(new Stock("s", 1000, 1.5 * length, 0, 2).withPrice(1)),
                8,
                Weights.DEFAULT);
    }

    private static Plan onCoils(int coils, double length) {
        return new Plan(Collections.nCopies(coils, new Cut(0, List.of(new Level(length, Map.of(0, 2 / coils))))));
    }

    private static Result<Plan> reporting(Instance instance, double costBound, Plan... plans) {
        Scripted solver = new Scripted((budget, listener) -> {
            List.of(plans).forEach(listener::plan);
            return Outcome.<Plan>reported().withBound(costBound - instance.costOffset());
        });
        return Run.of(new Coil(), instance, SolverSpec.of(solver, "")).solve(Budget.ofSeconds(60));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 2e7, 1e8, 1e10})
    void aHugeConstantPartHidesNoCoil(double length) {
        Instance instance = counted(length);
        Result<Plan> wasteful = reporting(instance, 1, onCoils(2, length));
        assertThat(wasteful.status()).isEqualTo(Status.FEASIBLE);
        assertThat(wasteful.cost().orElseThrow()).isCloseTo(2, within(1e-9));
        assertThat(wasteful.gap().orElseThrow()).isCloseTo(100, within(1e-6));
        assertThat(reporting(instance, 2, onCoils(1, length)).status()).isEqualTo(Status.INVALID);
        for (int ulps : new int[] {-4, 0, 4}) {
            double rounded = 1 + ulps * Math.ulp(instance.costOffset());
            assertThat(reporting(instance, rounded, onCoils(1, length)).status())
                    .isEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void whereDoublesCannotCountCoilsNothingIsOptimal() {
        Instance given = counted(1e8);
        Instance instance = given.with(given.orders(), given.stocks(), new Weights(0.3, 1e6, 0, 0));
        assertThat(2 - instance.costOffset()).isEqualTo(1 - instance.costOffset());
        Result<Plan> result = reporting(instance, 1, onCoils(2, 1e8));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound().orElseThrow()).isLessThan(result.objective().orElseThrow());
    }

    @Test
    void aTinyPriceIsResolvedLikeAnyOther() {
        Instance given = counted(10);
        Instance instance = given.with(given.orders(), List.of(given.stock(0).withPrice(1e-9)), given.weights());
        assertThat(reporting(instance, 1e-9, onCoils(2, 10)).status()).isEqualTo(Status.FEASIBLE);
        assertThat(reporting(instance, 2e-9, onCoils(1, 10)).status()).isEqualTo(Status.INVALID);
        assertThat(reporting(instance, 1e-9, onCoils(1, 10)).status()).isEqualTo(Status.OPTIMAL);
    }

    /** One millimetre too much on each item passes the checker, and is rewarded with the price of 700 coils. */
    @Test
    void aPlanGainsNoRankAndNoClaimByOverdelivering() {
        Instance instance = counted(2e7);
        Plan greedy = onCoils(2, 2e7 + 1);
        Result<Plan> alone = reporting(instance, 1, greedy);
        assertThat(alone.status()).isEqualTo(Status.FEASIBLE);
        assertThat(alone.objective().orElseThrow()).isCloseTo(2 - 700 * (2e7 + 1), within(1e-4));
        assertThat(alone.verdict().orElseThrow().parts().get("unearned reward")).isCloseTo(700, within(1e-4));

        Result<Plan> beside = reporting(instance, 1, greedy, onCoils(1, 2e7), greedy);
        assertThat(beside.status()).isEqualTo(Status.OPTIMAL);
        assertThat(beside.plan().orElseThrow().cuts()).hasSize(1);
        assertThat(reporting(instance, 1, onCoils(1, 2e7 + 1), onCoils(1, 2e7), onCoils(1, 2e7 + 1))
                        .plan())
                .contains(onCoils(1, 2e7));
    }

    @Test
    void theReleasedGapsSeeAPriceOfOne() {
        double offset = 2.8e10;
        assertThat(Gaps.cost(2 - offset, offset)).isEqualTo(2);
        assertThat(Gaps.gap(3 - offset, 2 - offset, offset)).isEqualTo(50);
        assertThat(Gaps.contradicts(3 - offset, 2 - offset, offset)).isTrue();
        assertThat(Gaps.contradicts(Math.nextUp(2 - offset), 2 - offset, offset))
                .isFalse();
    }

    @Test
    void gapsAreTheSameInEveryUnit() {
        for (double unit : new double[] {1e-15, 1, 1e15}) {
            assertThat(Gaps.gap(3 * unit, 2 * unit, 2 * unit)).isCloseTo(25, within(1e-9));
            assertThat(Gaps.contradicts(2.001 * unit, 2 * unit, unit)).isTrue();
            assertThat(new Tolerances(58 * unit, unit, false).gap(-57.99999999999 * unit, -58 * unit))
                    .isZero();
        }
    }
}
