package org.cutlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances in odd units, at zero cost, or tight in stock, each with a value that was found without CutLab. */
class HardCasesTest {
    private static final Coil COIL = new Coil();
    private static final Registry REGISTRY = Registry.load();
    private static final Path CASES = Path.of("src/test/claims");
    private static final List<String> COUNTING = List.of("count-coils-bound.json", "count-coils-gap.json");

    private static Run<Instance, Plan> run(Path file, String variant, String spec) {
        return Run.of(
                COIL, COIL.withVariant(COIL.read(file, ReadOptions.defaults()), variant), REGISTRY.solver(COIL, spec));
    }

    @ParameterizedTest
    @CsvSource({
        "mip-infeasible, ffms, -16700000",
        "mip-as-optimal, ffms, 1.33e9",
        "mip-co-optimal, ffm, 1.92e9",
        "mip-as-invalid, ffms, -97866000",
        "mip-as-error, ffms, 7e9",
        "cpsat-bound-tiny-costs, ffms, 3.654e-10",
        "colgen-invalid-small, ffms, 5.553e-5",
        "zero-cost, ffms, -58"
    })
    void exactSolversProveTheOptimumAndNoneClaimsMore(String name, String variant, double optimum) {
        Path file = CASES.resolve(name + ".json");
        for (String spec : List.of("colgen", "mip-as", "mip-co")) {
            Result<Plan> result = run(file, variant, spec).solve(Budget.ofSeconds(120));
            assertThat(result.status()).as(spec).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow()).as(spec).isCloseTo(optimum, withinPercentage(0.01));
        }
        for (String spec : List.of("cp-it:engine=cpsat", "cp-sr", "first-fit", "sequential")) {
            Result<Plan> result = run(file, variant, spec).solve(Budget.ofSeconds(0.3));
            assertThat(result.status()).as(spec).isNotIn(Status.INVALID, Status.ERROR, Status.INFEASIBLE);
            assertThat(result.bound().orElseThrow()).as(spec).isLessThan(optimum + 1e-4 * Math.abs(optimum));
            assertThat(result.objective().orElse(Double.POSITIVE_INFINITY))
                    .as(spec)
                    .isGreaterThan(optimum - 1e-4 * Math.abs(optimum));
        }
    }

    /** The items of both cases fill two coils exactly, and a third is at hand. Each costs 1, beside a constant part of over 1e10. */
    @ParameterizedTest
    @ValueSource(strings = {"colgen", "cp-co:engine=choco", "cp-co:engine=cpsat", "cp-it:engine=cpsat", "cp-sr"})
    void aPriceOfOneCountsCoils(String spec) {
        for (String name : COUNTING) {
            Result<Plan> result = run(CASES.resolve(name), "ffms", spec).solve(Budget.ofSeconds(120));
            assertThat(result.status()).as(name).isEqualTo(Status.OPTIMAL);
            assertThat(result.plan().orElseThrow().cuts()).as(name).hasSize(2);
            assertThat(result.cost().orElseThrow()).as(name).isCloseTo(2, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mip-as", "mip-co", "first-fit"})
    void aThirdCoilIsNeverOptimal(String spec) {
        for (String name : COUNTING) {
            Result<Plan> result = run(CASES.resolve(name), "ffms", spec).solve(Budget.ofSeconds(120));
            int coils = result.plan().orElseThrow().cuts().size();
            assertThat(result.status()).as(name).isEqualTo(coils == 2 ? Status.OPTIMAL : Status.FEASIBLE);
            assertThat(result.cost().orElseThrow()).as(name).isCloseTo(coils, within(1e-4));
            assertThat(result.gap().orElseThrow()).as(name).isCloseTo(50.0 * (coils - 2), within(1e-2));
        }
    }

    /** Three items of 600 need three coils, where their area needs under two: only the search can prove that. */
    @ParameterizedTest
    @ValueSource(strings = {"cp-co:engine=choco", "cp-co:engine=cpsat", "cp-sr"})
    void aSearchSeesThePriceBesideTermsOfTwelveDigits(String spec) {
        Instance instance = new Instance(
                "dear",
                List.of(Order.fixed("a", 600, 1e9, 3)),
                List.of(
                        new Stock("dear", 1000, 1e9, 0, 3).withPrice(1.25),
                        new Stock("cheap", 1000, 1e9, 0, 2).withPrice(1)),
                8,
                Weights.DEFAULT);
        Result<Plan> result =
                Run.of(COIL, instance, REGISTRY.solver(COIL, spec)).solve(Budget.ofSeconds(120));
        assertThat(result.cost().orElseThrow()).isCloseTo(3.25, within(1e-2));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    /** Two items of a and three of b fill a coil, and two coils meet the orders. In SCIP's scaled objective a coil is worth 2e-4 of 2e6, and it settles for three. */
    @Test
    void aMipProvesNothingAboutPricesThatItsEngineCannotSee() {
        Instance instance = new Instance(
                "faint",
                List.of(
                        new Order("a", 450, 3.825e6, 5.61e6, 9.18e9, 9.18e9, OptionalDouble.empty(), ""),
                        new Order("b", 200, 3.825e6, 5.61e6, 6.12e9, 6.12e9, OptionalDouble.empty(), "")),
                List.of(new Stock("s", 1500, 5.1e6, 0, 3).withPrice(1)),
                Instance.UNLIMITED,
                Weights.DEFAULT);
        Result<Plan> result = Run.of(
                        COIL, instance, REGISTRY.solver(COIL, "mip-co:marriage=conflict,symmetry=false,without=4.7b"))
                .solve(Budget.ofSeconds(120));
        assertThat(result.status().failed()).as(result.message()).isFalse();
        assertThat(result.bound().orElseThrow() + instance.costOffset()).isCloseTo(2, within(1e-4));
    }

    /** The three items are 1e8 / 3 long. To twelve digits they would miss a fiftieth of a coil's price. */
    @Test
    void lengthsKeepTheDigitsThatAPriceNeeds() {
        Instance instance = new Instance(
                "thirds",
                List.of(new Order("a", 300, 3e7, 4e7, 2.9e10, 3e10, OptionalDouble.empty(), "")),
                List.of(new Stock("s", 900, 4e7, 0, 1).withPrice(1)),
                8,
                Weights.DEFAULT);
        for (String spec : List.of("mip-co", "colgen")) {
            Result<Plan> result =
                    Run.of(COIL, instance, REGISTRY.solver(COIL, spec)).solve(Budget.ofSeconds(120));
            assertThat(result.cost().orElseThrow()).as(spec).isCloseTo(1, within(1e-4));
        }
    }

    @Test
    void aStockThatFitsNoOrderChangesNothing() {
        Instance with = COIL.read(CASES.resolve("colgen-useless-stock.json"), ReadOptions.defaults());
        Instance without =
                new Instance("", with.orders(), with.stocks().subList(0, 3), with.maxPartitions(), with.weights());
        List<Result<Plan>> results = Stream.of(with, without)
                .map(instance ->
                        Run.of(COIL, instance, REGISTRY.solver(COIL, "colgen")).solve(Budget.ofSeconds(120)))
                .toList();
        assertThat(results).allMatch(result -> result.status() == Status.OPTIMAL);
        assertThat(results.get(0).plan()).isEqualTo(results.get(1).plan());
    }

    @Test
    void colgenGoesOnWhereItsFirstDivesRunOutOfStocks() {
        Instance instance =
                COIL.withVariant(COIL.read(CASES.resolve("colgen-crash.json"), ReadOptions.defaults()), "ffms");
        Result<Plan> result = Run.of(COIL, instance, REGISTRY.solver(COIL, "colgen:effort=0.1"))
                .solve(Budget.ofSeconds(120));
        assertThat(result.status()).as(result.message()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective().orElseThrow()).isLessThanOrEqualTo(2_543_274);
    }

    /** Three of these items pass the checker side by side, but they are wider than the stock. */
    @ParameterizedTest
    @ValueSource(strings = {"colgen", "first-fit", "sequential", "optaplanner", "cp-sr", "cp-co"})
    void noSolverLeansOnTheAllowance(String spec) {
        Instance instance = new Instance(
                "edge",
                List.of(Order.fixed("a", 33.33334, 1, 3)),
                List.of(new Stock("s", 100, 1, 0, 2)),
                8,
                Weights.DEFAULT);
        Result<Plan> result = Run.of(COIL, instance, REGISTRY.solver(COIL, spec))
                .stoppingAfter(0.2)
                .solve(Budget.ofSeconds(120));
        assertThat(result.plan().orElseThrow().cuts()).hasSize(2);
    }

    @Test
    void aMipBeyondItsEnginesTolerancesClaimsNothingAndSaysWhy() {
        Instance instance = new Instance(
                "spread",
                List.of(Order.fixed("hair", 1e-3, 1, 1), Order.fixed("slab", 600, 1, 2)),
                List.of(new Stock("s", 1000, 1, 0, 3)),
                8,
                Weights.DEFAULT);
        Result<Plan> result =
                Run.of(COIL, instance, REGISTRY.solver(COIL, "mip-co")).solve(Budget.ofSeconds(120));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).contains(COIL.simpleBound(instance));
        assertThat(result.message()).contains("SCIP proves nothing here");
    }
}
