package org.cutlab.heuristics.internal.lns;

import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;

/** The least and the greatest total that a part may give an order. */
record Window(double least, double most) {
    /** The order as given, with the areas of one in so many equal shares of the window. */
    Order shareOf(Instance instance, int order, double shares) {
        Order given = instance.asGiven().order(order);
        return given.withArea(given.width() * least / shares, given.width() * Math.max(least, most) / shares);
    }
}
