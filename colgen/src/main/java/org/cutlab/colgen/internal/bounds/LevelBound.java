package org.cutlab.colgen.internal.bounds;

import java.util.List;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.StockType;

/**
 * A bound for orders with one length each. Only orders of one treatment and length share levels, so each such class needs as many levels
 * as a bin-packing bound on its widths says. The stocks must be as long as all those levels together.
 */
public final class LevelBound {
    private LevelBound() {}

    /** The instance must be rigid, and have stocks. */
    public static double of(GroupedInstance grouped) {
        double widest = 0;
        double perLength = Double.POSITIVE_INFINITY;
        for (StockType type : grouped.types) {
            widest = Math.max(widest, type.width());
            perLength = Math.min(perLength, type.wholeCost() / Noise.above(type.length()));
        }
        double bound = 0;
        for (Group group : grouped.groups) {
            bound += IntStream.of(group.orders)
                    .mapToDouble(grouped::leastItemCost)
                    .sum();
            for (List<Integer> orders : group.byLength) {
                bound +=
                        perLength * grouped.demand(orders.get(0)).shortest() * levels(grouped.instance, orders, widest);
            }
        }
        return bound;
    }

    /** For each width as a threshold: the items from there on by their number, and by their widths as in Martello and Toth's L2. */
    private static double levels(Instance instance, List<Integer> orders, double room) {
        double levels = 0;
        for (int n = 0; n < orders.size(); n += 1 + orders.size() / 100) {
            double threshold = instance.order(orders.get(n)).width();
            double items = 0;
            double filled = 0;
            for (int i : orders) {
                Order order = instance.order(i);
                if (order.width() >= threshold) {
                    items += order.minItems();
                    filled += order.minItems()
                            * (order.width() + threshold > Noise.above(room) ? 1 : order.width() / room);
                }
            }
            double across = Math.max(1, Math.min(instance.maxPartitions(), Math.floor(Noise.above(room) / threshold)));
            levels = Math.max(levels, Math.ceil(Math.max(items / across, filled) * (1 - Noise.SHARE)));
        }
        return levels;
    }
}
