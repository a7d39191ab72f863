package org.cutlab.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.junit.jupiter.api.Test;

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

    @Test
    void gapsAreTheSameInEveryUnit() {
        for (double unit : new double[] {1e-15, 1, 1e15}) {
            assertThat(Gaps.gap(3 * unit, 2 * unit, 2 * unit)).isCloseTo(25, within(1e-9));
            assertThat(Gaps.contradicts(2.001 * unit, 2 * unit, unit)).isTrue();
            assertThat(Gaps.gap(-57.99999999999 * unit, -58 * unit, 58 * unit)).isZero();
        }
    }
}
