package org.cutlab.coil.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;
import org.junit.jupiter.api.Test;

class ObstaclesTest {
    private static Order order(String id, double width, double length, int items, String treatment) {
        double area = width * length * items;
        return new Order(id, width, length, length, area, area, OptionalDouble.empty(), treatment);
    }

    private static Instance instance(List<Order> orders, Stock... stocks) {
        return new Instance("x", orders, List.of(stocks), Instance.UNLIMITED, Weights.DEFAULT);
    }

    private static Stock stock(double width, double length, int count) {
        return new Stock(width + "x" + length, width, length, 0, count);
    }

    @Test
    void namesAnOrderThatNoStockOrNumberOfItemsSuits() {
        Order between = new Order("between", 2, 10, 11, 45, 55, OptionalDouble.empty(), "");
        assertThat(Obstacles.find(instance(
                                List.of(order("wide", 11, 5, 1, ""), order("long", 1, 21, 1, ""), between),
                                stock(10, 20, 9)))
                        .orElseThrow())
                .contains(
                        "order wide is wider (11)",
                        "order long fits no stock",
                        "order between",
                        "2 give at most 44 and 3 at least 60");
    }

    @Test
    void namesAnOrderThatAllStocksCannotFill() {
        assertThat(Obstacles.find(instance(List.of(order("a", 6, 10, 5, "")), stock(10, 25, 2))))
                .contains("order a needs an area of 300, but the stocks give at most 240: 60 short");
    }

    @Test
    void namesATreatmentOnlyWhereTheVariantHasThem() {
        Instance instance = instance(
                List.of(order("a", 5, 10, 3, "hot"), order("b", 5, 10, 3, "hot"), order("c", 1, 1, 1, "cold")),
                stock(10, 20, 1));
        assertThat(Obstacles.find(instance))
                .contains("treatment 'hot' needs an area of 300, but the stocks give at most 200: 100 short");
        assertThat(Obstacles.find(instance.as(Variant.FF)))
                .contains("the orders together need an area of 301, but the stocks give at most 200: 101 short");
    }

    @Test
    void namesTheOrdersThatOnlyLargeStocksHold() {
        List<Order> orders = List.of(order("a", 10, 10, 2, ""), order("b", 9, 10, 1, ""), order("c", 1, 1, 1, ""));
        assertThat(Obstacles.find(instance(orders, stock(10, 20, 1), stock(5, 100, 9))))
                .contains(
                        "the orders at least 9 wide (a, b) need an area of 290, but the stocks give at most 200: 90 short");
        assertThat(Obstacles.find(instance(orders, stock(10, 20, 1), stock(100, 5, 9)))
                        .orElseThrow())
                .contains("at least 10 long (a, b)", "90 short");
    }

    @Test
    void countsTheStocksThatTreatmentsCannotShare() {
        Instance instance =
                instance(List.of(order("a", 5, 10, 5, "hot"), order("b", 5, 10, 1, "cold")), stock(10, 20, 2));
        assertThat(Obstacles.find(instance).orElseThrow())
                .contains("need at least 3 ('hot' 2, 'cold' 1), but only 2", "1 short");
        assertThat(Obstacles.find(instance.as(Variant.FF))).isEmpty();
    }

    /** The instance is shrunk around a plan until the plan misses every limit by nearly a millionth. */
    @Property(seed = "3", tries = 500)
    void neverRefutesAnInstanceWithAValidPlan(@ForAll long seed) {
        Random random = new Random(seed);
        double unit = Math.pow(10, random.nextInt(-4, 4));
        List<Order> orders = new ArrayList<>();
        List<Stock> stocks = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            double width = unit * random.nextInt(1, 9);
            double length = unit * random.nextInt(1, 9);
            int items = random.nextInt(1, 4);
            int levels = random.nextInt(1, 4);
            int count = random.nextInt(1, 3);
            double stated = length + (random.nextBoolean() ? 0.99 : -0.99) * 1e-6 * length;
            double area = width * length * items * levels * count;
            double asked = Math.max(0, area + (random.nextBoolean() ? 0.99 : -0.99) * 1e-6 * area);
            cuts.addAll(Collections.nCopies(
                    count,
                    new Cut(
                            stocks.size(),
                            Collections.nCopies(levels, new Level(length, Map.of(orders.size(), items))))));
            orders.add(new Order(
                    "o" + i, width, stated, stated, asked, asked, OptionalDouble.empty(), "t" + random.nextInt(3)));
            stocks.add(new Stock("s" + i, shrunk(width * items), shrunk(length * levels), 0, count));
        }
        for (Variant variant : Variant.values()) {
            Instance instance = new Instance("x", orders, stocks, 3, Weights.DEFAULT).as(variant);
            assertThat(Checker.check(instance, new Plan(cuts)).faults()).isEmpty();
            assertThat(Obstacles.find(instance)).isEmpty();
        }
    }

    private static double shrunk(double size) {
        return size - 0.99 * 1e-6 * size;
    }
}
