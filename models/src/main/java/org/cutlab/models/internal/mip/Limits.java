package org.cutlab.models.internal.mip;

import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Tolerance;
import org.cutlab.coil.internal.AreaBound;

/** The limits of the problem's rules as a MIP states them: exact, except where only the rules' allowance lets a plan pass. */
public final class Limits {
    private static final double STEPS = 1024;

    private Limits() {}

    /** The width that items may fill. It stays a round number when theirs are, which SCIP's presolve makes use of. */
    public static double width(Instance instance, int stock) {
        double width = instance.stock(stock).width();
        double allowed = width + Tolerance.at(width);
        boolean round = instance.orders().stream().allMatch(order -> order.width() * STEPS % 1 == 0);
        return round ? Math.floor(allowed * STEPS) / STEPS : allowed;
    }

    public static double leastArea(Order order) {
        return Math.min(order.minArea(), AreaBound.greatestArea(order));
    }

    public static double greatestArea(Order order) {
        return Math.max(order.maxArea(), AreaBound.leastArea(order));
    }
}
