package org.cutlab.models.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.cutlab.core.InputException;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Status;
import org.cutlab.testkit.ReferenceCase;
import org.cutlab.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code mip-pattern} and {@code mip-arcflow}. */
class StockTypeMipTest {
    private static final Coil COIL = new Coil();
    private static final Registry REGISTRY = Registry.load();

    /** Cases this far apart cover all variants. The sweep of the benchmarks runs them all. */
    private static final int STRIDE = 17;

    private static Result<Plan> solve(String spec, Instance instance) {
        return Run.of(COIL, instance, REGISTRY.solver(COIL, spec)).solve(Budget.ofSeconds(60));
    }

    /** The objective is the stocks' cost. */
    private static Instance priced(int maxPartitions, Stock stock, Order... orders) {
        return new Instance("priced", List.of(orders), List.of(stock), maxPartitions, new Weights(1, 0, 0, 0));
    }

    private static Result<Plan> assertProves(double optimum, String spec, Instance instance) {
        Result<Plan> result = solve(spec, instance);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(ReferenceCase.ROUNDING));
        return result;
    }

    @Test
    void thePatternModelProvesTheReferenceOptima() {
        List<ReferenceCase> cases = Stream.concat(ReferenceCase.all().stream(), ReferenceCase.slitting().stream())
                .filter(known -> known.optimum().isPresent())
                .toList();
        IntStream.iterate(0, n -> n < cases.size(), n -> n + STRIDE)
                .mapToObj(cases::get)
                .forEach(known -> SolverContract.assertAgrees(
                        known, assertProves(known.optimum().orElseThrow(), "mip-pattern", known.instance())));
    }

    /** No two items of 6 share a bar, and each takes one of 4 along. The other 100 of those go in pairs. */
    @ParameterizedTest
    @ValueSource(strings = {"mip-pattern", "mip-arcflow"})
    void theCopiesOfABarShareTheirVariables(String spec) {
        Instance bars = priced(
                Instance.UNLIMITED,
                new Stock("bar", 10, 1, 0, 1000).withPrice(1),
                Order.fixed("a", 6, 1, 20),
                Order.fixed("b", 4, 1, 120));
        assertThat(assertProves(70, spec, bars).variables().orElseThrow()).isLessThan(10);
    }

    /** A stock holds three levels of two items. Each treatment needs 31 levels, so 11 stocks, though 21 would hold all 62. */
    @ParameterizedTest
    @ValueSource(strings = {"mip-pattern", "mip-arcflow"})
    void soDoStocksWhoseLevelsAllHaveOneLength(String spec) {
        Order[] orders = Stream.of("x", "y")
                .map(treatment -> new Order(treatment, 1, 3, 3, 186, 186, OptionalDouble.empty(), treatment))
                .toArray(Order[]::new);
        Instance sets = priced(9, new Stock("s", 2, 10, 0, 1000).withPrice(1), orders);
        assertThat(assertProves(22, spec, sets).variables().orElseThrow()).isLessThan(12);
    }

    /** Together two stocks are as long as the four levels, but each holds only one of the long ones. */
    @ParameterizedTest
    @ValueSource(strings = {"mip-pattern", "mip-arcflow"})
    void levelsMustFitTheCopiesOneByOne(String spec) {
        assertProves(
                3,
                spec,
                priced(
                        1,
                        new Stock("s", 1, 10, 0, 9).withPrice(1),
                        Order.fixed("a", 1, 6, 3),
                        Order.fixed("b", 1, 2, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mip-pattern", "mip-arcflow"})
    void decimalsAddUpAndPartitionsAreCounted(String spec) {
        Stock stock = new Stock("s", 0.6, 0.3, 0, 9).withPrice(1);
        Order[] orders = {Order.fixed("a", 0.1, 0.1, 12), Order.fixed("b", 0.2, 0.1, 3)};
        assertProves(1, spec, priced(5, stock, orders));
        assertProves(2, spec, priced(4, stock, orders));
    }

    /** With a kerf of 1 only two items of 3 fit a width of 10, so three need two levels of 5, at 0.1 for each unit of length. */
    @ParameterizedTest
    @ValueSource(strings = {"mip-pattern", "mip-arcflow"})
    void aRewoundStockIsPaidForByItsLevels(String spec) {
        Stock coil = new Stock("s", 10, 100, 0, 2).withPrice(10).withRewind(true);
        assertProves(1, spec, priced(9, coil, Order.fixed("a", 3, 5, 3)).withLosses(1, 0));
    }

    @Test
    void whatIsTooLargeOrFlexibleIsRefused() {
        Instance three = priced(9, new Stock("s", 3, 1, 0, 1), Order.fixed("a", 1, 1, 3));
        assertProves(3, "mip-pattern:patterns=3", three);
        assertThatThrownBy(() -> solve("mip-pattern:patterns=2", three))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("more than 2 level patterns", "lns:on=mip-pattern");
        assertProves(3, "mip-arcflow:arcs=4", three);
        assertThatThrownBy(() -> solve("mip-arcflow:arcs=3", three))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more than 3 arcs");
        assertThatThrownBy(() -> solve("mip-arcflow", ReferenceCase.all().get(4).instance()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("flexible lengths", "order o1 has lengths from 6 to 10");
    }
}
