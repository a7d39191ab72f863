package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.colgen.internal.data.Tolerances;

/**
 * Prices by looking at listed patterns, narrowest first. It overlooks what is already cut for an order, so that its levels may hold too much. A pattern with room for one more of
 * its own items is passed over: at each length, either that item gains, or the order's items are better left out.
 */
public final class PatternScan implements LevelPricer {
    private final int[] orders;
    private final List<Pattern> all;
    private final Effort effort;
    private final boolean complete;

    // The patterns that fill some stock, each with its width and that from which on another item fits.
    private final int[] selected;
    private final double[] from;
    private final double[] until;

    /** By pattern, a number for its interval of lengths. */
    private final int[] intervals;

    /** By interval, what one offer that covers it is worth at its two ends. */
    private final double[] toBeat;

    // By pattern, whether it has ever had a price of its own.
    private final BitSet priced = new BitSet();
    private final Map<Pattern, int[]> neighbours = new HashMap<>();

    private boolean countsItems;

    public PatternScan(GroupedInstance grouped, Group group, Effort effort) {
        this.orders = group.orders;
        this.all = group.patterns().orElseThrow();
        this.effort = effort;
        this.complete = group.isComplete();
        Map<List<Double>, Integer> numbers = new HashMap<>();
        this.intervals = all.stream()
                .mapToInt(pattern ->
                        numbers.computeIfAbsent(List.of(pattern.shortest, pattern.longest), unseen -> numbers.size()))
                .toArray();
        this.toBeat = new double[2 * numbers.size()];
        double[] roomy = all.stream()
                .mapToDouble(pattern -> pattern.width + narrowestExtra(grouped, pattern))
                .toArray();
        double narrowest =
                grouped.types.stream().mapToDouble(StockType::width).min().orElse(0);
        this.selected = IntStream.range(0, roomy.length)
                .filter(p -> roomy[p] > narrowest)
                .toArray();
        this.from = IntStream.of(selected).mapToDouble(p -> all.get(p).width).toArray();
        this.until = IntStream.of(selected).mapToDouble(p -> roomy[p]).toArray();
        effort.make(all.size());
    }

    /** The width of the narrowest item that can be added without changing the lengths. A lone item may be there for its level's sake. */
    private double narrowestExtra(GroupedInstance grouped, Pattern pattern) {
        double extra = Double.POSITIVE_INFINITY;
        for (int n = 0; complete && n < pattern.size(); n++) {
            Demand demand = grouped.demand(pattern.order(n));
            if (pattern.count(n) < demand.maxItems() && (pattern.count(n) + 1) * pattern.longest <= demand.most()) {
                extra = Math.min(extra, demand.width() * (1 + Tolerances.SUM));
            }
        }
        return pattern.items == 1 || pattern.items >= grouped.instance.maxPartitions()
                ? Double.POSITIVE_INFINITY
                : extra;
    }

    @Override
    public void price(Profits profits, double[] wanted, double[] widths, int count, List<Offers> offers) {
        Arrays.fill(toBeat, 0);
        countsItems = false;
        for (int i : orders) {
            countsItems |= profits.perItem[i] != 0;
        }
        profits.perPattern.forEach(bonus -> neighbours.computeIfAbsent(bonus.pattern(), this::neighbours));
        int p = 0;
        int looked = 0;
        offers.get(0).clear();
        for (int w = 0; w < count; w++) {
            Offers found = offers.get(w);
            if (w > 0) {
                found.copy(offers.get(w - 1));
            }
            for (; p < selected.length && from[p] <= widths[w]; p++) {
                looked += until[p] > widths[w] ? consider(selected[p], profits, found) : 0;
            }
            for (int n = 0; complete && n < profits.perPattern.size(); n++) {
                for (int other :
                        neighbours.getOrDefault(profits.perPattern.get(n).pattern(), selected)) {
                    looked += all.get(other).width <= widths[w] ? consider(other, profits, found) : 0;
                }
            }
        }
        effort.scan(p + 10 * looked + 100 * count);
    }

    /** The pattern and those with one item more or less, for which a price on the pattern breaks the rule of passing over. */
    private int[] neighbours(Pattern pattern) {
        priced.set(all.indexOf(pattern));
        return IntStream.range(0, complete ? all.size() : 0)
                .filter(p -> Math.abs(all.get(p).items - pattern.items) <= 1 && distance(all.get(p), pattern) <= 1)
                .toArray();
    }

    private int distance(Pattern one, Pattern other) {
        int distance = 0;
        for (int n = 0; n < orders.length && distance < 2; n++) {
            distance += Math.abs(one.countOf(orders[n]) - other.countOf(orders[n]));
        }
        return distance;
    }

    /** Returns 1, for counting. */
    private int consider(int p, Profits profits, Offers found) {
        Pattern pattern = all.get(p);
        double perLength = pattern.sum(profits.perLength);
        double perLevel = profits.perLevel + (countsItems ? pattern.sum(profits.perItem) : 0);
        for (int n = 0; priced.get(p) && n < profits.perPattern.size(); n++) {
            Profits.Bonus bonus = profits.perPattern.get(n);
            perLevel += bonus.pattern().equals(pattern) ? bonus.value() : 0;
        }
        int end = 2 * intervals[p];
        if (perLength * pattern.shortest + perLevel > toBeat[end]
                || perLength * pattern.longest + perLevel > toBeat[end + 1]) {
            int offer = found.add(pattern, perLength, perLevel);
            toBeat[end] = found.at(offer, pattern.shortest);
            toBeat[end + 1] = found.at(offer, pattern.longest);
        }
        return 1;
    }
}
