package org.cutlab.heuristics.internal.optaplanner;

import java.util.Arrays;

/** The orders' totals and the objective of a layout. They are whole numbers, so that a move and its undoing cancel exactly. */
final class Tally {
    /** An order's greatest total is 2^50 ticks, and a shortfall counts in steps of 2^20 of them. */
    private static final int TICK_BITS = 50;

    private static final int SHORTFALL_BITS = 20;

    /**
     * Moves may pass an order's greatest total by {@link Tables#NOISE}, and the reward for that can be worth many stocks. Such area is
     * fined this many times its reward, so that the search moves away from it.
     */
    private static final int SURPLUS_FINE = 2;

    private final Tables tables;
    private final double[] tick;
    private final long[] totals;
    private long cost;

    Tally(Tables tables) {
        this.tables = tables;
        this.tick = Arrays.stream(tables.most)
                .map(most -> Math.max(Double.MIN_NORMAL, Math.scalb(most, -TICK_BITS)))
                .toArray();
        this.totals = new long[tables.orders()];
    }

    void clear() {
        Arrays.fill(totals, 0);
        cost = 0;
    }

    /** Adds a copy's cutting with sign 1, and takes it away with sign −1. */
    void count(StockCopy copy, int sign) {
        Cutting cutting = copy.cutting;
        double objective = cutting.isEmpty() ? 0 : tables.instance.openingCost(copy.stock);
        for (int j = 0; j < cutting.lengths.length; j++) {
            objective += tables.instance.lengthCost(copy.stock) * cutting.lengths[j];
            for (int i : cutting.items[j]) {
                totals[i] += sign * Math.round(cutting.lengths[j] / tick[i]);
                objective += tables.lengthCost(i, copy.stock) * cutting.lengths[j];
            }
        }
        cost += sign * Math.round(objective / tables.unit);
    }

    double total(int order) {
        return totals[order] * tick[order];
    }

    /** The objective with the fine for surplus, in {@link Tables#unit}s. */
    long cost() {
        double surplus = 0;
        for (int i = 0; i < totals.length; i++) {
            surplus += Math.max(0, total(i) - tables.most[i]) * tables.width[i];
        }
        return cost + Math.round(SURPLUS_FINE * tables.instance.weights().fulfilled() * surplus / tables.unit);
    }

    /** The sum of the shares by which orders fall short; zero for a valid plan. */
    long shortfall() {
        long sum = 0;
        for (int i = 0; i < totals.length; i++) {
            sum += Math.max(0, (long) (tables.least[i] * (1 - 10 * Tables.NOISE) / tick[i]) - totals[i])
                    >> SHORTFALL_BITS;
        }
        return sum;
    }
}
