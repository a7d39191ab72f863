package org.cutlab.colgen.internal.relaxation;

import java.util.Arrays;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.relaxation.pricing.Offers;
import org.cutlab.colgen.internal.relaxation.pricing.Profits;
import org.jspecify.annotations.Nullable;

/**
 * Quick upper bounds on what a stock's levels are worth per unit length, within one round of pricing for one group. Stocks of one
 * width that arrive at about the same time have nearly the same profits, so the last one that was priced bounds the next.
 */
final class WorthBounds {
    private final GroupedInstance grouped;
    private final int[] orders;
    private double shortest = Double.POSITIVE_INFINITY;

    // By width, the profits at which it was last priced and the best worth there.
    private final double[] @Nullable [] pricedAt;
    private final double[] densities;
    private double[] profits = {};
    private double perWidth;
    private double perItem;
    private double perLevel;
    private boolean plain;

    WorthBounds(GroupedInstance grouped, Group group, double[] wanted) {
        this.grouped = grouped;
        int[] live = new int[group.orders.length];
        int count = 0;
        for (int i : group.orders) {
            if (grouped.demand(i).hasItemIn(wanted[i])) {
                live[count++] = i;
                shortest = Math.min(shortest, grouped.demand(i).shortest());
            }
        }
        this.orders = Arrays.copyOf(live, count);
        this.pricedAt = new double[grouped.widths()][];
        this.densities = new double[grouped.widths()];
    }

    void moveTo(Profits next) {
        profits = new double[orders.length];
        perWidth = 0;
        perItem = 0;
        perLevel = Math.max(0, next.perLevel);
        plain = next.perLevel == 0 && next.perPattern.isEmpty();
        for (int n = 0; n < next.perPattern.size(); n++) {
            perLevel += Math.max(0, next.perPattern.get(n).value());
        }
        for (int n = 0; n < orders.length; n++) {
            Demand demand = grouped.demand(orders[n]);
            double fixed = next.perItem[orders[n]];
            plain &= fixed == 0;
            profits[n] = next.perLength[orders[n]] + (fixed > 0 ? fixed / demand.shortest() : 0);
            perItem = profits[n] > perItem ? profits[n] : perItem;
            perWidth = profits[n] > perWidth * demand.width() ? profits[n] / demand.width() : perWidth;
        }
    }

    double density(int type) {
        double width = grouped.type(type).width();
        double bound = Math.min(perWidth * width, perItem * grouped.instance.maxPartitions());
        double[] old = pricedAt[grouped.widthNumber(type)];
        if (old != null && bound > 0) {
            double ratio = 0;
            for (int n = 0; n < old.length; n++) {
                ratio = profits[n] <= 0 || profits[n] <= ratio * old[n]
                        ? ratio
                        : old[n] > 0 ? profits[n] / old[n] : Double.MAX_VALUE;
            }
            bound = ratio == Double.MAX_VALUE ? bound : Math.min(bound, ratio * densities[grouped.widthNumber(type)]);
        }
        return bound + perLevel / shortest;
    }

    /** Notes the best worth for the type's width at the current profits. */
    void priced(int type, Offers offers) {
        if (plain) {
            pricedAt[grouped.widthNumber(type)] = profits;
            densities[grouped.widthNumber(type)] = offers.density();
        }
    }
}
