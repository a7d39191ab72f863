package org.cutlab.colgen.internal.pricing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.io.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A bounded knapsack with a limit on the number of items, over a stack of orders. A dynamic program on a grid of widths, rounded
 * down, bounds each prefix of the stack; a depth-first search on the true widths follows those bounds. On an exact grid it walks
 * straight to the optimum. With finer sizes the grid stays coarse, so the time does not grow with the number of decimals.
 */
final class KnapsackTable {
    /**
     * The best pattern, if one beats the known value.
     *
     * @param excess how much better the optimum may be, if the search was cut short
     */
    record Answer(@Nullable Pattern pattern, double excess) {}

    private static final Answer NONE = new Answer(null, 0);
    private static final int EXACT_ENTRIES = 1_500_000;
    private static final int COARSE_ENTRIES = 120_000;
    private static final int FEWEST_CELLS = 160;
    private static final int MOST_LAYERS = 17;

    private final List<Demand> demands;
    private final int partitions;
    private final Effort effort;
    private final double exactScale;
    private final List<double[]> tables = new ArrayList<>(List.of(new double[0]));
    private final int[] stack;
    private final double[] totals;
    private final double[] widths;
    private final double[] values;
    private final int[] limits;

    /** By prefix, the greatest value per width. It bounds near-ties better than a coarse table does. */
    private final double[] densities;

    private final int[] chosen;
    private int size;
    private int layers;
    private int cells;
    private double scale;

    private int[] bestChosen = new int[0];

    private double bestValue;
    private int nodesLeft;

    KnapsackTable(List<Demand> demands, int[] orders, int partitions, Effort effort) {
        this.demands = demands;
        this.partitions = partitions;
        this.effort = effort;
        double power = Math.pow(
                10,
                Arrays.stream(orders)
                        .map(i -> Numbers.decimals(demands.get(i).width()))
                        .max()
                        .orElse(0));
        this.exactScale = power
                / Arrays.stream(orders)
                        .mapToObj(i ->
                                BigInteger.valueOf(Math.round(demands.get(i).width() * power)))
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .doubleValue();
        this.stack = new int[orders.length];
        this.totals = new double[orders.length];
        this.widths = new double[orders.length];
        this.values = new double[orders.length];
        this.limits = new int[orders.length];
        this.densities = new double[orders.length + 1];
        this.chosen = new int[orders.length];
    }

    /** Empties the stack and picks a grid for these orders. */
    void reset(List<Integer> orders, double widest) {
        double narrowest =
                orders.stream().mapToDouble(i -> demands.get(i).width()).min().orElse(widest);
        // Without layers the table ignores the limit on items, and the search alone enforces it.
        layers = partitions < MOST_LAYERS && (partitions + 1) * narrowest <= widest ? partitions + 1 : 1;
        double rows = (double) layers * Math.max(1, orders.size());
        double coarse = Math.max(FEWEST_CELLS, Math.min(COARSE_ENTRIES / rows, 40.0 * orders.size())) / widest;
        scale = exactScale * widest * rows <= EXACT_ENTRIES && exactScale < 25 * coarse
                ? exactScale
                : Math.min(exactScale, coarse);
        cells = cell(widest) + 1;
        size = 0;
        if (tables.get(0).length < layers * cells) {
            tables.clear();
            tables.add(new double[layers * cells]);
        }
    }

    int size() {
        return size;
    }

    void popTo(int newSize) {
        size = newSize;
    }

    /** The order can take items that add up to the total, and none will be shorter than the given length. */
    void push(int order, double value, double total, double shortest) {
        int items = Demand.itemsIn(total, shortest);
        stack[size] = order;
        widths[size] = demands.get(order).width();
        values[size] = value;
        totals[size] = total;
        densities[size + 1] = Math.max(densities[size], value / widths[size]);
        if (tables.size() == size + 1) {
            tables.add(new double[tables.get(0).length]);
        }
        double[] before = tables.get(size);
        double[] after = tables.get(size + 1);
        System.arraycopy(before, 0, after, 0, layers * cells);
        int step = (int) (widths[size++] * scale + 1e-9);
        int most = Math.min(
                layers > 1 ? partitions : Integer.MAX_VALUE, step == 0 ? Integer.MAX_VALUE : (cells - 1) / step);
        if (step == 0 && layers == 1) {
            add(before, after, 0, 0, value * Math.min(items, partitions));
        } else if (items >= most || (items > 8 && step > 0)) {
            add(after, after, 1, step, value);
        } else {
            for (int n = 1; n <= items; n++) {
                add(before, after, n, n * step, n * value);
            }
        }
    }

    private void add(double[] from, double[] to, int items, int step, double value) {
        int shift = layers > 1 ? items : 0;
        for (int layer = shift; layer < layers; layer++) {
            int back = shift * cells + step;
            for (int at = layer * cells + step, end = (layer + 1) * cells; at < end; at++) {
                double candidate = from[at - back] + value;
                if (candidate > to[at]) {
                    to[at] = candidate;
                }
            }
        }
        effort.add(0.0008 * layers * cells);
    }

    /** Limits each order on the stack to the items that it can take at this length, for the searches that follow. */
    void atLength(double length) {
        for (int p = 0; p < size; p++) {
            limits[p] = Demand.itemsIn(totals[p], length);
        }
    }

    Answer best(double width, double known, int nodes) {
        double bound = bound(size, width, partitions);
        bestValue = known * (1 + 1e-12);
        if (bound <= bestValue) {
            return NONE;
        }
        bestChosen = new int[0];
        nodesLeft = nodes + size;
        search(size, width, partitions, 0);
        effort.add(0.5 + 0.02 * (nodes + size - nodesLeft));
        return new Answer(
                bestChosen.length == 0 ? null : pattern(), nodesLeft > 0 ? 0 : Math.max(0, bound - bestValue));
    }

    /** Tries each number of items of the stack's entry {@code prefix − 1}, those with the best bound first. */
    private void search(int prefix, double width, int items, double value) {
        if (prefix == 0 || bound(prefix, width, items) <= 0) {
            if (value > bestValue) {
                bestValue = value * (1 + 1e-12);
                bestChosen = Arrays.copyOf(chosen, size);
            }
            return;
        }
        int p = prefix - 1;
        int most = (int) Math.min(Math.min(limits[p], items), width < widths[p] ? 0 : width / widths[p]);
        int first = 0;
        double firstBound = -1;
        for (int n = 0; n <= most; n++) {
            double bound = n * values[p] + bound(p, width - n * widths[p], items - n);
            if (bound >= firstBound) {
                first = n;
                firstBound = bound;
            }
        }
        for (int turn = most + 1; turn >= 0 && nodesLeft > 0 && value + firstBound > bestValue; turn--) {
            int n = turn > most ? first : turn;
            if (turn != first && value + n * values[p] + bound(p, width - n * widths[p], items - n) > bestValue) {
                nodesLeft--;
                chosen[p] = n;
                search(p, width - n * widths[p], items - n, value + n * values[p]);
            }
        }
        chosen[p] = 0;
    }

    private double bound(int prefix, double width, int items) {
        double onGrid = tables.get(prefix)[(layers > 1 ? items * cells : 0) + cell(width)];
        double byDensity = densities[prefix] * width;
        return onGrid < byDensity ? onGrid : byDensity;
    }

    private int cell(double width) {
        return (int) (width * scale + 1e-7);
    }

    private Pattern pattern() {
        int[] orders = new int[size];
        int[] counts = new int[size];
        int used = 0;
        for (int p = 0; p < size; p++) {
            if (bestChosen[p] > 0) {
                int at = used++;
                for (; at > 0 && orders[at - 1] > stack[p]; at--) {
                    orders[at] = orders[at - 1];
                    counts[at] = counts[at - 1];
                }
                orders[at] = stack[p];
                counts[at] = bestChosen[p];
            }
        }
        return Pattern.of(demands, orders, counts, false);
    }
}
