package org.cutlab.colgen.internal.relaxation;

import java.util.Arrays;
import java.util.Comparator;
import org.cutlab.colgen.internal.data.Group;

/**
 * The cheapest set of stocks for a group, under its limits on stocks. Those count prefixes of one ranking, so a greedy pass is
 * exact: at each limit, the cheapest stocks so far become compulsory, or the dearest are dropped.
 */
final class StockChoice {
    private double[] costs = new double[8];
    private long[] counts = new long[8];
    private int size;
    private long optional;
    private long taken;
    private long mostAsked;
    private long mostAllowed = Long.MAX_VALUE;
    private double total;

    /** A stock that costs this much or more would not be kept. */
    private double tooDear = Double.POSITIVE_INFINITY;

    private StockChoice() {}

    /** +∞ if no set meets the limits. */
    static double cheapest(Subproblem problem, int group, double[] netCosts) {
        StockChoice choice = new StockChoice();
        BranchingConstraint[] limits = new BranchingConstraint[problem.limits().size()];
        int count = 0;
        for (BranchingConstraint limit : problem.limits()) {
            if (limit.onStocks() && limit.quantity().group() == group) {
                limits[count++] = limit;
                if (limit.atLeast()) {
                    choice.mostAsked = Math.max(choice.mostAsked, limit.value());
                } else if (limit.quantity().end() == netCosts.length) {
                    choice.mostAllowed = Math.min(choice.mostAllowed, limit.value());
                }
            }
        }
        Arrays.sort(
                limits,
                0,
                count,
                Comparator.comparingInt(limit -> limit.quantity().end()));
        Group ranking = problem.grouped().group(group);
        double[] prices = problem.prices();
        int[] supply = problem.supply();
        if (count == 0) {
            for (int rank = 0; rank < netCosts.length; rank++) {
                double cost = netCosts[rank] + prices[ranking.typeAt(rank)];
                choice.total += cost < 0 ? cost * supply[ranking.typeAt(rank)] : 0;
            }
            return choice.total;
        }
        for (int next = 0, rank = 0; next <= count; next++) {
            for (int end = next < count ? limits[next].quantity().end() : netCosts.length; rank < end; rank++) {
                int type = ranking.typeAt(rank);
                double cost = netCosts[rank] + prices[type];
                if (cost < choice.tooDear && supply[type] > 0) {
                    choice.offer(cost, supply[type]);
                }
            }
            if (next < count && !choice.meet(limits[next])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        for (int n = 0; n < choice.size && choice.costs[n] < 0; n++) {
            choice.total += choice.costs[n] * choice.counts[n];
        }
        return choice.total;
    }

    /** Stocks that no limit can ask for, and that do not pay or are not allowed, are not kept. */
    private void offer(double cost, int count) {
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
        tooDear =
                taken + optional < mostAsked ? Double.POSITIVE_INFINITY : Math.max(0, size == 0 ? 0 : costs[size - 1]);
    }

    private boolean meet(BranchingConstraint limit) {
        tooDear = Double.POSITIVE_INFINITY;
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
