package org.cutlab.colgen.internal.data;

import org.cutlab.coil.Order;
import org.cutlab.coil.internal.AreaBound;

/**
 * An order, with its intervals tightened to what whole items can reach.
 *
 * @param least the least sum of its items' lengths
 * @param most the greatest such sum
 */
public record Demand(double width, double shortest, double longest, double least, double most, int maxItems) {
    /** How many items of a length fit into a total, rounding errors aside. */
    public static int itemsIn(double total, double length) {
        return (int) Math.max(0, total / length + Tolerances.WHOLE);
    }

    /** Whether every plan delivers the same total. */
    public boolean isExact() {
        return most - least <= Tolerances.SUM / 10 * most;
    }

    /** What is missing from a total, beyond the noise of a linear program. */
    public double lack(double total) {
        return total < least * (1 - Plans.LP_NOISE) ? least - total : 0;
    }

    public boolean hasItemIn(double total) {
        return itemsIn(total, shortest) > 0;
    }

    static Demand of(Order order) {
        double least = AreaBound.leastArea(order) / order.width();
        double most = Math.max(least, AreaBound.greatestArea(order) / order.width());
        // An item is no shorter than what the others leave of the least total, and likewise for the longest.
        double shortest = least - (order.maxItems() - 1) * order.maxLength();
        double longest = most - Math.max(0, order.minItems() - 1) * order.minLength();
        double noise = Tolerances.SUM * most;
        shortest = shortest > order.minLength() + noise
                ? Math.min(shortest - noise, order.maxLength())
                : order.minLength();
        longest = longest < order.maxLength() - noise ? Math.max(longest + noise, shortest) : order.maxLength();
        return new Demand(order.width(), shortest, longest, least, most, order.maxItems());
    }
}
