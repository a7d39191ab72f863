package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.internal.Noise;

/** A cut with at least one item, and its sums. Two layouts are equal only if they are the same object. */
final class Layout {
    private final Instance instance;
    final Cut cut;

    /** Its orders in ascending order, and for each the sum of its items' lengths. */
    final int[] orders;

    final double[] totals;
    final double length;
    private final double width;

    /** The steps that have tried in vain to improve it. */
    int failures;

    Layout(Instance instance, Cut cut) {
        this.instance = instance;
        this.cut = cut;
        Map<Integer, Double> sums = new TreeMap<>();
        double widest = 0;
        double sum = 0;
        for (Level level : cut.levels()) {
            level.items().forEach((i, count) -> sums.merge(i, count * level.length(), Double::sum));
            widest = Math.max(widest, width(level));
            sum += level.length();
        }
        this.orders = sums.keySet().stream().mapToInt(i -> i).toArray();
        this.totals = sums.values().stream().mapToDouble(total -> total).toArray();
        this.length = sum;
        this.width = widest;
    }

    double width(Level level) {
        double sum = 0;
        for (Map.Entry<Integer, Integer> items : level.items().entrySet()) {
            sum += items.getValue() * instance.order(items.getKey()).width();
        }
        return sum;
    }

    int stock() {
        return cut.stock();
    }

    int treatment() {
        return instance.treatment(orders[0]);
    }

    boolean has(int order) {
        return Arrays.binarySearch(orders, order) >= 0;
    }

    double total(int order) {
        return has(order) ? totals[Arrays.binarySearch(orders, order)] : 0;
    }

    boolean sharesAnOrderWith(Layout other) {
        for (int i : orders) {
            if (other.has(i)) {
                return true;
            }
        }
        return false;
    }

    /** The length that is left of its stock. */
    double spare() {
        return instance.stock(stock()).length() - length;
    }

    /** The share of its stock's area that is delivered. */
    double usage() {
        double area = 0;
        for (int n = 0; n < orders.length; n++) {
            area += totals[n] * instance.order(orders[n]).width();
        }
        return area / instance.stock(stock()).area();
    }

    /** What it adds to the objective. */
    double cost() {
        return costOn(stock());
    }

    /** What the same levels would add on any stock. */
    double costOn(int stock) {
        double cost = instance.openingCost(stock) + instance.lengthCost(stock) * length;
        for (int n = 0; n < orders.length; n++) {
            cost += instance.areaCost(orders[n], stock)
                    * instance.order(orders[n]).width()
                    * totals[n];
        }
        return cost;
    }

    boolean fits(int stock) {
        return !Noise.exceeds(length, instance.stock(stock).length()) && takes(stock);
    }

    /** Whether the stock takes each of its levels, if it is long enough. */
    private boolean takes(int stock) {
        boolean takes = !Noise.exceeds(width, instance.stock(stock).width());
        for (int n = 0; takes && n < orders.length; n++) {
            takes = instance.suits(orders[n], stock);
        }
        return takes;
    }

    /** Its levels on a stock that is wide enough, in turn and again until no more fit. */
    Optional<Layout> along(int stock) {
        List<Level> levels = new ArrayList<>();
        double left = Noise.above(instance.stock(stock).length());
        for (int before = -1; levels.size() > before && takes(stock); ) {
            before = levels.size();
            for (Level level : cut.levels()) {
                if (level.length() <= left) {
                    levels.add(level);
                    left -= level.length();
                }
            }
        }
        return levels.isEmpty() ? Optional.empty() : Optional.of(new Layout(instance, new Cut(stock, levels)));
    }

    /** It may have a level without items. */
    Cut withoutAnItem(int order) {
        List<Level> levels = new ArrayList<>(cut.levels());
        int j = IntStream.range(0, levels.size())
                .filter(n -> levels.get(n).items().containsKey(order))
                .findFirst()
                .orElseThrow();
        Map<Integer, Integer> items = new TreeMap<>(levels.get(j).items());
        items.merge(order, -1, Integer::sum);
        items.remove(order, 0);
        levels.set(j, new Level(levels.get(j).length(), items));
        return new Cut(stock(), levels);
    }

    Layout on(int stock) {
        Layout moved = new Layout(instance, new Cut(stock, cut.levels()));
        moved.failures = failures;
        return moved;
    }
}
