package org.cutlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutlab.engines.Expression.sum;

import java.util.List;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.InputException;
import org.cutlab.core.Result;
import org.cutlab.core.Status;
import org.cutlab.engines.Rule;
import org.cutlab.models.cp.CountingCp;
import org.cutlab.models.cp.ItemCp;
import org.cutlab.models.cp.SingleResourceCp;
import org.cutlab.models.cp.StockCp;
import org.cutlab.models.mip.ArcFlowMip;
import org.cutlab.models.mip.AssignmentMip;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.models.mip.PatternMip;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rules that know only {@link CoilVariables}, on every formulation. The objectives follow by arithmetic. */
class OneRuleForAllTest {
    /** The items have an area of 45, and fill one small stock. The lengths lie on a grid of halves or finer. */
    private static final Instance THREE = new Instance(
            "three",
            List.of(Order.fixed("a", 4, 2.5, 1), Order.fixed("b", 6, 2.5, 1), Order.fixed("c", 8, 2.5, 1)),
            List.of(new Stock("small", 18, 2.5, 0, 2), new Stock("big", 14, 5, 0, 1)),
            Instance.UNLIMITED,
            Weights.DEFAULT);

    private static final double ONE_SMALL = 0.3 * 45 - 0.7 * 45;
    private static final double BIG = 0.3 * 70 - 0.7 * 45;
    private static final double TWO_SMALL = 0.3 * 90 - 0.7 * 45;

    private static final Rule<CoilVariables> TWO_ORDERS_A_STOCK = Rule.restricting(
            "two-orders",
            (model, v) -> v.stocks()
                    .forEach(k -> model.add(sum(v.orders(), i -> v.holds(i, k)).atMost(2))));

    private static final Rule<CoilVariables> TWO_ITEMS_A_LEVEL = Rule.restricting(
            "two-items",
            (model, v) -> v.levels()
                    .forEach(j -> model.add(sum(v.orders(), i -> v.items(i, j)).atMost(2))));

    static Stream<Named<Formulation<?>>> withLevels() {
        return Stream.of(
                Named.of("mip-as", AssignmentMip.formulation()),
                Named.of("mip-co", CountingMip.formulation()),
                Named.of("mip-pattern", PatternMip.formulation()),
                Named.of("cp-sr", SingleResourceCp.formulation()),
                Named.of("cp-co", CountingCp.formulation()),
                Named.of("cp-st", StockCp.formulation()),
                Named.of("cp-it", ItemCp.formulation()));
    }

    static Stream<Named<Formulation<?>>> all() {
        return Stream.concat(withLevels(), Stream.of(Named.of("mip-arcflow", ArcFlowMip.formulation())));
    }

    /** A charge for order a's area of 10, if it is cut from a small stock. */
    private static Rule<CoilVariables> charge(double rate) {
        return Rule.cost(
                "charge", "", (model, v) -> sum(v.stocks(), k -> v.area(0, k).times(k.stock() == 0 ? rate : 0)));
    }

    private static Result<Plan> assertEndsAt(double objective, Formulation<?> formulation) {
        Result<Plan> result = Solvers.solve(formulation, THREE, "");
        assertThat(result.objective().orElseThrow()).isCloseTo(objective, within(1e-6));
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(ONE_SMALL + 1e-6);
        return result;
    }

    @ParameterizedTest
    @MethodSource("all")
    void whetherAStockHoldsAnOrder(Formulation<?> formulation) {
        assertEndsAt(TWO_SMALL, formulation.with(TWO_ORDERS_A_STOCK));
    }

    @ParameterizedTest
    @MethodSource("withLevels")
    void theItemsOnALevel(Formulation<?> formulation) {
        assertEndsAt(BIG, formulation.with(TWO_ITEMS_A_LEVEL));
    }

    /** The big stock costs 7.5 more. The run must end with the plan that is best with the charge, and claim nothing false without it. */
    @ParameterizedTest
    @MethodSource("all")
    void anOrdersAreaAsACost(Formulation<?> formulation) {
        Result<Plan> dear = assertEndsAt(BIG, formulation.with(charge(0.8)));
        assertThat(dear.status()).isEqualTo(Status.FEASIBLE);
        assertThat(dear.message()).contains("rule charge adds to the model's objective");
        Result<Plan> cheap = assertEndsAt(ONE_SMALL, formulation.with(charge(0.7)));
        assertThat(cheap.statistics().get("addedCost")).isCloseTo(7, within(1e-6));
    }

    /** The big stock alone is 7.5 above the area bound, and a term of at most 1 leaves 6.5 of that proven. */
    @Test
    void aBoundIsLoweredByTheMostThatACostCanBe() {
        Instance big =
                THREE.with(THREE.orders(), List.of(THREE.stock(1), new Stock("huge", 40, 9, 0, 1)), THREE.weights());
        Result<Plan> result = Solvers.solve(
                CountingCp.formulation()
                        .with(Rule.cost(
                                "second", "", (model, v) -> v.used(v.stocks().get(1)))),
                big,
                "");
        assertThat(result.objective().orElseThrow()).isCloseTo(BIG, within(1e-6));
        assertThat(result.bound().orElseThrow()).isCloseTo(BIG - 1, within(1e-4));
    }

    @Test
    void aQuestionWithoutAnAnswerIsRefusedByTheRulesName() {
        assertThatThrownBy(() -> Solvers.solve(ArcFlowMip.formulation().with(TWO_ITEMS_A_LEVEL), THREE, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rule two-items asks about the items on a level");
        Rule<CoilVariables> boasting = TWO_ORDERS_A_STOCK.compatibleWith(Rule.Shortcut.STOCK_TYPES);
        assertThatThrownBy(() -> Solvers.solve(PatternMip.formulation().with(boasting), THREE, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rule two-orders asks about single copies");
    }
}
