package org.cutlab.models.internal.cpsr.choco;

import java.util.Arrays;
import org.cutlab.coil.Instance;
import org.cutlab.models.internal.cpsr.Horizon;
import org.cutlab.models.internal.grid.Grid;

/**
 * What the rest of a left-to-right search can achieve at best. Each further step of an item costs at least its order's cheapest
 * rate on the slots ahead, and its share of a stock, by width or by partition, unless it fits into what is left of the open stock.
 */
final class Outlook {
    private final Placer placer;
    private final Grid grid;
    private final int[] orders;
    private final double[] stockCostPerStep;
    private final double[][] cheapestFrom;
    private final double[] areaFrom;
    private final double stockCostPerPartition;

    Outlook(Horizon horizon, Placer placer, int[] slots, int[] orders) {
        this.placer = placer;
        this.grid = horizon.grid();
        this.orders = orders;
        Instance instance = grid.instance();
        this.stockCostPerStep = Arrays.stream(orders)
                .mapToDouble(i -> instance.weights().stock() * instance.order(i).width() / grid.precision())
                .toArray();
        this.cheapestFrom = new double[slots.length + 1][orders.length];
        this.areaFrom = new double[slots.length + 1];
        double narrowest = Arrays.stream(slots)
                .mapToDouble(slot -> instance.stock(horizon.stock(slot)).width())
                .min()
                .orElse(0);
        this.stockCostPerPartition =
                instance.weights().stock() * narrowest / instance.maxPartitions() / grid.precision();
        Arrays.fill(cheapestFrom[slots.length], Double.POSITIVE_INFINITY);
        for (int s = slots.length - 1; s >= 0; s--) {
            int stock = horizon.stock(slots[s]);
            areaFrom[s] = areaFrom[s + 1] + (double) grid.stockWidth(stock) * grid.stockLength(stock);
            for (int n = 0; n < orders.length; n++) {
                double here =
                        instance.fits(orders[n], stock) ? grid.stepCost(orders[n], stock) : Double.POSITIVE_INFINITY;
                cheapestFrom[s][n] = Math.min(cheapestFrom[s + 1][n], here);
            }
        }
    }

    /**
     * A lower bound on what further items add to the objective; +∞ if the orders cannot be met.
     *
     * @param s the position in the search's slots of the one being filled
     * @param stock its stock
     * @param filled the steps of it that levels take up
     */
    double remainder(int s, int stock, int filled) {
        double byWidth = 0;
        double byPartition = 0;
        double withoutStock = 0;
        double lackingArea = 0;
        for (int n = 0; n < orders.length; n++) {
            long lacking = placer.lacking(orders[n]);
            double rate = cheapestFrom[s][n];
            if (rate == Double.POSITIVE_INFINITY) {
                if (lacking > 0) {
                    return rate;
                }
                continue;
            }
            long room = placer.room(orders[n]) < grid.minLength(orders[n]) ? 0 : placer.room(orders[n]);
            byWidth += least(rate + stockCostPerStep[n], lacking, room);
            byPartition += least(rate + stockCostPerPartition, lacking, room);
            withoutStock += least(rate, lacking, room);
            lackingArea += (double) lacking * grid.width(orders[n]);
        }
        if (lackingArea > (areaFrom[s] - (double) filled * grid.stockWidth(stock)) * (1 + 1e-9)) {
            return Double.POSITIVE_INFINITY;
        }
        double paidFor =
                filled == 0 ? 0 : grid.instance().stockCost(stock) * (1 - (double) filled / grid.stockLength(stock));
        return Math.max(Math.max(byWidth, byPartition) - paidFor, withoutStock);
    }

    private static double least(double costPerStep, long lacking, long room) {
        return costPerStep * (costPerStep < 0 ? room : lacking);
    }
}
