package org.cutlab.coil.internal;

import java.util.function.DoubleUnaryOperator;
import org.cutlab.coil.Instance;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.io.internal.Numbers;

/** How finely a coil instance's costs must be told apart. */
public final class Precision {
    /** A length this near to one of twelve digits is taken to be that one. It is half of what a gap forgives. */
    private static final int ULPS = 8;

    private Precision() {}

    public static Tolerances tolerances(Instance instance) {
        double leastPrice = Double.POSITIVE_INFINITY;
        for (int k = 0; k < instance.stocks().size(); k++) {
            if (instance.asGiven().stock(k).count() > 0 && instance.stockCost(k) > 0) {
                leastPrice = Math.min(leastPrice, instance.stockCost(k));
            }
        }
        return new Tolerances(instance.costOffset(), leastPrice, false);
    }

    /**
     * Turns computed lengths into those of a plan. They get twelve digits, unless a thirteenth is worth a share of a stock: at a price
     * of 1 and sizes in millimetres it can be worth a whole one.
     */
    public static DoubleUnaryOperator tidying(Instance instance) {
        if (tolerances(instance).forgivesTidying()) {
            return Numbers::tidy;
        }
        return length -> {
            double tidy = Numbers.tidy(length);
            return Math.abs(tidy - length) <= ULPS * Math.ulp(length) ? tidy : length;
        };
    }
}
