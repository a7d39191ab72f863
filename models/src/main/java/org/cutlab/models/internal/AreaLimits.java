package org.cutlab.models.internal;

import org.cutlab.coil.Order;
import org.cutlab.coil.internal.AreaBound;

/** An order's area interval as a MIP states it: as given, unless {@link Order#minItems} takes it to have been rounded. */
public final class AreaLimits {
    private AreaLimits() {}

    public static double leastArea(Order order) {
        return order.minItems() > order.maxItems()
                ? order.minArea()
                : Math.min(order.minArea(), AreaBound.greatestArea(order));
    }

    public static double greatestArea(Order order) {
        return order.minItems() > order.maxItems()
                ? order.maxArea()
                : Math.max(order.maxArea(), AreaBound.leastArea(order));
    }
}
