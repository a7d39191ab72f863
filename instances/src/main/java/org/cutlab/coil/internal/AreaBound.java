package org.cutlab.coil.internal;

import java.util.DoubleSummaryStatistics;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;

/**
 * A bound from areas and cheapest rates. A unit area delivered takes at least a unit area of stock, so it adds at least
 * the least, over the stocks that the order fits, of the stock's cost per area − β + the rate. Each order then delivers whichever end of its reachable area
 * makes that least.
 */
public final class AreaBound {
    private AreaBound() {}

    public static double of(Instance instance) {
        DoubleSummaryStatistics bound = new DoubleSummaryStatistics();
        for (int i = 0; i < instance.orders().size(); i++) {
            double cheapest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < instance.stocks().size(); k++) {
                if (instance.stock(k).count() > 0 && instance.fits(i, k)) {
                    cheapest = Math.min(cheapest, instance.stockAreaCost(k) + instance.areaCost(i, k));
                }
            }
            if (Double.isFinite(cheapest)) {
                bound.accept(
                        cheapest * (cheapest < 0 ? greatestArea(instance.order(i)) : leastArea(instance.order(i))));
            }
        }
        return bound.getSum();
    }

    /** The least area that whole items deliver within the order's interval. */
    public static double leastArea(Order order) {
        double shortest = order.minItems() * order.width() * order.minLength();
        double longest = order.minItems() * order.width() * order.maxLength();
        return Math.max(shortest, Math.min(order.minArea(), longest));
    }

    /** The greatest area that whole items deliver within the order's interval. */
    public static double greatestArea(Order order) {
        double shortest = order.maxItems() * order.width() * order.minLength();
        double longest = order.maxItems() * order.width() * order.maxLength();
        return Math.min(longest, Math.max(order.maxArea(), shortest));
    }
}
