package org.cutlab.colgen.internal.relaxation.pricing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.io.internal.Numbers;

/**
 * A bounded knapsack with a limit on the number of items, over a stack of entries. A dynamic program on a grid of sizes, rounded
 * down, bounds each prefix of the stack; a depth-first search on the true sizes follows those bounds. On an exact grid it walks
 * straight to the optimum. With finer sizes the grid stays coarse, so the time does not grow with the number of decimals.
 */
final class KnapsackTable {
    // An exact grid needs no search, and a coarse one is filled sooner. These limit their cells, and a row's.
    private static final int EXACT_ENTRIES = 1_500_000;
    private static final int COARSE_ENTRIES = 120_000;
    private static final int FEWEST_CELLS = 160;

    /** A limit on items from here on seldom binds, and is not worth a layer of the table for each number. */
    private static final int MOST_LAYERS = 17;

    private final int partitions;
    private final Effort effort;
    private final double exactScale;
    private double[][] tables = {{}};
    private int[] ids = {};
    private double[] sizes = {};
    private double[] values = {};
    private int[] limits = {};

    // By prefix, the greatest value per size. It bounds near-ties better than a coarse table does.
    private double[] densities = {0};
    private int[] chosen = {};
    private int[] bestChosen = {};
    private int size;
    private int layers;
    private int cells;
    private double scale;
    private double bestValue;
    private double excess;
    private boolean found;
    private int nodesLeft;

    /** Every entry will have one of these sizes. */
    KnapsackTable(DoubleStream possible, int partitions, Effort effort) {
        double[] allSizes = possible.toArray();
        this.partitions = partitions;
        this.effort = effort;
        int decimals = 0;
        for (double one : allSizes) {
            decimals = one == Math.rint(one) ? decimals : Math.max(decimals, Numbers.decimals(one));
        }
        double power = Math.pow(10, decimals);
        BigInteger divisor = BigInteger.ZERO;
        for (double one : allSizes) {
            divisor = divisor.gcd(BigInteger.valueOf(Math.round(one * power)));
        }
        this.exactScale = power / divisor.doubleValue();
    }

    /** Empties the stack, and picks a grid for so many entries. */
    void reset(int entries, double smallest, double capacity) {
        if (ids.length < entries) {
            ids = new int[entries];
            sizes = new double[entries];
            values = new double[entries];
            limits = new int[entries];
            densities = new double[entries + 1];
            chosen = new int[entries];
            bestChosen = new int[entries];
            tables = Arrays.copyOf(tables, entries + 1);
        }
        // Without layers the table ignores the limit on items, and the search alone enforces it.
        layers = partitions < MOST_LAYERS && (partitions + 1) * smallest <= capacity ? partitions + 1 : 1;
        double rows = (double) layers * Math.max(1, entries);
        double coarse = Math.max(FEWEST_CELLS, Math.min(COARSE_ENTRIES / rows, 40.0 * entries)) / capacity;
        scale = exactScale * capacity * rows <= EXACT_ENTRIES && exactScale < 25 * coarse
                ? exactScale
                : Math.min(exactScale, coarse);
        cells = cell(capacity) + 1;
        size = 0;
        if (tables[0].length < layers * cells) {
            Arrays.fill(tables, null);
            tables[0] = new double[layers * cells];
        }
    }

    int size() {
        return size;
    }

    void popTo(int newSize) {
        size = newSize;
    }

    /** The search starts from the last entry pushed, which should be the densest. */
    void push(int id, double itemSize, double value, int items) {
        ids[size] = id;
        sizes[size] = itemSize;
        values[size] = value;
        limits[size] = items;
        densities[size + 1] = Math.max(densities[size], value / itemSize);
        if (tables[size + 1] == null) {
            tables[size + 1] = new double[tables[0].length];
        }
        double[] before = tables[size];
        double[] after = tables[++size];
        System.arraycopy(before, 0, after, 0, layers * cells);
        int step = (int) (itemSize * scale + Tolerances.PROGRAM);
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
        effort.scan((double) (layers - shift) * (cells - step));
    }

    int id(int entry) {
        return ids[entry];
    }

    /** For the searches that follow; no more than the entry was pushed with. */
    void limit(int entry, int items) {
        limits[entry] = items;
    }

    /** Returns whether it found a filling that beats the known value. {@link #count} then gives it. */
    boolean solve(double capacity, double known, int nodes) {
        double bound = bound(size, capacity, partitions);
        bestValue = known * (1 + Tolerances.SUM);
        found = false;
        excess = 0;
        if (bound > bestValue) {
            nodesLeft = nodes + size;
            search(size, capacity, partitions, 0);
            effort.visit(4 + nodes + size - nodesLeft);
            excess = nodesLeft > 0 ? 0 : Math.max(0, bound - bestValue);
        }
        return found;
    }

    int count(int entry) {
        return bestChosen[entry];
    }

    /** That of the last filling found, or else the known one. */
    double value() {
        return bestValue;
    }

    /** How much better the optimum may be, if the last search was cut short. */
    double excess() {
        return excess;
    }

    /** Tries each number of items of the stack's entry {@code prefix − 1}, those with the best bound first. */
    private void search(int prefix, double room, int items, double value) {
        if (prefix == 0 || bound(prefix, room, items) <= 0) {
            if (value > bestValue) {
                bestValue = value * (1 + Tolerances.SUM);
                found = true;
                System.arraycopy(chosen, 0, bestChosen, 0, size);
            }
            return;
        }
        int p = prefix - 1;
        int most = room < sizes[p] ? 0 : Math.min(Math.min(limits[p], items), (int) (room / sizes[p]));
        int first = 0;
        double firstBound = -1;
        for (int n = 0; n <= most; n++) {
            double bound = n * values[p] + bound(p, room - n * sizes[p], items - n);
            if (bound >= firstBound) {
                first = n;
                firstBound = bound;
            }
        }
        for (int turn = most + 1; turn >= 0 && nodesLeft > 0 && value + firstBound > bestValue; turn--) {
            int n = turn > most ? first : turn;
            if (turn != first && value + n * values[p] + bound(p, room - n * sizes[p], items - n) > bestValue) {
                nodesLeft--;
                chosen[p] = n;
                search(p, room - n * sizes[p], items - n, value + n * values[p]);
            }
        }
        chosen[p] = 0;
    }

    /** Hands over every filling that is worth at least so much, through {@link #count}, for as long as the receiver returns true. Returns whether it got all. */
    boolean list(double capacity, double least, int nodes, BooleanSupplier receiver) {
        nodesLeft = nodes;
        Arrays.fill(bestChosen, 0);
        boolean all = list(size, capacity, partitions, least, receiver);
        effort.visit(nodes - nodesLeft);
        return all;
    }

    private boolean list(int prefix, double room, int items, double lacking, BooleanSupplier receiver) {
        if (bound(prefix, room, items) < lacking) {
            return true;
        }
        if (prefix == 0) {
            return receiver.getAsBoolean();
        }
        int p = prefix - 1;
        boolean all = --nodesLeft > 0;
        for (int n = Math.min(Math.min(limits[p], items), (int) (room / sizes[p])); all && n >= 0; n--) {
            bestChosen[p] = n;
            all = list(p, room - n * sizes[p], items - n, lacking - n * values[p], receiver);
        }
        return all;
    }

    private double bound(int prefix, double room, int items) {
        double onGrid = tables[prefix][(layers > 1 ? items * cells : 0) + cell(room)];
        double byDensity = densities[prefix] * room;
        return onGrid < byDensity ? onGrid : byDensity;
    }

    private int cell(double room) {
        return (int) (room * scale + Tolerances.NEGLIGIBLE);
    }

    /** The last filling found, where the entries are orders. */
    Pattern pattern(List<Demand> demands) {
        return Pattern.unsorted(demands, ids, bestChosen, size);
    }
}
