package org.cutlab.colgen.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cutlab.colgen.internal.data.Group;

/**
 * The cheapest set of stocks for a group, under its limits on stocks. Those count prefixes of one ranking, so a greedy pass is
 * exact: at each limit, the cheapest stocks so far become compulsory, or the dearest are dropped.
 */
final class StockChoice {
    private double[] costs = new double[16];
    private long[] counts = new long[16];
    private int size;
    private long optional;
    private long taken;
    private double total;

    private StockChoice() {}

    /** +∞ if no set meets the limits. */
    static double cheapest(Subproblem problem, int group, double[] netCosts) {
        List<BranchingConstraint> limits = new ArrayList<>();
        long mostAsked = 0;
        long mostAllowed = Long.MAX_VALUE;
        for (BranchingConstraint limit : problem.limits()) {
            if (limit.onStocks() && limit.quantity().group() == group) {
                limits.add(limit);
                if (limit.atLeast()) {
                    mostAsked = Math.max(mostAsked, limit.value());
                } else if (limit.quantity().end() == netCosts.length) {
                    mostAllowed = Math.min(mostAllowed, limit.value());
                }
            }
        }
        limits.sort(Comparator.comparingInt(limit -> limit.quantity().end()));
        StockChoice choice = new StockChoice();
        Group ranking = problem.grouped().group(group);
        int next = 0;
        for (int rank = 0; rank < netCosts.length; rank++) {
            int type = ranking.typeAt(rank);
            choice.offer(netCosts[rank] + problem.prices()[type], problem.supply()[type], mostAsked, mostAllowed);
            for (; next < limits.size() && limits.get(next).quantity().end() <= rank + 1; next++) {
                if (!choice.meet(limits.get(next))) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        for (int n = 0; n < choice.size && choice.costs[n] < 0; n++) {
            choice.total += choice.costs[n] * choice.counts[n];
        }
        return choice.total;
    }

    /** Stocks that no limit can ask for, and that do not pay or are not allowed, are not kept. */
    private void offer(double cost, int count, long mostAsked, long mostAllowed) {
        if (count == 0
                || ((size == 0 || cost >= costs[size - 1])
                        && taken + optional >= (cost >= 0 ? mostAsked : mostAllowed))) {
            return;
        }
        if (size == costs.length) {
            costs = Arrays.copyOf(costs, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
        }
        int at = size++;
        for (; at > 0 && costs[at - 1] > cost; at--) {
            costs[at] = costs[at - 1];
            counts[at] = counts[at - 1];
        }
        costs[at] = cost;
        counts[at] = count;
        optional += count;
        while (size > 0 && taken + optional - counts[size - 1] >= (costs[size - 1] >= 0 ? mostAsked : mostAllowed)) {
            optional -= counts[--size];
        }
    }

    private boolean meet(BranchingConstraint limit) {
        if (limit.atLeast()) {
            for (int n = 0; n < size && taken < limit.value(); n++) {
                long moved = Math.min(counts[n], limit.value() - taken);
                total += moved * costs[n];
                counts[n] -= moved;
                optional -= moved;
                taken += moved;
            }
            return taken >= limit.value();
        }
        while (size > 0 && taken + optional > limit.value()) {
            long dropped = Math.min(counts[size - 1], taken + optional - limit.value());
            counts[size - 1] -= dropped;
            optional -= dropped;
            size -= counts[size - 1] == 0 ? 1 : 0;
        }
        return taken <= limit.value();
    }
}
