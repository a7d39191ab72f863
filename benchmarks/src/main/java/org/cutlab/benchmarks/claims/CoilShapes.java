package org.cutlab.benchmarks.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.io.internal.Numbers;

/** Coil instances unlike the generator's. Their sizes are near 10, and a {@link Twin} takes them to other units. */
final class CoilShapes {
    /** An instance, and a plan that it was built around. */
    record Planted(Instance instance, Plan plan) {}

    private final Dice dice;
    private final double step;
    private final boolean fixedLengths;
    private final int treatments;

    CoilShapes(Dice dice) {
        this(dice, false);
    }

    /** @param alwaysFixed whether each order has one length for certain */
    CoilShapes(Dice dice, boolean alwaysFixed) {
        this.dice = dice;
        this.step = dice.among(1, 1, 1, 0.25, 0.1, 0.001);
        this.fixedLengths = dice.oneIn(5) || alwaysFixed;
        this.treatments = dice.between(1, 4);
    }

    /** Orders and stocks that are drawn apart, so that there may be no plan. */
    Instance free(int orders, int mostItems) {
        List<Order> demand = new ArrayList<>();
        for (int i = 0; i < orders; i++) {
            Order sizes = sizes(i);
            double length = size(sizes.minLength(), sizes.maxLength());
            demand.add(withArea(sizes, dice.between(1, mostItems) * sizes.width() * length));
        }
        List<Stock> supply = new ArrayList<>();
        for (int k = dice.between(1, 2 + orders / 3); k > 0; k--) {
            supply.add(stock(supply.size(), dice.oneIn(12) ? 0 : dice.between(1, 3)));
        }
        return instance(demand, supply, partitions());
    }

    /** Stocks are filled at random, and the orders ask for about what they got. Few stocks are left over, or none. */
    Planted planted(int orders) {
        List<Order> sizes = IntStream.range(0, orders).mapToObj(this::sizes).toList();
        int partitions = partitions();
        double[] areas = new double[orders];
        List<Stock> supply = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        for (int lead = 0; lead < orders; lead++) {
            if (areas[lead] == 0) {
                Stock stock = stock(supply.size(), dice.oneIn(4) ? dice.between(2, 4) : 1);
                for (int copy = dice.oneIn(6) ? 1 : 0; copy < stock.count(); copy++) {
                    Cut cut = new Cut(supply.size(), levels(stock, sizes, lead, partitions));
                    cut.levels()
                            .forEach(level -> level.items()
                                    .forEach((i, n) -> areas[i] +=
                                            n * level.length() * sizes.get(i).width()));
                    cuts.add(cut);
                }
                supply.add(stock);
            }
        }
        List<Order> demand = IntStream.range(0, orders)
                .mapToObj(i -> withArea(sizes.get(i), areas[i]))
                .toList();
        return new Planted(instance(demand, supply, partitions), new Plan(cuts));
    }

    private List<Level> levels(Stock stock, List<Order> orders, int lead, int partitions) {
        List<Integer> family = IntStream.range(0, orders.size())
                .filter(i -> orders.get(i).treatment().equals(orders.get(lead).treatment()))
                .boxed()
                .toList();
        List<Level> levels = new ArrayList<>();
        double room = stock.length();
        for (int attempt = 0; attempt < 8; attempt++) {
            int first = attempt == 0 ? lead : dice.among(family);
            double length =
                    size(orders.get(first).minLength(), orders.get(first).maxLength());
            Map<Integer, Integer> items = new TreeMap<>();
            double width = stock.width();
            for (int n = 0, taken = 0; n < 6 && taken < partitions && length <= room; n++) {
                int i = n == 0 ? first : dice.among(family);
                Order order = orders.get(i);
                if (order.width() <= width && order.minLength() <= length && length <= order.maxLength()) {
                    items.merge(i, 1, Integer::sum);
                    width -= order.width();
                    taken++;
                }
            }
            if (!items.isEmpty()) {
                levels.add(new Level(length, items));
                room -= length;
            }
        }
        return levels;
    }

    /** An order without its areas. */
    private Order sizes(int i) {
        double shortest = fixedLengths && dice.oneIn(2) ? 5 : size(3, 9);
        double longest = fixedLengths
                ? shortest
                : Numbers.tidy(shortest + dice.among(0, size(0, 1), size(1, 4), size(1, 4), size(5, 30)));
        return new Order(
                "o" + i,
                size(2, 8),
                shortest,
                longest,
                0,
                0,
                dice.oneIn(4) ? OptionalDouble.empty() : OptionalDouble.of(dice.between(-2, 6)),
                "t" + dice.between(1, treatments));
    }

    private Order withArea(Order order, double area) {
        boolean exact = dice.oneIn(4);
        double least = exact ? area : area * dice.among(0, 0.7, 0.85, 0.9, 0.99, 1);
        double most = exact ? area : area * dice.among(1, 1.01, 1.1, 1.15, 1.5);
        double kept = dice.oneIn(40) ? 0 : 1;
        return new Order(
                order.id(),
                order.width(),
                order.minLength(),
                order.maxLength(),
                Numbers.tidy(kept * least),
                Numbers.tidy(kept * most),
                order.due(),
                order.treatment());
    }

    private Stock stock(int k, int count) {
        return new Stock("s" + k, size(7, 16), size(9, 26), dice.between(-3, 5), count);
    }

    private int partitions() {
        return dice.among(List.of(1, 2, 3, 5, 8, Instance.UNLIMITED, Instance.UNLIMITED));
    }

    /** Now and then it gains a stock that fits no order, or one that dwarfs the others. */
    private Instance instance(List<Order> orders, List<Stock> drawn, int partitions) {
        List<Stock> stocks = new ArrayList<>(drawn);
        if (dice.oneIn(6)) {
            stocks.add(dice.oneIn(2) ? new Stock("narrow", 1, 10_000, 0, 50) : new Stock("short", 1000, 1, 0, 3));
        }
        if (dice.oneIn(15)) {
            stocks.add(new Stock("huge", dice.among(12, 12, 5000), dice.among(20, 900, 10_000), 0, 1));
        }
        Weights weights = switch (dice.between(0, 5)) {
            case 0 -> new Weights(dice.between(0, 1), dice.between(0, 1), 0.1 * dice.between(0, 1), dice.between(0, 2));
            case 1 -> new Weights(extreme(), extreme(), extreme(), extreme());
            default -> Weights.DEFAULT;
        };
        return new Instance("trial", orders, stocks, partitions, weights);
    }

    private double extreme() {
        return dice.among(0, 1e-6, 1e-3, 1, 1e3, 1e6);
    }

    private double size(double least, double most) {
        return Math.min(most, Numbers.tidy(least + step * dice.between(0, (int) ((most - least) / step))));
    }
}
