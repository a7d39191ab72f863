package org.cutlab.heuristics.internal.lns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Status;
import org.cutlab.engines.Rule;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.cp.CountVariables;
import org.cutlab.models.cp.CountingCp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each run ends after a counted number of steps, and its solver finishes each part. */
class LnsSolverTest {
    private static final Coil COIL = new Coil();
    private static final Registry REGISTRY = Registry.load();
    private static final OptionalDouble NO_DUE = OptionalDouble.empty();

    /** Widths of 4 + 3 + 3 fill a stock, and first fit begins with 4 + 4. Two stocks hold all, so the optimum is (0.3 − 0.7) × 200. */
    private static final Instance BINS = instance(
            List.of(Order.fixed("four", 4, 10, 2), Order.fixed("three", 3, 10, 4)), new Stock("s", 10, 10, 0, 4));

    private static final double BINS_OPTIMUM = -80;

    private static final Rule<CountVariables> ONE_LEVEL = Rule.restricting(
            "one-level",
            (model, v) -> v.levels().stream()
                    .filter(j -> j.position() > 0)
                    .forEach(j -> model.add(v.length(j).atMost(0))));

    private static Instance instance(List<Order> orders, Stock... stocks) {
        return new Instance("test", orders, List.of(stocks), Instance.UNLIMITED, Weights.DEFAULT);
    }

    private static Run<Instance, Plan> run(Instance instance, String parameters, CoilSolver... plugins) {
        Registry registry = plugins.length == 0 ? REGISTRY : REGISTRY.with(plugins[0]);
        return Run.of(COIL, instance, registry.solver(COIL, "lns:stepTime=60," + parameters));
    }

    private static Result<Plan> solve(Instance instance, String parameters, CoilSolver... plugins) {
        return run(instance, parameters, plugins).solve(Budget.ofSeconds(600));
    }

    private static CoilSolver withRule(Rule<CountVariables> rule) {
        return new FormulationSolver<CountVariables>() {
            @Override
            public String name() {
                return "mine";
            }

            @Override
            protected Formulation<CountVariables> formulation() {
                return CountingCp.formulation().with(rule);
            }
        };
    }

    private abstract static class Plugin implements CoilSolver {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public String description() {
            return "A test's solver";
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp-co:search=generic", "cp-sr", "mip-pattern"})
    void stepsImproveOnFirstFit(String solver) {
        Result<Plan> result = solve(BINS, "start=first-fit,steps=30,on=" + solver);
        assertThat(result.statistics().get("firstObjective")).isCloseTo(BINS_OPTIMUM + 30, within(1e-6));
        assertThat(result.objective().orElseThrow()).isCloseTo(BINS_OPTIMUM, within(1e-6));
        assertThat(result.statistics()).containsEntry("steps", 30.0).containsEntry("improvingSteps", 1.0);
    }

    @Test
    void everyItemOfTheFirstPlanComesFromTheSolver() {
        Budget outer = Budget.ofSeconds(600);
        CoilSolver idle = new Plugin() {
            private int runs;

            @Override
            public Outcome<Plan> solve(Instance part, Parameters parameters, Budget budget, Listener<Plan> listener) {
                listener.caveat("nothing comes to mind");
                if (++runs == 20) {
                    outer.cancel();
                }
                return Outcome.infeasible();
            }
        };
        Result<Plan> result = run(BINS, "on=mine", idle).solve(outer);
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.message()).isEqualTo("on a part: nothing comes to mind");
    }

    @Test
    void claimsNoBoundOfItsParts() {
        Instance wasteful = instance(List.of(Order.fixed("a", 6, 10, 3)), new Stock("s", 10, 10, 0, 4));
        Result<Plan> result = solve(wasteful, "steps=3,on=cp-co");
        assertThat(result.objective().orElseThrow()).isCloseTo(0.3 * 300 - 0.7 * 180, within(1e-6));
        assertThat(result.bound().orElseThrow()).isCloseTo((0.3 - 0.7) * 180, within(1e-6));
        assertThat(result.gridBound()).isEmpty();
    }

    @Test
    void takesThePlanThatASolverOnlyReturns() {
        Result<Plan> result = solve(
                COIL.read(Path.of("../instances/suites/generated/n16-01.json"), ReadOptions.defaults()),
                "steps=0,on=first-fit");
        assertThat(result.status()).as(result.message()).isEqualTo(Status.FEASIBLE);
        assertThat(result.statistics()).containsEntry("steps", 0.0);
    }

    @Test
    void aPlanThatTheCheckerRefusesEndsTheRun() {
        CoilSolver tooWide = new Plugin() {
            @Override
            public Outcome<Plan> solve(Instance part, Parameters parameters, Budget budget, Listener<Plan> listener) {
                return Outcome.of(new Plan(List.of(new Cut(0, List.of(new Level(10, Map.of(0, 9)))))));
            }
        };
        Result<Plan> result = solve(BINS, "on=mine", tooWide);
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.message()).contains("a plan of mine for a part", "above the stock's width");
    }

    @Test
    void aRefusedPartGivesWayToASmallerOne() {
        List<Order> orders = IntStream.rangeClosed(1, 6)
                .mapToObj(n -> Order.fixed("o" + n, n, 10, 3))
                .toList();
        Result<Plan> result =
                solve(instance(orders, new Stock("s", 12, 10, 0, 12)), "steps=4,on=mip-pattern:patterns=6");
        assertThat(result.plan()).as(result.message()).isPresent();
        assertThat(result.statistics().get("refusedParts")).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"parts", "first-fit"})
    void aSolverThatRefusesTheKindOfInstanceIsAnError(String start) {
        Instance flexible =
                instance(List.of(new Order("a", 4, 5, 8, 60, 90, NO_DUE, "")), new Stock("s", 10, 10, 0, 4));
        assertThatThrownBy(() -> solve(flexible, "steps=20,start=" + start + ",on=mip-arcflow"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mip-arcflow refuses even one item of order a");
    }

    @Test
    void refusesARuleThatMayTieStocksTogether() {
        assertThatThrownBy(() -> run(BINS, "on=mine", withRule(ONE_LEVEL)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("rule one-level of mine", "perStock");
        assertThatThrownBy(() -> run(BINS, "start=first-fit,on=mine", withRule(ONE_LEVEL.perStock())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("use start=parts");
    }

    /** One stock would hold all four levels, if levels were repeated or put behind others. */
    @Test
    void keepsARuleOnOneStock() {
        Instance tall = instance(List.of(Order.fixed("a", 10, 5, 4)), new Stock("s", 10, 100, 0, 6));
        Result<Plan> result = solve(tall, "steps=10,on=mine", withRule(ONE_LEVEL.perStock()));
        assertThat(result.plan().orElseThrow().cuts())
                .hasSize(4)
                .allMatch(cut -> cut.levels().size() == 1);
        assertThat(solve(tall, "steps=0,on=cp-co").plan().orElseThrow().cuts()).hasSize(1);
    }

    /** No cut fits the other's stock, so only a step on both treatments can give the early stock to the urgent order. */
    @Test
    void aStepTakesAStockFromAnotherTreatment() {
        Instance instance = instance(
                List.of(
                        new Order("urgent", 5, 5, 5, 100, 100, OptionalDouble.of(0), "x"),
                        new Order("calm", 5, 5, 5, 100, 100, OptionalDouble.of(9), "y")),
                new Stock("early", 10, 10, 0, 1),
                new Stock("late", 5, 20, 9, 1));
        Level one = new Level(5, Map.of(0, 1));
        Level two = new Level(5, Map.of(1, 2));
        Plan crossed = new Plan(List.of(new Cut(1, List.of(one, one, one, one)), new Cut(0, List.of(two, two))));
        Result<Plan> result =
                run(instance, "steps=10,on=cp-co").startingFrom(crossed).solve(Budget.ofSeconds(600));
        assertThat(result.objective().orElseThrow()).isCloseTo((0.3 - 0.7) * 200, within(1e-6));
    }

    @Test
    void opensAStockForAnOrderThatNeedsNothingButPays() {
        Instance optional =
                instance(List.of(new Order("a", 5, 3, 5, 0, 100, NO_DUE, "")), new Stock("s", 10, 10, 0, 1));
        assertThat(solve(optional, "steps=2,on=cp-co").objective().orElseThrow())
                .isCloseTo((0.3 - 0.7) * 100, within(1e-6));
    }

    /** The filler fills each stock better than the last order does, which then finds none left. */
    @Test
    void holdsOrdersBackWhereTheStocksRunOut() {
        List<Order> orders = List.of(
                new Order("a", 6, 10, 10, 120, 120, OptionalDouble.of(0), ""),
                new Order("filler", 2, 10, 10, 0, 80, OptionalDouble.of(1), ""),
                new Order("b", 3, 10, 10, 30, 30, OptionalDouble.of(2), ""));
        Result<Plan> result = solve(instance(orders, new Stock("s", 10, 10, 0, 2)), "steps=0,on=cp-co");
        assertThat(result.plan()).as(result.message()).isPresent();
    }

    /** The plan has 500 stocks of 200 levels. */
    @Test
    void partsStaySmallForManyLongStocks() {
        List<Long> sizes = new ArrayList<>();
        Instance huge = instance(List.of(Order.fixed("a", 5, 1, 200_000)), new Stock("s", 10, 200, 0, 600));
        Result<Plan> result = run(huge, "steps=2,on=cp-co")
                .onProgress(progress -> progress.variables().ifPresent(sizes::add))
                .solve(Budget.ofSeconds(600));
        assertThat(result.plan().orElseThrow().cuts()).hasSizeBetween(500, 520);
        assertThat(sizes).isNotEmpty().allMatch(variables -> variables < 200);
        assertThat(result.statistics().get("parts")).isLessThan(10);
    }
}
