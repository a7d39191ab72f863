package org.cutlab.testkit;

import java.util.List;
import java.util.OptionalDouble;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;

/**
 * Instances of a few items, which any exact model solves at once. In some the optimum needs a freedom that a model which is too tight
 * lacks. In the others it would pay to break a rule that a model which is too loose lacks. Each optimum follows by arithmetic.
 */
final class Probes {
    private static final Weights WEIGHTS = new Weights(0.3, 0.7, 0.02, 0.05);

    private Probes() {}

    static List<ReferenceCase> all() {
        return List.of(
                // The three fill the small stock.
                whole(
                        45,
                        45,
                        instance(
                                "three-orders-on-a-level",
                                Instance.UNLIMITED,
                                List.of(fixed("a", 2, 5, 1, ""), fixed("b", 3, 5, 1, ""), fixed("c", 4, 5, 1, "")),
                                stock("small", 9, 5, 1),
                                stock("big", 9, 10, 1))),
                // The only plan reaches the width, the length and maxPartitions, and mixes treatments, as ff allows.
                whole(
                        50,
                        50,
                        instance(
                                        "every-limit-reached",
                                        4,
                                        List.of(
                                                fixed("a", 1, 5, 1, "x"),
                                                fixed("b", 2, 5, 1, "x"),
                                                fixed("c", 3, 5, 1, "y"),
                                                fixed("d", 4, 5, 1, "z")),
                                        stock("s", 10, 5, 1))
                                .as(Variant.FF)),
                // One level is repeated on both copies of the second stock, and the first stays whole.
                whole(
                        48,
                        48,
                        instance(
                                "repeated-levels-and-copies",
                                Instance.UNLIMITED,
                                List.of(fixed("a", 2, 3, 8, "")),
                                stock("wide", 20, 3, 1),
                                stock("s", 4, 6, 2))),
                // Levels of 3 and 7 fill the stock. Both lie inside their intervals, and b would like more.
                whole(
                        30,
                        30,
                        instance(
                                "lengths-inside-their-intervals",
                                Instance.UNLIMITED,
                                List.of(flexible("a", 3, 2, 4, 9, 9), flexible("b", 3, 5, 9, 15, 27)),
                                stock("s", 3, 10, 1))),
                // The only plan has a level of 2.5.
                new ReferenceCase(
                        instance("length-of-a-half", 1, List.of(flexible("a", 2, 2, 3, 5, 5)), stock("s", 2, 3, 1)),
                        OptionalDouble.of(objective(6, 5)),
                        OptionalDouble.empty()),
                // Order a is best cut a day late, and b two days early. The stock that is listed first stays whole.
                whole(
                        objective(40, 40) + 20 * (WEIGHTS.tardiness() + 2 * WEIGHTS.inventory()),
                        instance(
                                        "early-and-late",
                                        Instance.UNLIMITED,
                                        List.of(due("a", 5), due("b", 2)),
                                        new Stock("day9", 4, 5, 9, 1),
                                        new Stock("day0", 4, 5, 0, 1),
                                        new Stock("day6", 4, 5, 6, 1))
                                .as(Variant.FFMS)),
                // Four stocks are needed. Three would do with a level that is too wide, has three items, or mixes
                // treatments.
                whole(
                        100,
                        45,
                        instance(
                                "width-partitions-and-treatment",
                                2,
                                List.of(fixed("a", 3, 5, 2, "x"), fixed("b", 1, 5, 3, "y")),
                                stock("s", 5, 5, 4))),
                // With one treatment, only the width parts a and b, and only maxPartitions the three shorter items.
                whole(
                        100,
                        42,
                        instance(
                                "width-and-partitions-among-orders",
                                2,
                                List.of(
                                        fixed("a", 3, 5, 1, ""),
                                        fixed("b", 3, 5, 1, ""),
                                        fixed("c", 1, 4, 2, ""),
                                        fixed("d", 1, 4, 1, "")),
                                stock("s", 5, 5, 4))),
                // Each item needs a stock of its own, and there is only one small one.
                whole(
                        36,
                        22,
                        instance(
                                "stock-length-count-and-treatment",
                                Instance.UNLIMITED,
                                List.of(fixed("a", 2, 3, 1, "x"), fixed("b", 2, 4, 2, "y")),
                                stock("small", 2, 4, 1),
                                stock("big", 2, 7, 2))),
                // Two stocks are needed. One would do if an item of a were as short as b.
                whole(
                        32,
                        16,
                        instance(
                                "least-length",
                                Instance.UNLIMITED,
                                List.of(flexible("a", 1, 3, 6, 14, 14), fixed("b", 1, 2, 1, "")),
                                stock("s", 2, 8, 2))),
                // The same, if it were as long as b.
                whole(
                        32,
                        16,
                        instance(
                                "greatest-length",
                                Instance.UNLIMITED,
                                List.of(flexible("a", 1, 2, 4, 10, 10), fixed("b", 1, 6, 1, "")),
                                stock("s", 2, 8, 2))),
                // The level is 3 long, and the stock has room for 5.
                whole(10, 6, instance("greatest-area", 1, List.of(flexible("a", 2, 2, 5, 4, 6)), stock("s", 2, 5, 1))),
                // The order's one item needs the long stock only for its least area.
                whole(
                        24,
                        10,
                        instance(
                                "least-area",
                                1,
                                List.of(flexible("a", 2, 3, 5, 10, 10)),
                                stock("short", 2, 4, 1),
                                stock("long", 3, 8, 1))));
    }

    private static double objective(double stockArea, double delivered) {
        return WEIGHTS.stock() * stockArea - WEIGHTS.fulfilled() * delivered;
    }

    private static ReferenceCase whole(double stockArea, double delivered, Instance instance) {
        return whole(objective(stockArea, delivered), instance);
    }

    /** An optimal plan has whole lengths. */
    private static ReferenceCase whole(double optimum, Instance instance) {
        return new ReferenceCase(instance, OptionalDouble.of(optimum), OptionalDouble.of(optimum));
    }

    private static Instance instance(String name, int maxPartitions, List<Order> orders, Stock... stocks) {
        return new Instance(name, orders, List.of(stocks), maxPartitions, WEIGHTS).as(Variant.FFM);
    }

    private static Stock stock(String id, double width, double length, int count) {
        return new Stock(id, width, length, 0, count);
    }

    private static Order fixed(String id, double width, double length, int items, String treatment) {
        double area = width * length * items;
        return new Order(id, width, length, length, area, area, OptionalDouble.empty(), treatment);
    }

    private static Order flexible(
            String id, double width, double shortest, double longest, double least, double greatest) {
        return new Order(id, width, shortest, longest, least, greatest, OptionalDouble.empty(), "");
    }

    /** One item of 4 × 5. */
    private static Order due(String id, double day) {
        return new Order(id, 4, 5, 5, 20, 20, OptionalDouble.of(day), "");
    }
}
