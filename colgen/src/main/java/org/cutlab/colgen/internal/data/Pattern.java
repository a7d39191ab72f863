package org.cutlab.colgen.internal.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items of a level, and the lengths that it may have. Patterns with the same items are equal. */
public final class Pattern {
    public final double width;
    public final double shortest;
    public final double longest;
    public final int items;
    private final int[] orders;
    private final int[] counts;
    private final int hash;

    private Pattern(List<Demand> demands, int[] orders, int[] counts, boolean tight) {
        int all = 0;
        double sum = 0;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int n = 0; n < orders.length; n++) {
            Demand demand = demands.get(orders[n]);
            all += counts[n];
            sum += counts[n] * demand.width();
            low = Math.max(low, demand.shortest());
            high = Math.min(high, demand.longest());
            if (tight) {
                high = Math.min(high, Math.max(demand.shortest(), demand.most() / counts[n] * (1 + Tolerances.SUM)));
            }
        }
        this.orders = orders;
        this.counts = counts;
        this.items = all;
        this.width = sum;
        this.shortest = low;
        this.longest = high;
        this.hash = 31 * Arrays.hashCode(orders) + 1_000_003 * Arrays.hashCode(counts);
    }

    /**
     * The pattern with so many items of each of the orders, which must be in ascending order.
     *
     * @param tight whether to rule out lengths at which this one level would exceed an order's total
     */
    public static Pattern of(List<Demand> demands, int[] orders, int[] counts, boolean tight) {
        int size = 0;
        for (int count : counts) {
            size += count > 0 ? 1 : 0;
        }
        int[] present = new int[size];
        int[] numbers = new int[size];
        for (int n = 0, m = 0; m < size; n++) {
            if (counts[n] > 0) {
                present[m] = orders[n];
                numbers[m++] = counts[n];
            }
        }
        return new Pattern(demands, present, numbers, tight);
    }

    /** The same from the first so many orders, in any sequence. */
    public static Pattern unsorted(List<Demand> demands, int[] orders, int[] counts, int size) {
        int[] sorted = new int[size];
        int[] numbers = new int[size];
        for (int n = 0, used = 0; n < size; n++) {
            if (counts[n] > 0) {
                int at = used++;
                for (; at > 0 && sorted[at - 1] > orders[n]; at--) {
                    sorted[at] = sorted[at - 1];
                    numbers[at] = numbers[at - 1];
                }
                sorted[at] = orders[n];
                numbers[at] = counts[n];
            }
        }
        return of(demands, sorted, numbers, false);
    }

    /** The same from the counts by order. */
    public static Pattern of(List<Demand> demands, Map<Integer, Integer> counts) {
        int[] orders = counts.keySet().stream().mapToInt(i -> i).sorted().toArray();
        return of(demands, orders, IntStream.of(orders).map(counts::get).toArray(), false);
    }

    /** By order. */
    Map<Integer, Integer> counts() {
        return IntStream.range(0, orders.length).boxed().collect(Collectors.toMap(this::order, this::count));
    }

    /** How many orders have items here. */
    public int size() {
        return orders.length;
    }

    public int order(int n) {
        return orders[n];
    }

    public int count(int n) {
        return counts[n];
    }

    public int countOf(int order) {
        int n = Arrays.binarySearch(orders, order);
        return n < 0 ? 0 : counts[n];
    }

    /** The sum of a value per item, given by order. */
    public double sum(double[] perItem) {
        double sum = 0;
        for (int n = 0; n < orders.length; n++) {
            sum += counts[n] * perItem[orders[n]];
        }
        return sum;
    }

    /** The greatest sum of its levels' lengths within the lengths that the orders can still take. */
    public double lengthWithin(double[] wanted) {
        double length = Double.POSITIVE_INFINITY;
        for (int n = 0; n < orders.length; n++) {
            length = Math.min(length, wanted[orders[n]] / counts[n]);
        }
        return length;
    }

    /** How many levels that is, at their shortest. */
    public int timesWithin(double[] wanted) {
        return Demand.itemsIn(lengthWithin(wanted), shortest);
    }

    /** Takes levels with this sum of lengths from the lengths that the orders can still take. */
    public void takeFrom(double[] wanted, double length) {
        for (int n = 0; n < orders.length; n++) {
            wanted[orders[n]] -= length * counts[n];
        }
    }

    /** This pattern with fewer items, as far as the orders can no longer take them. */
    public Pattern within(List<Demand> demands, double[] wanted) {
        int[] fewer = counts.clone();
        for (int n = 0; n < orders.length; n++) {
            if (Demand.itemsIn(wanted[orders[n]] / counts[n], shortest) == 0) {
                fewer[n] = Math.min(counts[n] - 1, Demand.itemsIn(wanted[orders[n]], shortest));
            }
        }
        return of(demands, orders, fewer, false);
    }

    /** The fewest such levels whose lengths can add up to the total; −1 if no number can. */
    public int levelsFor(double total) {
        int fewest = (int) Math.ceil(total / longest - 2 * Plans.LP_NOISE);
        return fewest > total / shortest + 2 * Plans.LP_NOISE ? -1 : fewest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern pattern
                && hash == pattern.hash
                && Arrays.equals(orders, pattern.orders)
                && Arrays.equals(counts, pattern.counts);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Whether one of these orders has items here. */
    public boolean hasAny(BitSet some) {
        for (int order : orders) {
            if (some.get(order)) {
                return true;
            }
        }
        return false;
    }

    /** Adds its orders to a set. */
    public void mark(BitSet set) {
        for (int order : orders) {
            set.set(order);
        }
    }
}
