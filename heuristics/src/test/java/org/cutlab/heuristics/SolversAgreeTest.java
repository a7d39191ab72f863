package org.cutlab.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Status;
import org.cutlab.testkit.internal.PatientRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The integer models and the heuristics against arithmetic, and against each other. */
class SolversAgreeTest {
    private static final Coil COIL = new Coil();
    private static final Registry REGISTRY = Registry.load();
    private static final List<String> MIPS = List.of(
            "mip-as", "mip-co", "mip-as:marriage=conflict,symmetry=false", "mip-co:marriage=conflict,symmetry=false");
    private static final List<String> CPS = Stream.of("cp-co", "cp-st", "cp-it")
            .flatMap(model -> Stream.of(model, model + ":engine=cpsat"))
            .toList();
    private static final List<String> HEURISTICS = List.of(
            "sequential",
            "sequential:groups=kmeans,levels=cp,stocks=compact",
            "sequential:stocks=cp",
            "sequential:stocks=benders-simple-ub",
            "optaplanner");

    static Stream<Arguments> awkwardInstances() {
        Stock square = new Stock("s", 10, 10, 0, 1);
        return Stream.of(
                awkward(
                        "decimal sizes, thousands of stocks",
                        Order.fixed("a", 0.1, 2.5, 3),
                        Weights.DEFAULT,
                        -0.4 * 0.75,
                        new Stock("s", 0.3, 2.5, 0, 5000)),
                awkward("optional and not worth a stock", optional(1, 3), Weights.DEFAULT, 0, square),
                awkward(
                        "optional and worth two stocks",
                        optional(5, 100),
                        Weights.DEFAULT,
                        -0.4 * 100,
                        new Stock("s", 10, 5, 0, 3)),
                awkward("optional and too wide", optional(11, 100), Weights.DEFAULT, 0, square),
                awkward("no area at all", optional(1, 0), Weights.DEFAULT, 0, square),
                awkward("no stock at hand", optional(1, 100), Weights.DEFAULT, 0, new Stock("s", 10, 10, 0, 0)),
                awkward("zero weights", Order.fixed("a", 4, 5, 3), new Weights(0, 0, 0, 0), 0, square),
                awkward(
                        "one size under two ids",
                        Order.fixed("a", 10, 10, 2),
                        Weights.DEFAULT,
                        -0.4 * 200,
                        square,
                        new Stock("t", 10, 10, 0, 1)),
                awkward(
                        "the late twin comes first",
                        new Order("a", 10, 10, 10, 100, 100, OptionalDouble.of(-0.5), ""),
                        Weights.DEFAULT,
                        -0.4 * 100,
                        new Stock("late", 10, 10, 9, 1),
                        new Stock("early", 10, 10, -0.5, 1)));
    }

    private static Order optional(double width, double maxArea) {
        return new Order("a", width, 3, 5, 0, maxArea, OptionalDouble.empty(), "");
    }

    private static Arguments awkward(String name, Order order, Weights weights, double optimum, Stock... stocks) {
        return Arguments.of(
                name, new Instance(name, List.of(order), List.of(stocks), Instance.UNLIMITED, weights), optimum);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("awkwardInstances")
    void allReachTheOptimum(String name, Instance instance, double optimum) {
        Stream.of(MIPS, CPS, HEURISTICS).flatMap(List::stream).forEach(spec -> {
            Budget budget = Budget.ofSeconds(300);
            boolean endless = spec.equals("optaplanner");
            Result<Plan> result = PatientRun.solve(
                    COIL,
                    instance,
                    REGISTRY.solver(COIL, spec),
                    budget,
                    Double.POSITIVE_INFINITY,
                    progress -> progress.objective()
                            .filter(objective -> endless && objective < optimum + 1e-6)
                            .ifPresent(reached -> budget.cancel()));
            assertThat(result.status().failed())
                    .as("%s on %s: %s", spec, name, result.message())
                    .isFalse();
            assertThat(result.objective().orElse(Double.NaN))
                    .as("%s on %s", spec, name)
                    .isCloseTo(optimum, within(1e-6));
        });
    }

    /** With fixed lengths the grid loses nothing, so the CP models must agree with the MIPs. */
    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void exactModelsAgreeAndHeuristicsDoNoBetter(@ForAll long seed, @ForAll boolean fixedLengths) {
        Instance instance = RandomInstances.tiny(new Random(seed), fixedLengths);
        double real = commonOptimum(instance, MIPS);
        double whole = commonOptimum(instance, CPS);
        assertThat(whole).isGreaterThanOrEqualTo(real - 1e-4);
        if (fixedLengths) {
            assertThat(whole).isCloseTo(real, within(1e-4));
        }
        for (String spec : HEURISTICS) {
            Result<Plan> result =
                    Run.of(COIL, instance, REGISTRY.solver(COIL, spec)).solve(Budget.ofSeconds(0.1));
            assertThat(result.status()).as("%s: %s", spec, result.message()).isNotIn(Status.INVALID, Status.ERROR);
            assertThat(result.objective().orElse(Double.POSITIVE_INFINITY))
                    .as(spec)
                    .isGreaterThanOrEqualTo(real - 1e-4);
        }
    }

    private static double commonOptimum(Instance instance, List<String> specs) {
        List<Double> optima = specs.stream()
                .map(spec -> {
                    Result<Plan> result =
                            Run.of(COIL, instance, REGISTRY.solver(COIL, spec)).solve(Budget.ofSeconds(120));
                    assertThat(result.status())
                            .as("%s: %s", spec, result.message())
                            .isIn(Status.OPTIMAL, Status.GRID_OPTIMAL, Status.INFEASIBLE, Status.GRID_INFEASIBLE);
                    return result.objective().orElse(Double.POSITIVE_INFINITY);
                })
                .toList();
        assertThat(optima)
                .as("%s", specs)
                .allSatisfy(optimum -> assertThat(optimum).isCloseTo(optima.get(0), within(1e-4)));
        return optima.get(0);
    }
}
