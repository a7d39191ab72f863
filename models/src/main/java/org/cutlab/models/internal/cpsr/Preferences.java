package org.cutlab.models.internal.cpsr;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Variant;
import org.cutlab.models.Grid;

/** The order in which the search tries orders and lengths. It never rules a choice out. */
final class Preferences {
    private final Grid grid;
    private final Placer placer;
    private final double[] rank;
    private final double lengthChoice;

    /**
     * Ranks orders by due date where that counts, and otherwise widest first.
     *
     * @param noise from 0 for that ranking to 1 for a random one
     */
    Preferences(Grid grid, Placer placer, Random random, double noise) {
        this.grid = grid;
        this.placer = placer;
        Instance instance = grid.instance();
        boolean scheduled = instance.variant() == Variant.FFMS;
        List<Integer> ranking = IntStream.range(0, instance.orders().size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                i -> scheduled ? instance.order(i).due().orElse(Double.MAX_VALUE) : 0)
                        .thenComparingDouble(i -> -instance.order(i).width()))
                .toList();
        this.rank = new double[ranking.size()];
        for (int place = 0; place < rank.length; place++) {
            rank[ranking.get(place)] = (1 - noise) * place / rank.length + noise * random.nextDouble();
        }
        this.lengthChoice = random.nextDouble() < noise ? random.nextDouble() : -1;
    }

    /** Whether another item of the order is needed, or pays on this stock. */
    boolean wants(int order, int stock) {
        return placer.lacking(order) > 0 || grid.stepCost(order, stock) < 0;
    }

    /** Lower is better: orders that lack area, then those that pay, then the rest. */
    double score(int order, int stock, int widthLeft, int partitionsLeft) {
        int urgency = placer.lacking(order) > 0 ? 0 : wants(order, stock) ? 10 : 20;
        int width = grid.width(order);
        // Near the end of a level, prefer an order whose items fill it.
        long filled = (long) width * Math.min(partitionsLeft, widthLeft / width);
        double waste = widthLeft < grid.stockWidth(stock) ? (double) (widthLeft - filled) / grid.stockWidth(stock) : 0;
        return urgency + rank[order] + 4 * waste;
    }

    /** The length to try first for a new level: an equal share of what is left of the stock, if the order allows it. */
    int length(int shortest, int longest, int stockLeft) {
        if (lengthChoice >= 0 && stockLeft >= 2 * shortest) {
            int top = Math.min(longest, stockLeft - shortest);
            return shortest + (int) (lengthChoice * (top - shortest + 1));
        }
        int levels = (stockLeft + longest - 1) / longest;
        return stockLeft / levels >= shortest ? stockLeft / levels : longest;
    }
}
