package org.cutlab.heuristics.internal.firstfit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.junit.jupiter.api.Test;

class FirstFitTest {
    private static final OptionalDouble NO_DUE = OptionalDouble.empty();

    @Test
    void placesTheWidestOrderFirstAndFillsEarlierLevels() {
        Plan plan = solve(
                Variant.FF,
                List.of(Order.fixed("narrow", 3, 5, 3), Order.fixed("wide", 7, 5, 2)),
                List.of(new Stock("s", 10, 10, 0, 2)));
        Level mixed = new Level(5, Map.of(0, 1, 1, 1));
        assertThat(plan.cuts())
                .containsExactly(new Cut(0, List.of(mixed, mixed)), new Cut(0, List.of(new Level(5, Map.of(0, 1)))));
    }

    @Test
    void keepsTreatmentsApartExceptInFf() {
        List<Order> orders =
                List.of(new Order("a", 2, 5, 5, 10, 10, NO_DUE, "x"), new Order("b", 2, 5, 5, 10, 10, NO_DUE, "y"));
        List<Stock> stocks = List.of(new Stock("s", 10, 10, 0, 2));
        assertThat(solve(Variant.FF, orders, stocks).cuts()).hasSize(1);
        assertThat(solve(Variant.FFM, orders, stocks).cuts()).hasSize(2);
    }

    @Test
    void takesTheEarliestStockOnlyWhenSchedulingCounts() {
        List<Order> orders = List.of(new Order("a", 2, 5, 5, 10, 10, OptionalDouble.of(0), ""));
        List<Stock> stocks = List.of(new Stock("wide", 10, 10, 9, 1), new Stock("early", 4, 10, 1, 1));
        assertThat(solve(Variant.FFM, orders, stocks).cuts().get(0).stock()).isEqualTo(0);
        assertThat(solve(Variant.FFMS, orders, stocks).cuts().get(0).stock()).isEqualTo(1);
    }

    @Test
    void lengthsGiveTheMostAreaOnTimeAndTheLeastWhenLate() {
        List<Order> orders = List.of(new Order("a", 2, 4, 8, 21, 27, OptionalDouble.of(0), ""));
        List<Stock> stocks = List.of(new Stock("s", 4, 10, 5, 1));
        assertThat(solve(Variant.FFM, orders, stocks).cuts().get(0).levels())
                .containsExactly(new Level(6.75, Map.of(0, 2)));
        assertThat(solve(Variant.FFMS, orders, stocks).cuts().get(0).levels())
                .containsExactly(new Level(5.25, Map.of(0, 2)));
    }

    @Test
    void claimsNothingWhenTheStocksRunOut() {
        // 5 + 3 + 2 and 4 + 3 + 3 fit two stocks, but first fit starts with 5 + 4.
        List<Order> orders = List.of(
                Order.fixed("a", 5, 1, 1),
                Order.fixed("b", 4, 1, 1),
                Order.fixed("c", 3, 1, 3),
                Order.fixed("d", 2, 1, 1));
        assertThat(run(Variant.FF, orders, List.of(new Stock("s", 10, 1, 0, 2))).status())
                .isEqualTo(Status.UNKNOWN);
    }

    private static Plan solve(Variant variant, List<Order> orders, List<Stock> stocks) {
        return run(variant, orders, stocks).plan().orElseThrow();
    }

    private static Result<Plan> run(Variant variant, List<Order> orders, List<Stock> stocks) {
        Instance instance = new Instance("test", orders, stocks, 8, Weights.DEFAULT).as(variant);
        return Run.of(new Coil(), instance, SolverSpec.of(new FirstFitSolver(), ""))
                .solve(Budget.ofSeconds(60));
    }
}
