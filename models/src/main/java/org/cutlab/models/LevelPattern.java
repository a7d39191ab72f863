package org.cutlab.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.internal.Noise;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Numbers;

/**
 * A way to slit a level of some stock.
 *
 * @param items how many items each order has, by order number
 * @param treatment that of all its orders
 * @param shortest the least length that its orders allow
 * @param longest the greatest length that they and the stock allow
 */
public record LevelPattern(Map<Integer, Integer> items, int treatment, double shortest, double longest) {
    public LevelPattern {
        items = Collections.unmodifiableMap(new TreeMap<>(items));
    }

    /**
     * Every pattern that a plan can have on the stock, full or not. The work grows with the limit, and not with the number of patterns.
     *
     * @return empty if there are more than the limit
     */
    public static Optional<List<LevelPattern>> upTo(int limit, Instance instance, int stock) {
        return new Enumeration(limit, instance.folded(), stock).run();
    }

    /**
     * As {@link #upTo}.
     *
     * @throws InputException if there are more than the limit, which {@code lns} answers with a smaller part
     */
    public static List<LevelPattern> all(int limit, Instance instance, int stock) {
        return upTo(limit, instance, stock)
                .orElseThrow(() ->
                        new InputException("stock " + instance.stock(stock).id() + " has more than " + limit
                                + " level patterns, too many to list"));
    }

    /** The number of the order's items; 0 if it has none. */
    public int items(int order) {
        return items.getOrDefault(order, 0);
    }

    /** So many equal levels, which have this length together. */
    public List<Level> levels(int count, double totalLength) {
        return count == 0 ? List.of() : Collections.nCopies(count, new Level(Numbers.tidy(totalLength / count), items));
    }

    /** Such as {@code 2x0_1x3}, for two items of order 0 and one of order 3. */
    @Override
    public String toString() {
        return items.entrySet().stream()
                .map(entry -> entry.getValue() + "x" + entry.getKey())
                .collect(Collectors.joining("_"));
    }

    /** A depth-first search that adds one order at a time. */
    private static final class Enumeration {
        /** Each subset of a pattern is one too, so a pattern of more orders passes any limit. */
        private static final int MOST_ORDERS = Integer.SIZE;

        private final int limit;
        private final Instance instance;
        private final int stock;
        private final Map<Integer, Integer> items = new TreeMap<>();
        private final List<LevelPattern> found = new ArrayList<>();

        Enumeration(int limit, Instance instance, int stock) {
            this.limit = limit;
            this.instance = instance;
            this.stock = stock;
        }

        Optional<List<LevelPattern>> run() {
            Map<Integer, List<Integer>> byTreatment = IntStream.range(
                            0, instance.orders().size())
                    .filter(i -> instance.fits(i, stock))
                    .boxed()
                    .collect(Collectors.groupingBy(instance::treatment, TreeMap::new, Collectors.toList()));
            double length = instance.stock(stock).length();
            return byTreatment.values().stream()
                            .allMatch(orders -> extend(orders, 0, instance.maxPartitions(), 0, length))
                    ? Optional.of(List.copyOf(found))
                    : Optional.empty();
        }

        /** Lists the patterns that add some of these orders to the present items. Returns whether the limit still holds. */
        private boolean extend(List<Integer> orders, double width, int partitions, double shortest, double longest) {
            for (int n = 0; n < orders.size() && partitions > 0; n++) {
                int i = orders.get(n);
                Order order = instance.order(i);
                double low = Math.max(shortest, order.minLength());
                double high = Math.min(longest, order.maxLength());
                int most = Noise.exceeds(low, high) ? 0 : Math.min(partitions, order.maxItems());
                for (int count = 1; count <= most && fits(width + count * order.width()); count++) {
                    items.put(i, count);
                    found.add(new LevelPattern(items, instance.treatment(i), low, Math.max(low, high)));
                    List<Integer> later = orders.subList(n + 1, orders.size());
                    if (found.size() > limit
                            || items.size() > MOST_ORDERS
                            || !extend(later, width + count * order.width(), partitions - count, low, high)) {
                        return false;
                    }
                }
                items.remove(i);
            }
            return true;
        }

        private boolean fits(double width) {
            return !Noise.exceeds(width, instance.stock(stock).width());
        }
    }
}
