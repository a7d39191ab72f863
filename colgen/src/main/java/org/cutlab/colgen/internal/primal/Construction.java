package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Indices;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.jspecify.annotations.Nullable;

/**
 * Builds a plan greedily, one stock after the other and with no linear program. It cuts only what leaves each order a rest that
 * whole items can still meet, so it falls short only where the stocks run out.
 */
public final class Construction {
    /** So many of the cheapest types for an order are filled on trial. More would cost time, and save little that a search does not. */
    private static final int TRIED_TYPES = 8;

    /** Where more of an order pays, it aims this share of the interval under the greatest total, which leaves the last levels some play. */
    private static final double SHORT_OF_MOST = 0.1;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final int[] supply;
    private final List<Column> plan = new ArrayList<>();

    /** By order, its longest item on any stock. */
    private final double[] longest;

    // By order, the least total that is aimed at.
    private final double[] goals;
    private double[] totals;

    private Construction(PricingContext context, boolean generous) {
        this.grouped = context.grouped;
        this.context = context;
        this.supply = grouped.counts();
        this.totals = new double[grouped.demands.size()];
        this.longest = new double[totals.length];
        this.goals = new double[totals.length];
        for (int i = 0; i < longest.length; i++) {
            for (int type = 0; type < supply.length; type++) {
                double length =
                        Math.min(grouped.demand(i).longest(), grouped.type(type).length());
                longest[i] = length > longest[i] && grouped.fits(i, type) ? length : longest[i];
            }
            Demand demand = grouped.demand(i);
            goals[i] = demand.least();
            if (generous && grouped.paysToFill(i)) {
                double wish = demand.most() - SHORT_OF_MOST * (demand.most() - demand.least());
                goals[i] = Math.max(demand.least(), Math.min(wish, demand.maxItems() * longest[i]));
            }
        }
    }

    /** Offers a plan that fills the orders where that pays, or else one that only meets them. */
    public static void offer(PricingContext context, Incumbent incumbent) {
        for (boolean generous : List.of(true, false)) {
            if (generous || incumbent.best().isEmpty()) {
                Construction construction = new Construction(context, generous);
                construction.cutTheRest();
                incumbent.offerAttempt(construction.plan);
            }
        }
    }

    /** Orders that are due first, and then those with long and wide items, have the fewest stocks to choose from. */
    private void cutTheRest() {
        IntToDoubleFunction size =
                i -> -grouped.demand(i).shortest() * grouped.demand(i).width();
        int[] largestFirst = Indices.sortedBy(IntStream.range(0, totals.length), size);
        int[] hardestFirst = Indices.sortedBy(IntStream.of(largestFirst), grouped::due);
        for (int lead : hardestFirst) {
            int group = grouped.instance.treatment(lead);
            for (boolean cut = true; cut && lacks(lead); ) {
                context.budget.stopIfOver();
                IntStream own = IntStream.of(hardestFirst).filter(i -> grouped.instance.treatment(i) == group);
                Column best = bestStock(
                        lead,
                        own.filter(i -> grouped.demand(i).hasItemIn(room(i))).toArray());
                cut = best != null && take(best, needed(best));
            }
        }
    }

    private @Nullable Column bestStock(int lead, int[] orders) {
        int group = grouped.instance.treatment(lead);
        double width = grouped.demand(lead).width();
        int[] types = Indices.sortedBy(
                IntStream.range(0, supply.length).filter(type -> supply[type] > 0 && grouped.fits(lead, type)),
                type -> grouped.type(type).wholeCost() / grouped.type(type).area()
                        + grouped.group(group).cost(lead, type) / width);
        context.effort.visit(4 * supply.length);
        Column best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < types.length && (n < TRIED_TYPES || best == null); n++) {
            Column column = new Column(group, types[n], fill(types[n], lead, orders));
            // Free stocks, too, should be filled well.
            double cost = grouped.cost(column) + grouped.type(types[n]).area() / width * grouped.unitCost(lead) / 100;
            double[] lengths = Plans.totals(grouped, List.of(column));
            cost -= IntStream.of(orders)
                    .mapToDouble(i -> lengths[i] * grouped.cheapest(i))
                    .sum();
            if (!column.bands().isEmpty() && cost / column.area() < least) {
                best = column;
                least = cost / column.area();
            }
        }
        return best;
    }

    /** Levels for the lead while it lacks any and they fit, and then for the other orders. Empty if none fits the lead. */
    private List<Band> fill(int type, int first, int[] all) {
        double[] before = totals.clone();
        int[] orders = IntStream.of(all).filter(i -> grouped.fits(i, type)).toArray();
        List<Band> bands = new ArrayList<>();
        double room = grouped.type(type).length();
        for (int n = -1; n < orders.length && (n < 0 || !bands.isEmpty()); n++) {
            int lead = n < 0 ? first : orders[n];
            for (Band band; lacks(lead) && (band = bestBand(type, lead, orders, room)) != null; ) {
                band.pattern().takeFrom(totals, -band.length());
                bands.add(band);
                room -= band.length();
            }
        }
        totals = before;
        return bands;
    }

    /** Tries the lengths that divide the room evenly, and those that divide what the lead lacks or may take. */
    private @Nullable Band bestBand(int type, int lead, int[] orders, double room) {
        double shortest = grouped.demand(lead).shortest();
        double top = Math.min(longest[lead], room);
        double lack = goals[lead] - totals[lead];
        double items = Math.ceil(lack / Noise.above(top));
        double levels = Math.ceil(room / Noise.above(top));
        Band best = null;
        double bestYield = 0;
        for (double tried : new double[] {room / levels, room / (levels + 1), room(lead) / items, lack / items}) {
            double length = Math.max(shortest, Math.min(top, tried));
            Pattern pattern = Noise.exceeds(length, room) ? null : level(type, lead, orders, length);
            if (pattern != null) {
                Column one = new Column(0, type, List.of(new Band(pattern, 1, length)));
                int times = repeats(one, (int) Math.min(needed(one), Noise.times(length, room)));
                double rest = room - times * length;
                double yield = pattern.width
                        * (rest < shortest ? 1 - rest / grouped.type(type).length() : 1);
                if (times > 0 && yield > bestYield) {
                    best = new Band(pattern, times, times * length);
                    bestYield = yield;
                }
            }
        }
        return best;
    }

    /** As many items of the lead as can be, and then of each other order. Null if the lead can have none of this length. */
    private @Nullable Pattern level(int type, int lead, int[] orders, double length) {
        Map<Integer, Integer> counts = new HashMap<>();
        double width = grouped.type(type).width();
        int places = grouped.instance.maxPartitions();
        for (int n = -1; n < orders.length && (n < 0 || !counts.isEmpty()); n++) {
            int i = n < 0 ? lead : orders[n];
            Demand demand = grouped.demand(i);
            if (demand.width() <= width
                    && demand.shortest() <= length
                    && length <= demand.longest()
                    && (n < 0 || i != lead)) {
                int count = Math.min(Math.min(places, (int) (width / demand.width())), Demand.itemsIn(room(i), length));
                while (count > 0 && !canMeet(i, count * length)) {
                    count--;
                }
                if (count > 0) {
                    counts.put(i, count);
                    width -= count * demand.width();
                    places -= count;
                }
            }
        }
        context.effort.visit(20 + orders.length / 2.0);
        return counts.isEmpty() ? null : Pattern.of(grouped.demands, counts);
    }

    /** Adds up to so many copies, and returns whether it added any. */
    private boolean take(Column column, int most) {
        int times = repeats(column, Math.min(most, supply[column.type()]));
        column.addLengths(totals, times);
        supply[column.type()] -= times;
        plan.addAll(Collections.nCopies(times, column));
        return times > 0;
    }

    /** The most copies, up to a limit, after which all their orders can still be met. */
    private int repeats(Column column, int limit) {
        double[] lengths = Plans.totals(grouped, List.of(column));
        int[] orders = column.orders().toArray();
        int times = limit;
        for (int i : orders) {
            times = Math.min(times, Demand.itemsIn(room(i), lengths[i]));
        }
        for (int n = 0; n < orders.length && times > 0; n++) {
            if (!canMeet(orders[n], times * lengths[orders[n]])) {
                times--;
                n = -1;
            }
        }
        return times;
    }

    /** The fewest copies after which none of their orders lacks anything. */
    private int needed(Column column) {
        double[] lengths = Plans.totals(grouped, List.of(column));
        return column.orders()
                .map(i -> (int) Math.ceil((goals[i] - totals[i]) / lengths[i]))
                .max()
                .orElse(0);
    }

    private boolean lacks(int order) {
        return Noise.exceeds(goals[order], totals[order]);
    }

    private double room(int order) {
        return grouped.demand(order).most() - totals[order];
    }

    /** Whether whole items can meet the order after it has got so much more. */
    private boolean canMeet(int order, double more) {
        Demand demand = grouped.demand(order);
        double noise = Tolerances.SUM * demand.most();
        double items = Math.max(0, Math.ceil((goals[order] - totals[order] - more - noise) / longest[order]));
        return more + items * demand.shortest() <= room(order) + noise;
    }
}
