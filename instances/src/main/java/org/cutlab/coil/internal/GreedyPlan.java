package org.cutlab.coil.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;

/**
 * The plan that solvers' claims are held against. It shares no code with them. Each order in turn puts its items on the first
 * levels and stocks that take them. The best of a few passes counts, and all passes together do a bounded amount of work.
 */
public final class GreedyPlan {
    private static final int MOST_STEPS = 1_000_000;

    private static final class OpenLevel {
        final double length;
        final Map<Integer, Integer> items = new TreeMap<>();
        double widthLeft;
        int partitionsLeft;

        OpenLevel(double length, double width, int partitions) {
            this.length = length;
            this.widthLeft = Noise.above(width);
            this.partitionsLeft = partitions;
        }
    }

    private static final class OpenStock {
        final int stock;
        final int treatment;
        final List<OpenLevel> levels = new ArrayList<>();
        double room;

        OpenStock(int stock, int treatment, double length) {
            this.stock = stock;
            this.treatment = treatment;
            this.room = length;
        }
    }

    /** Which stock an order opens. */
    private enum Choice {
        CHEAPEST,
        SMALLEST,
        LARGEST
    }

    private final Instance instance;
    private int steps;

    private GreedyPlan(Instance instance) {
        this.instance = instance;
    }

    /** A plan that keeps the rules strictly, if a pass finds one. */
    public static Optional<Plan> of(Instance instance) {
        GreedyPlan greedy = new GreedyPlan(instance);
        List<Integer> urgentFirst = IntStream.range(0, instance.orders().size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> instance.variant() == Variant.FFMS
                                ? instance.order(i).due().orElse(Double.MAX_VALUE)
                                : 0)
                        .thenComparingDouble(i -> -instance.order(i).width()))
                .toList();
        List<Plan> plans = new ArrayList<>();
        for (Choice choice : Choice.values()) {
            greedy.pass(urgentFirst, choice, true).ifPresent(plans::add);
            greedy.pass(urgentFirst, choice, false).ifPresent(plans::add);
        }
        return plans.stream()
                .min(Comparator.comparingDouble(
                        plan -> Checker.check(instance, plan).objective()));
    }

    /** A generous pass aims at each order's greatest area, and any other at its least. */
    private Optional<Plan> pass(List<Integer> orders, Choice choice, boolean generous) {
        List<OpenStock> open = new ArrayList<>();
        int[] left = instance.stocks().stream().mapToInt(Stock::count).toArray();
        for (int i : orders) {
            Delivery delivery = new Delivery(i, generous);
            open.forEach(delivery::fill);
            while (delivery.owed(0) > 0) {
                int k = delivery.choose(left, choice);
                if (k < 0 || steps > MOST_STEPS) {
                    return Optional.empty();
                }
                OpenStock stock = new OpenStock(
                        k, instance.treatment(i), instance.stock(k).length());
                delivery.fill(stock);
                if (stock.levels.isEmpty()) {
                    left[k] = 0;
                } else {
                    left[k]--;
                    open.add(stock);
                }
            }
        }
        return Optional.of(new Plan(open.stream()
                        .map(stock -> new Cut(
                                stock.stock,
                                stock.levels.stream()
                                        .map(level -> new Level(level.length, level.items))
                                        .toList()))
                        .toList()))
                .filter(plan -> Checker.holdsStrictly(instance, plan));
    }

    /** The items of one order. Its totals are sums of item lengths. */
    private final class Delivery {
        private final int i;
        private final Order order;
        private final double least;
        private final double most;
        private final double target;
        private double total;

        Delivery(int i, boolean generous) {
            this.i = i;
            this.order = instance.order(i);
            this.least = AreaBound.leastArea(order) / order.width();
            this.most = AreaBound.greatestArea(order) / order.width();
            this.target = generous ? most : least;
        }

        /** How many more items it needs once it has this much more. */
        double owed(double more) {
            return Math.max(0, Math.ceil((least - Noise.above(total + more)) / order.maxLength()));
        }

        int choose(int[] left, Choice choice) {
            steps += left.length;
            return IntStream.range(0, left.length)
                    .filter(k -> left[k] > 0 && instance.fits(i, k))
                    .boxed()
                    .min(Comparator.comparingDouble(k -> switch (choice) {
                        case CHEAPEST ->
                            instance.stockCost(k) / Math.min(instance.stock(k).area(), (target - total) * order.width())
                                    + instance.areaCost(i, k);
                        case SMALLEST -> instance.stock(k).area();
                        case LARGEST -> -instance.stock(k).area();
                    }))
                    .orElse(-1);
        }

        void fill(OpenStock stock) {
            if (++steps > MOST_STEPS || stock.treatment != instance.treatment(i) || !instance.fits(i, stock.stock)) {
                return;
            }
            stock.levels.forEach(level -> fill(level, stock.stock));
            while (steps <= MOST_STEPS) {
                double even =
                        (target - total) / Math.max(1, Math.ceil((target - Noise.above(total)) / order.maxLength()));
                OpenLevel level = new OpenLevel(
                        Math.max(order.minLength(), Math.min(even, Math.min(order.maxLength(), stock.room))),
                        instance.stock(stock.stock).width(),
                        instance.maxPartitions());
                if (Noise.exceeds(level.length, stock.room) || !fill(level, stock.stock)) {
                    return;
                }
                stock.levels.add(level);
                stock.room -= level.length;
            }
        }

        /** Returns whether it added any item. */
        private boolean fill(OpenLevel level, int stock) {
            double before = total;
            while (++steps <= MOST_STEPS
                    && takes(level)
                    && (owed(0) > 0 || (total < target && instance.areaCost(i, stock) < 0))) {
                level.items.merge(i, 1, Integer::sum);
                level.widthLeft -= order.width();
                level.partitionsLeft--;
                total += level.length;
            }
            return total > before;
        }

        private boolean takes(OpenLevel level) {
            return level.partitionsLeft > 0
                    && order.width() <= level.widthLeft
                    && order.minLength() <= level.length
                    && level.length <= order.maxLength()
                    && !Noise.exceeds(total + level.length + owed(level.length) * order.minLength(), most);
        }
    }
}
