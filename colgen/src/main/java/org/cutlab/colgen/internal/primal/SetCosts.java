package org.cutlab.colgen.internal.primal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Indices;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.Duals;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/**
 * What one group costs on a set of stocks. Where each stock may be cut as a blend of columns, any duals for the group's orders give
 * a function below that cost which is linear in the set. The greatest of a few such cuts is an estimate that takes
 * no linear program. Blends fit more tightly than whole levels, so each order asks for a margin, which grows when a set fails.
 * A set is a list of types in ascending order.
 */
final class SetCosts {
    /** The margins, in full levels of each order. */
    private static final double[] MARGINS = {0, 0.025, 0.05, 0.1, 0.17, 0.27, 0.42, 0.65, 1};

    /** In cost units, how far an estimate may lie under the program's value. Less takes more cuts, and is lost in the margin. */
    static final double PRECISION = 2e-3;

    // Every move of the annealing reads all cuts. The other two keep the memory small.
    private static final int CUTS = 32;
    private static final int MOST_KNOWN = 20_000;
    private static final int REMEMBERED_BITS = 11;

    private final int group;
    private final GroupedInstance grouped;
    private final PricingContext context;

    // By cut, its value on the empty set without a margin, and what a margin of one level adds.
    private final double[] constants = new double[CUTS];
    private final double[] perMargin = new double[CUTS];

    // By type and cut. The extra last row is zero, and stands for no stock.
    private final double[][] slopes;
    private final long[] lastUsed = new long[CUTS];
    private final Map<Long, Double> solved = new HashMap<>();
    private final long[] triedKeys = new long[1 << REMEMBERED_BITS];
    private final double[] triedCosts = new double[triedKeys.length];
    private List<Column> seeds = List.of();
    private int margin;
    private int size;
    private long clock;

    SetCosts(int group, PricingContext context) {
        this.group = group;
        this.grouped = context.grouped;
        this.context = context;
        this.slopes = new double[grouped.types.size() + 1][];
        Arrays.fill(slopes, new double[CUTS]);
    }

    /** A hash of a set that can follow its changes. */
    static long key(List<Integer> set) {
        return (1L << 40) + set.stream().mapToLong(SetCosts::key).sum();
    }

    static long key(int type) {
        long mixed = (type + 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }

    /** The place of the margin among the few that there are. */
    int margin() {
        return margin;
    }

    void setMargin(int place) {
        margin = Math.max(0, Math.min(MARGINS.length - 1, place));
    }

    /** Each cut's value on the set. */
    double[] sums(List<Integer> set) {
        double[] sums = new double[size];
        for (int c = 0; c < size; c++) {
            sums[c] = constants[c] + MARGINS[margin] * perMargin[c];
        }
        for (int type : set) {
            change(sums, type, slopes.length - 1);
        }
        return sums;
    }

    void change(double[] sums, int added, int removed) {
        for (int c = 0; c < size; c++) {
            sums[c] += slopes[added][c] - slopes[removed][c];
        }
    }

    /** The estimate after a change to the set; or, as soon as it is clear that it passes the limit, any value that does. */
    double after(double[] sums, int added, int removed, double limit) {
        double[] plus = slopes[added];
        double[] minus = slopes[removed];
        double value = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < sums.length && value <= limit; c++) {
            double cut = sums[c] + plus[c] - minus[c];
            value = cut > value ? cut : value;
        }
        return value;
    }

    private double estimate(List<Integer> set) {
        double[] sums = sums(set);
        int binding = 0;
        for (int c = 1; c < size; c++) {
            binding = sums[c] > sums[binding] ? c : binding;
        }
        lastUsed[binding] = ++clock;
        return size == 0 ? Double.NEGATIVE_INFINITY : sums[binding];
    }

    /** The set's cost from the linear program, after which the estimate agrees with it. A set that is too small costs a penalty. */
    double cost(List<Integer> set) {
        double tolerance = PRECISION * grouped.costUnit;
        Double value = solved.get(key(set) + margin);
        if (value != null && value - estimate(set) <= tolerance) {
            return value;
        }
        int[] supply = new int[grouped.types.size()];
        double[] paid = new double[supply.length];
        double cost = 0;
        for (int type : set) {
            supply[type]++;
            paid[type] = -grouped.type(type).cost();
            cost -= paid[type];
        }
        Subproblem all = Subproblem.of(grouped, List.of(group));
        try (ColumnGeneration generation = new ColumnGeneration(
                all.withMargin(MARGINS[margin]).withSupply(supply).withPrices(paid), seeds, context)) {
            generation.keepPenalty();
            generation
                    .solve(Double.POSITIVE_INFINITY, tolerance / 10)
                    .ifPresent(solution -> seeds = solution.columns());
            cost += generation.bound();
            if (cost - estimate(set) > tolerance) {
                generation.proof().ifPresent(proof -> add(proof.duals(), all));
            }
        }
        if (solved.size() > MOST_KNOWN) {
            solved.clear();
        }
        solved.put(key(set) + margin, cost);
        return cost;
    }

    /** When the cuts are full, the one that has been idle longest gives way. */
    private void add(Duals duals, Subproblem all) {
        LagrangianBound cut = LagrangianBound.at(duals, all, context);
        int slot = size < CUTS ? size++ : Indices.sortedBy(IntStream.range(0, CUTS), c -> (double) lastUsed[c])[0];
        constants[slot] = cut.constant();
        perMargin[slot] = duals.costOfMargin(grouped, group);
        for (int type = 0; type < slopes.length - 1; type++) {
            slopes[type] = slot == 0 && size == 1 ? new double[CUTS] : slopes[type];
            slopes[type][slot] = cut.netCost(grouped.group(group).rankOf(type));
        }
        lastUsed[slot] = ++clock;
    }

    /** Notes what a set has really come to. A later set may take its place in the memory. */
    void tried(List<Integer> set, double cost) {
        long key = key(set);
        int slot = (int) (key >>> (Long.SIZE - REMEMBERED_BITS));
        triedCosts[slot] = triedKeys[slot] == key ? Math.min(cost, triedCosts[slot]) : cost;
        triedKeys[slot] = key;
    }

    /** Notes that a set costs more than was thought. */
    void failed(List<Integer> set, double cost) {
        triedKeys[(int) (key(set) >>> (Long.SIZE - REMEMBERED_BITS))] = 0;
        tried(set, cost);
    }

    /** What the set with this key has come to; NaN if it was not tried. */
    double tried(long key) {
        int slot = (int) (key >>> (Long.SIZE - REMEMBERED_BITS));
        return triedKeys[slot] == key ? triedCosts[slot] : Double.NaN;
    }

    /** What the set has come to, or else its cost from the linear program or, unchecked, its estimate. */
    double expected(List<Integer> set, boolean checked) {
        double tried = tried(key(set));
        return !Double.isNaN(tried) ? tried : checked ? cost(set) : estimate(set);
    }
}
