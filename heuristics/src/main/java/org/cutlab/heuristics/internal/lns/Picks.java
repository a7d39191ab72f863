package org.cutlab.heuristics.internal.lns;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.models.internal.parts.StockSets;

/** The random choices that all neighbourhoods make. */
final class Picks {
    private static final int MOST_EXTRA_ORDERS = 4;

    /** What chance adds to an extra order's score. Above 1, it can outweigh one of the order's traits. */
    private static final double NOISE = 1.3;

    /** Thirty failures double a step's patience. */
    private static final double PATIENCE_GROWTH = 0.1;

    private final Random random;

    Picks(Random random) {
        this.random = random;
    }

    /** The first with the least score. Each is scored once, so that scores may be random. */
    static <T> Optional<T> least(List<T> all, ToDoubleFunction<T> score) {
        double[] scores = all.stream().mapToDouble(score).toArray();
        return IntStream.range(0, scores.length)
                .boxed()
                .min(Comparator.comparingDouble(n -> scores[n]))
                .map(all::get);
    }

    /** So many orders with the least scores, each scored once. */
    static IntStream best(IntStream orders, int count, IntToDoubleFunction score) {
        return orders.mapToObj(i -> Map.entry(i, score.applyAsDouble(i)))
                .sorted(Map.Entry.comparingByValue())
                .limit(count)
                .mapToInt(Map.Entry::getKey);
    }

    /** Of two layouts at random, the one that wastes more for each step that has failed on it. */
    Layout seed(List<Layout> layouts) {
        Layout one = layouts.get(random.nextInt(layouts.size()));
        Layout other = layouts.get(random.nextInt(layouts.size()));
        return (1 - one.usage()) / (1 + one.failures) >= (1 - other.usage()) / (1 + other.failures) ? one : other;
    }

    /** The seed and others that could share a stock with it, up to the count. Mostly they share an order with it. */
    List<Layout> around(Layout seed, int count, Draft draft) {
        List<Layout> others = draft.layouts();
        others.removeIf(other -> other.equals(seed)
                || other.treatment() != seed.treatment()
                || !draft.agreeInMaterial(seed.orders[0], other.orders[0]));
        Collections.shuffle(others, random);
        if (!others.isEmpty()) {
            Collections.swap(others, 0, others.indexOf(seed(others)));
        }
        others.add(0, seed);
        return StockSets.toEmpty(others, count, Layout::sharesAnOrderWith, random);
    }

    /** The orders of some levels, and a few more that are short or would pay, and whose lengths suit one of them. They go by due date. */
    List<Integer> orders(List<Cut> cuts, Draft draft) {
        Instance instance = draft.instance;
        Set<Integer> orders = new TreeSet<>();
        cuts.forEach(
                cut -> cut.levels().forEach(level -> orders.addAll(level.items().keySet())));
        int stock = cuts.get(0).stock();
        double length = cuts.get(0).levels().get(0).length();
        IntStream others = draft.companions(orders.iterator().next())
                .filter(i -> !orders.contains(i)
                        && instance.fits(i, stock)
                        && (instance.areaCost(i, stock) < 0 || draft.need(i) > 0));
        best(others, random.nextInt(MOST_EXTRA_ORDERS + 1), i -> {
                    Order order = instance.order(i);
                    boolean suits = order.minLength() <= length && length <= order.maxLength();
                    return (suits ? 0 : 1) + (draft.need(i) > 0 ? 0 : 1) + NOISE * random.nextDouble();
                })
                .forEach(orders::add);
        return orders.stream().sorted(Orderings.byDueDate(instance)).toList();
    }

    /** How many copies of each layout to free: mostly all that they have in common. */
    int copies(List<Layout> layouts, Draft draft) {
        return someOf(layouts.stream().mapToInt(draft::copies).min().orElseThrow());
    }

    /** Half of the time all, and otherwise any number from one on, each order of magnitude as likely as another. */
    int someOf(int all) {
        return random.nextBoolean() ? all : (int) Math.round(Math.pow(all, random.nextDouble()));
    }

    /** A step waits longer where earlier ones have failed. */
    static double patience(double usual, List<Layout> layouts) {
        return usual
                * Math.sqrt(1
                        + PATIENCE_GROWTH
                                * layouts.stream()
                                        .mapToInt(layout -> layout.failures)
                                        .min()
                                        .orElse(0));
    }
}
