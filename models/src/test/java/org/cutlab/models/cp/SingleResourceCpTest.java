package org.cutlab.models.cp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.models.internal.thesis.ThesisSolver;
import org.cutlab.testkit.ReferenceCase;
import org.cutlab.testkit.SolverContract;
import org.cutlab.testkit.internal.PatientRun;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingleResourceCpTest {
    private static final Coil COIL = new Coil();
    private static final List<ReferenceCase> CASES = ReferenceCase.all();

    @TestFactory
    Stream<DynamicTest> reachesTheWholeLengthOptimum() {
        return Stream.of("choco", "choco,search=generic", "cpsat")
                .flatMap(engine -> IntStream.range(0, CASES.size())
                        .filter(n -> n % (engine.equals("choco") ? 2 : 7) == 0)
                        .mapToObj(CASES::get)
                        .map(known -> DynamicTest.dynamicTest(engine + " " + known, () -> {
                            Budget budget = Budget.ofSeconds(300);
                            double optimum = known.wholeLengthOptimum().orElse(Double.NEGATIVE_INFINITY);
                            Result<Plan> result = PatientRun.solve(
                                    COIL,
                                    known.instance(),
                                    spec("engine=" + engine),
                                    budget,
                                    Double.POSITIVE_INFINITY,
                                    soFar -> soFar.objective()
                                            .filter(value -> value < optimum + ReferenceCase.ROUNDING)
                                            .ifPresent(reached -> budget.cancel()));
                            SolverContract.assertAgrees(known, result);
                            if (known.wholeLengthOptimum().isEmpty()) {
                                assertThat(result.status()).isEqualTo(Status.GRID_INFEASIBLE);
                            } else {
                                assertThat(result.objective().orElseThrow())
                                        .isCloseTo(optimum, within(ReferenceCase.ROUNDING));
                            }
                        })));
    }

    @TestFactory
    Stream<DynamicTest> aFinishedSearchClaimsTheGridAlone() {
        return Stream.of("choco", "cpsat")
                .flatMap(engine -> CASES.stream()
                        .filter(known -> List.of("tiny-01", "tiny-04", "tiny-12", "tiny-19", "tiny-24")
                                .contains(known.instance().name()))
                        .map(known -> DynamicTest.dynamicTest(engine + " " + known, () -> {
                            Result<Plan> result =
                                    run(known.instance(), "engine=" + engine).solve(Budget.ofSeconds(300));
                            SolverContract.assertAgrees(known, result);
                            assertThat(result.status()).isEqualTo(Status.GRID_OPTIMAL);
                            assertThat(result.gridBound().orElseThrow())
                                    .isCloseTo(
                                            known.wholeLengthOptimum().orElseThrow(), within(ReferenceCase.ROUNDING));
                        })));
    }

    @ParameterizedTest
    @ValueSource(strings = {"choco", "cpsat"})
    void fixedLengthsLoseNothingOnTheGrid(String engine) {
        List<Order> orders = List.of(Order.fixed("a", 6, 2.5, 3), Order.fixed("b", 3.5, 2.5, 1));
        Result<Plan> enough = run(instance(orders, new Stock("s", 10, 5, 0, 5)), "engine=" + engine)
                .solve(Budget.ofSeconds(60));
        assertThat(enough.status()).isEqualTo(Status.OPTIMAL);
        assertThat(enough.plan().orElseThrow().cuts()).hasSize(2);
        Result<Plan> tooFew = run(instance(orders, new Stock("s", 10, 7, 0, 1)), "engine=" + engine)
                .solve(Budget.ofSeconds(60));
        assertThat(tooFew.status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"choco", "cpsat"})
    void aFinerGridFindsWhatWholeLengthsMiss(String engine) {
        Instance instance = instance(
                List.of(new Order("a", 2, 3, 4, 7, 7, OptionalDouble.empty(), "")), new Stock("s", 2, 4, 0, 1));
        assertThat(run(instance, "engine=" + engine).solve(Budget.ofSeconds(60)).status())
                .isEqualTo(Status.GRID_INFEASIBLE);
        Plan plan = run(instance, "precision=10,engine=" + engine)
                .solve(Budget.ofSeconds(60))
                .plan()
                .orElseThrow();
        assertThat(plan.cuts().get(0).levels().get(0).length()).isEqualTo(3.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100, 1000})
    void theChocoModelGrowsLinearlyWithItemsAndStocks(int copies) {
        Instance instance = instance(
                List.of(Order.fixed("a", 3, 2, copies), Order.fixed("b", 4, 3, copies)),
                new Stock("s", 10, 6, 0, copies));
        Result<Plan> result = run(instance, "").stoppingAfter(0).solve(Budget.ofSeconds(60));
        long declared = 3L * 2 * copies + 2L * copies;
        assertThat(result.variables().orElseThrow()).isBetween(declared, declared + 10);
        assertThat(result.constraints())
                .hasValueSatisfying(count -> assertThat(count).isLessThan(15));
    }

    private static Instance instance(List<Order> orders, Stock stock) {
        return new Instance("test", orders, List.of(stock), Instance.UNLIMITED, Weights.DEFAULT);
    }

    private static Run<Instance, Plan> run(Instance instance, String parameters) {
        return Run.of(COIL, instance, spec(parameters));
    }

    private static SolverSpec<Instance, Plan> spec(String parameters) {
        return SolverSpec.of(new ThesisSolver.CpSr(), parameters);
    }
}
