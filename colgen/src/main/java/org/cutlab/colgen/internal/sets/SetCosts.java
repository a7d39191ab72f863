package org.cutlab.colgen.internal.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.master.Certificate;
import org.cutlab.colgen.internal.master.ColumnGeneration;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.master.Subproblem;

/**
 * What one group costs on a set of stocks, when each stock may be cut as a blend of columns. Any duals for the group's orders give
 * a function below that cost which is linear in the set, so the greatest of a few such functions is a close estimate that takes
 * no linear program to evaluate. A set is a list of types in ascending order.
 */
public final class SetCosts {
    /** Blends fit more tightly than whole levels can, so each order asks for this share more than its least. */
    private static final double MARGIN = 0.03;

    static final int CUTS = 64;

    private static final int MOST_KNOWN = 20_000;

    private final int group;
    private final GroupedInstance grouped;
    private final PricingContext context;
    private final double[] constants = new double[CUTS];

    /** By type and cut. The extra last row is zero, and stands for no stock. */
    private double[][] slopes = new double[0][];

    private final long[] lastUsed = new long[CUTS];
    private final Map<List<Integer>, Double> known = new HashMap<>();
    private List<MasterColumn> seeds = List.of();
    private int size;
    private long clock;

    public static List<SetCosts> ofEachGroup(PricingContext context) {
        return IntStream.range(0, context.grouped().groups().size())
                .mapToObj(group -> new SetCosts(group, context))
                .toList();
    }

    private SetCosts(int group, PricingContext context) {
        this.group = group;
        this.grouped = context.grouped();
        this.context = context;
    }

    /** The type that stands for no stock. */
    int none() {
        return grouped.types().size();
    }

    /** Each cut's value on the set. */
    double[] sums(List<Integer> set) {
        double[] sums = constants.clone();
        set.forEach(type -> change(sums, type, none()));
        return sums;
    }

    void change(double[] sums, int added, int removed) {
        for (int c = 0; c < size; c++) {
            sums[c] += slopes[added][c] - slopes[removed][c];
        }
    }

    /** The estimate after a change to the set; or, as soon as it is clear that it passes the limit, any value that does. */
    double after(double[] sums, int added, int removed, double limit) {
        if (size == 0) {
            return 0;
        }
        double[] plus = slopes[added];
        double[] minus = slopes[removed];
        double value = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < size && value <= limit; c++) {
            double cut = sums[c] + plus[c] - minus[c];
            value = cut > value ? cut : value;
        }
        return value;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double estimate(List<Integer> set) {
        double[] sums = sums(set);
        int binding = 0;
        for (int c = 1; c < size; c++) {
            binding = sums[c] > sums[binding] ? c : binding;
        }
        lastUsed[binding] = ++clock;
        return size == 0 ? Double.NEGATIVE_INFINITY : sums[binding];
    }

    /** The set's cost from the linear program, after which the estimate agrees with it. A set that is too small costs a penalty. */
    public double cost(List<Integer> set) {
        Double value = known.get(set);
        if (value != null && value - estimate(set) <= tolerance()) {
            return value;
        }
        int[] supply = new int[grouped.types().size()];
        set.forEach(type -> supply[type]++);
        double[] paid =
                grouped.types().stream().mapToDouble(type -> -type.cost()).toArray();
        Subproblem all = new Subproblem(grouped, List.of(group)).withMargin(MARGIN);
        double cost =
                set.stream().mapToDouble(type -> grouped.type(type).cost()).sum();
        try (ColumnGeneration generation =
                new ColumnGeneration(all.withSupply(supply).withPrices(paid), seeds, context)) {
            generation.keepPenalty();
            if (generation.solve(Double.POSITIVE_INFINITY, 0.1 * tolerance())) {
                seeds = generation.solution().columns();
            }
            cost += generation.bound();
            if (cost - estimate(set) > tolerance()) {
                generation.duals().ifPresent(duals -> add(Certificate.at(duals, all, context)));
            }
        }
        if (known.size() > MOST_KNOWN) {
            known.clear();
        }
        known.put(List.copyOf(set), cost);
        return cost;
    }

    double tolerance() {
        return 2e-3 * grouped.costUnit();
    }

    /** When the cuts are full, the one that has been idle longest gives way. */
    private void add(Certificate certificate) {
        if (size == 0) {
            slopes = new double[none() + 1][CUTS];
        }
        int slot = size < CUTS
                ? size++
                : IntStream.range(0, CUTS)
                        .boxed()
                        .min(Comparator.comparingLong(c -> lastUsed[c]))
                        .orElseThrow();
        constants[slot] = certificate.constant();
        for (int type = 0; type < none(); type++) {
            slopes[type][slot] = certificate.netCost(grouped.group(group).rankOf(type));
        }
        lastUsed[slot] = ++clock;
    }

    /** A set that no single addition, removal or exchange improves at these prices, by the estimate. */
    public List<Integer> descend(List<Integer> start, double[] prices, Predicate<List<Integer>> allowed) {
        List<Integer> set = start;
        double value =
                estimate(set) + set.stream().mapToDouble(type -> prices[type]).sum();
        for (int pass = 0; pass < 12; pass++) {
            List<Integer> current = set;
            double[] sums = sums(current);
            double paid = current.stream().mapToDouble(type -> prices[type]).sum();
            int[] taken = new int[none() + 1];
            current.forEach(type -> taken[type]++);
            for (int removed : Stream.concat(current.stream(), Stream.of(none()))
                    .distinct()
                    .toList()) {
                for (int added = 0; added <= none(); added++) {
                    if (added != removed
                            && (added == none()
                                    || taken[added] < grouped.type(added).count())) {
                        double price = paid
                                + (added == none() ? 0 : prices[added])
                                - (removed == none() ? 0 : prices[removed]);
                        double limit = value - price - 0.01 * tolerance();
                        double cost = after(sums, added, removed, limit);
                        if (cost <= limit && allowed.test(changed(current, added, removed))) {
                            set = changed(current, added, removed);
                            value = cost + price;
                        }
                    }
                }
                context.effort().add(0.02 * none());
            }
            if (set.equals(current)) {
                break;
            }
        }
        return set;
    }

    private List<Integer> changed(List<Integer> set, int added, int removed) {
        List<Integer> result = new ArrayList<>(set);
        result.remove(Integer.valueOf(removed));
        if (added != none()) {
            result.add(added);
        }
        Collections.sort(result);
        return result;
    }
}
