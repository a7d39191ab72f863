package org.cutlab.heuristics.internal.lns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.junit.jupiter.api.Test;

/** The pieces of the search, without a solver. */
class PartsTest {
    private static final Coil COIL = new Coil();
    private static final Budget BUDGET = Budget.ofSeconds(3600);

    private static Order order(String id, double width, double shortest, double longest, double least, double most) {
        return new Order(id, width, shortest, longest, width * least, width * most, OptionalDouble.empty(), "");
    }

    private static Order due(String id, double width, double day) {
        return new Order(id, width, 10, 10, 10 * width, 10 * width, OptionalDouble.of(day), id);
    }

    private static Instance instance(List<Order> orders, Stock... stocks) {
        return new Instance("test", orders, List.of(stocks), 4, Weights.DEFAULT);
    }

    private static Cut cut(int stock, double length, int order, int items) {
        return new Cut(stock, List.of(new Level(length, Map.of(order, items))));
    }

    @Test
    void aPlanOfAPartCountsItsMultipleInTheWholeDespiteKerf() {
        Instance whole = instance(List.of(order("a", 4, 5, 10, 480, 480)), new Stock("s", 11, 60, 0, 9))
                .withLosses(1, 1)
                .folded();
        Part part = Part.of(whole, List.of(Slot.unused(0)), Map.of(0, new Window(480, 480)), 4, 3)
                .orElseThrow();
        assertThat(part.instance().stock(0).length()).isEqualTo(20);
        Plan small = new Plan(List.of(new Cut(0, Collections.nCopies(2, new Level(10, Map.of(0, 2))))));
        double objective = 4 * 0.3 * 11 * 60 - 0.7 * 4 * 480;
        assertThat(COIL.check(part.instance(), small).faults()).isEmpty();
        assertThat(12 * COIL.check(part.instance(), small).objective()).isCloseTo(objective, within(1e-9));

        Draft draft = new Draft(whole);
        part.addTo(draft, small);
        assertThat(COIL.check(whole, draft.plan()).faults()).isEmpty();
        assertThat(draft.objective()).isCloseTo(objective, within(1e-9));
        assertThat(draft.free(0)).isEqualTo(5);
    }

    @Test
    void aPartHasFewerRepeatsWhereTheItemsDoNotDivide() {
        Instance whole = instance(List.of(Order.fixed("a", 10, 1, 9)), new Stock("s", 10, 60, 0, 1));
        assertThat(Part.of(whole, List.of(Slot.unused(0)), Map.of(0, new Window(9, 9)), 1, 5)
                        .orElseThrow()
                        .multiple())
                .isEqualTo(3);
    }

    @Test
    void theLengthBehindALayoutIsFreeAndItsLevelsStay() {
        Instance whole = instance(List.of(order("a", 5, 5, 10, 20, 40)), new Stock("s", 10, 17, 0, 1));
        Draft draft = Draft.of(whole, new Plan(List.of(cut(0, 10, 0, 2))));
        Part part = Part.of(whole, List.of(Slot.behind(draft.layouts().get(0))), Map.of(0, new Window(0, 20)), 1, 1)
                .orElseThrow();
        assertThat(part.instance().stock(0).length()).isEqualTo(7);
        assertThat(part.instance().stockCost(0)).isZero();
        part.addTo(draft, new Plan(List.of(cut(0, 7, 0, 2))));
        assertThat(draft.plan().cuts())
                .containsExactly(new Cut(0, List.of(new Level(10, Map.of(0, 2)), new Level(7, Map.of(0, 2)))));
    }

    /** Two items of 9 or 10 make up 19, and one does not. A stock of 9.2 gives at most 18.4, which leaves too little for an item. */
    @Test
    void aSlotLeavesARestThatWholeItemsMakeUp() {
        Draft draft = new Draft(instance(
                List.of(order("a", 5, 9, 10, 19, 19)),
                new Stock("long", 10, 10, 0, 1),
                new Stock("short", 10, 9.2, 0, 1),
                new Stock("narrow", 4, 10, 0, 1)));
        assertThat(Slot.unused(0).window(draft, 0)).contains(new Window(19, 19));
        assertThat(Slot.unused(1).window(draft, 0)).contains(new Window(9, 10));
        assertThat(Slot.unused(2).window(draft, 0)).isEqualTo(Optional.empty());
    }

    /** A unit of area gains at most 0.7 − 0.3, so a plan of −36 or less delivers at least 90. */
    @Test
    void aCutoffRaisesTheLeastArea() {
        Instance part = instance(List.of(order("a", 5, 2, 10, 2, 20)), new Stock("s", 10, 10, 0, 1));
        assertThat(Cutter.narrowed(part, -36).order(0).minArea()).isCloseTo(90, within(1e-9));
        assertThat(Cutter.narrowed(part, Double.POSITIVE_INFINITY).order(0).minArea())
                .isEqualTo(10);
    }

    @Test
    void settlingTakesLengthFromANeighbour() {
        Instance whole = instance(
                List.of(order("a", 5, 5, 10, 15, 15)), new Stock("small", 5, 6, 0, 1), new Stock("large", 5, 9, 0, 1));
        Draft draft = Draft.of(whole, new Plan(List.of(cut(0, 6, 0, 1), cut(1, 5, 0, 1))));
        Lengths.settle(draft, draft.layouts().subList(0, 1), 1, draft::least, new Random(1), BUDGET);
        assertThat(draft.plan().cuts()).containsExactlyInAnyOrder(cut(0, 6, 0, 1), cut(1, 9, 0, 1));
    }

    /** The calm cut is too wide for the stock that the urgent one leaves. */
    @Test
    void aMoveDisplacesACutToAnUnusedStock() {
        Instance whole = instance(
                List.of(due("urgent", 5, 0), due("calm", 10, 9)),
                new Stock("early", 10, 10, 0, 1),
                new Stock("narrow", 5, 10, 9, 1),
                new Stock("late", 10, 10, 9, 1));
        Draft draft = Draft.of(whole, new Plan(List.of(cut(1, 10, 0, 1), cut(0, 10, 1, 1))));
        assertThat(Moves.improve(draft, draft.layouts().get(0), 1e-9)).isTrue();
        assertThat(draft.plan().cuts()).containsExactlyInAnyOrder(cut(0, 10, 0, 1), cut(2, 10, 1, 1));
        assertThat(draft.layouts()).noneMatch(layout -> Moves.improve(draft, layout, 1e-9));
    }

    /** Four items of width 1 are all that a level takes, so 40 of the 60 are on time, and the rest two days late. */
    @Test
    void pouringKnowsThePartitionsAndTheRates() {
        Order order = new Order("a", 1, 10, 10, 60, 90, OptionalDouble.of(0), "");
        Draft draft =
                new Draft(instance(List.of(order), new Stock("early", 10, 10, 0, 1), new Stock("late", 10, 10, 2, 1)));
        Pouring pouring = new Pouring(draft, new int[] {0});
        assertThat(pouring.cost(List.of(0, 1))).isCloseTo(0.3 * 200 - 0.7 * 60 + 0.72 * 2 * 20, within(1e-9));
        assertThat(pouring.cost(List.of(0))).isGreaterThan(pouring.cost(List.of(0, 1)));
    }

    /** The small order is due first, but a day's delay costs the large one ten times as much. */
    @Test
    void theEarlyStockIsReservedForTheOrderThatLosesMostWithoutIt() {
        Instance whole = instance(
                List.of(due("small", 1, 0), due("large", 10, 1)),
                new Stock("early", 10, 10, 0, 1),
                new Stock("late", 10, 10, 5, 2));
        assertThat(StockSharing.of(whole, new Random(1), BUDGET)).containsExactly(List.of(1), List.of(0));
    }

    @Test
    void aSizeFollowsTheSolverWithinItsLimits() {
        Size size = new Size(2, 3, 5);
        Random random = new Random(1);
        Collections.nCopies(20, Cutter.Difficulty.EASY).forEach(size::adapt);
        assertThat(size.draw(random)).isEqualTo(5);
        Collections.nCopies(20, Cutter.Difficulty.FAIR).forEach(size::adapt);
        assertThat(size.draw(random)).isEqualTo(5);
        Collections.nCopies(20, Cutter.Difficulty.HARD).forEach(size::adapt);
        assertThat(size.draw(random)).isEqualTo(2);
    }
}
