package org.cutlab.colgen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutlab.colgen.internal.Runs.COIL;
import static org.cutlab.colgen.internal.Runs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.core.Budget;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Result;
import org.cutlab.core.Status;
import org.cutlab.testkit.ReferenceCase;
import org.cutlab.testkit.SolverContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ColumnGenerationSolverTest {

    @TestFactory
    Stream<DynamicTest> provesEveryReferenceOptimum() {
        return ReferenceCase.all().stream()
                .map(known -> DynamicTest.dynamicTest(known.toString(), () -> {
                    Result<Plan> result = run(known.instance(), "colgen").solve(Budget.ofSeconds(120));
                    SolverContract.assertAgrees(known, result);
                    assertThat(result.status())
                            .isEqualTo(known.optimum().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                    known.optimum()
                            .ifPresent(optimum -> assertThat(result.objective().orElseThrow())
                                    .isCloseTo(optimum, within(ReferenceCase.ROUNDING)));
                }));
    }

    /** The search begins without a plan, so that its bounds are not capped by a good one. */
    @Property(tries = 60, seed = "11")
    void agreesWithTheMip(@ForAll long seed) {
        Instance instance = RandomInstances.draw(seed, 3, 2);
        Result<Plan> exact = run(instance, "mip-co").solve(Budget.ofSeconds(120));
        Result<Plan> result = run(instance, "colgen:start=none").solve(Budget.ofSeconds(120));
        assertThat(exact.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(result.status()).as(result.message()).isEqualTo(exact.status());
        exact.objective()
                .ifPresent(optimum ->
                        assertThat(result.bound().orElseThrow()).isCloseTo(optimum, within(ReferenceCase.ROUNDING)));
    }

    @TestFactory
    Stream<DynamicTest> boundsStayBelowKnownPlansOfTheThesisSizes() throws IOException {
        Path folder = Path.of("src/test/resources/sizes");
        return Files.readAllLines(folder.resolve("values.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[1], () -> {
                    Instance instance = COIL.withVariant(
                            COIL.read(folder.resolve(row[0] + ".json"), ReadOptions.defaults()), row[1]);
                    Result<Plan> result = run(instance, "colgen:effort=0.05").solve(Budget.ofSeconds(120));
                    assertThat(result.status()).as(result.message()).isIn(Status.OPTIMAL, Status.FEASIBLE);
                    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(Double.parseDouble(row[3]) + 0.01);
                    assertThat(result.objective().orElseThrow())
                            .isGreaterThanOrEqualTo(Double.parseDouble(row[2]) - 0.01);
                }));
    }

    /** Here only the trees find each treatment's best plan, and the solver must put them together. */
    @Test
    void closesAnInstanceWithScarceEarlyStocks() {
        Instance instance = COIL.read(Path.of("../instances/suites/generated/n08-01.json"), ReadOptions.defaults());
        assertThat(run(instance, "colgen").solve(Budget.ofSeconds(120)).status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void stopsAtTheGapThatIsAskedFor() {
        Instance instance = COIL.read(Path.of("../instances/suites/generated/n64-01.json"), ReadOptions.defaults())
                .as(Variant.FFM);
        Result<Plan> result = run(instance, "colgen:gap=20").solve(Budget.ofSeconds(600));
        assertThat(result.gap().orElseThrow()).isBetween(0.1, 20.0);
    }

    @Test
    void packsTripletsThatFirstFitMisses() {
        Result<Plan> result = Runs.solve(Runs.triplets(15), "effort=5");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().orElseThrow().cuts()).hasSize(15);
    }

    /** The area would suffice, but the two wide orders cannot share the one wide stock. */
    @Test
    void aRunWithoutAPlanNamesWhatStoodInTheWay() {
        List<Order> orders = List.of(
                Order.fixed("first", 60, 10, 1), Order.fixed("second", 60, 10, 1), Order.fixed("easy", 5, 10, 1));
        List<Stock> stocks = List.of(new Stock("wide", 100, 15, 0, 1), new Stock("slim", 50, 10, 0, 9));
        Instance instance = new Instance("short", orders, stocks, Instance.UNLIMITED, Weights.DEFAULT);
        for (String parameters : List.of("effort=1", "effort=0.01,without=relaxation+level-bound")) {
            Result<Plan> result = Runs.solve(instance, parameters);
            assertThat(result.plan()).isEmpty();
            assertThat(result.message())
                    .containsPattern("orders short: (first|second) .by 100 %.;")
                    .contains("stocks that fit them: wide")
                    .doesNotContain("easy", "slim");
        }
    }

    @Test
    void servesALargeOrderFromOneStockWithAHighCount() {
        // A full stock holds 4 items across and 100 along, so 1,000 stocks deliver the greatest area exactly.
        Order order = new Order("a", 2.5, 20, 30, 900_000, 1_000_000, OptionalDouble.empty(), "");
        Instance instance =
                new Instance("large", List.of(order), List.of(new Stock("s", 10, 100, 0, 5000)), 8, Weights.DEFAULT);
        Result<Plan> result = run(instance, "colgen:start=none").solve(Budget.ofSeconds(120));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost().orElseThrow()).isCloseTo(0.3 * 1_000_000, within(1e-3));
    }

    @Test
    void severalThreadsAndAGivenStartReachTheSameOptimum() {
        ReferenceCase known = ReferenceCase.all().get(8);
        Plan start = run(known.instance(), "cp-sr")
                .stoppingAfter(0)
                .solve(Budget.ofSeconds(120))
                .plan()
                .orElseThrow();
        Result<Plan> result = run(known.instance(), "colgen")
                .startingFrom(start)
                .solve(Budget.ofSeconds(120).withThreads(3));
        SolverContract.assertAgrees(known, result);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    /** A stock with the price 0 costs nothing to take, and a ruin needs a level on each stock. */
    @Test
    void theBestPlanHoldsNoStockWithoutLevels() {
        Solved solved = Solved.all().get(0);
        Column used = solved.plan().get(0);
        List<Column> padded = Stream.concat(
                        solved.plan().stream(), Stream.of(new Column(used.group(), used.type(), List.of())))
                .toList();
        Incumbent incumbent = new Incumbent(solved.grouped());
        incumbent.offerPlan(padded);
        assertThat(incumbent.best()).contains(solved.plan());
        assertThat(Incumbent.Part.of(solved.grouped(), used.group(), padded).columns())
                .isEqualTo(solved.plan());
    }
}
