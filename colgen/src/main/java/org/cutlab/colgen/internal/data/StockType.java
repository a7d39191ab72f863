package org.cutlab.colgen.internal.data;

import java.util.List;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.internal.Noise;

/**
 * Stocks that nothing in the variant tells apart.
 *
 * @param width the widest that a level may be, noise included
 * @param arrival zero where the variant has no dates
 * @param cost of cutting one at all
 * @param lengthCost of each unit of its levels' length, if it is rewound
 * @param stocks the instance's stocks of this type
 */
public record StockType(
        double width, double length, double arrival, double cost, double lengthCost, int count, List<Integer> stocks) {
    /** It has no more copies than there are items that fit it, and a stock that is rewound is no longer than all those items. */
    static StockType of(Instance instance, List<Integer> stocks, int[] maxItems) {
        int k = stocks.get(0);
        Stock stock = instance.stock(k);
        long items = 0;
        double length = 0;
        for (int i = 0; i < maxItems.length; i++) {
            if (instance.fits(i, k)) {
                items += maxItems[i];
                length += maxItems[i] * instance.order(i).maxLength();
            }
        }
        long copies =
                stocks.stream().map(instance::stock).mapToLong(Stock::count).sum();
        int count = (int) Math.min(Integer.MAX_VALUE / 2, Math.min(items, copies));
        length = stock.rewind() ? Math.min(length, stock.length()) : stock.length();
        double arrival = instance.variant() == Variant.FFMS ? stock.available() + 0.0 : 0;
        double width = Noise.above(stock.width());
        return new StockType(width, length, arrival, instance.openingCost(k), instance.lengthCost(k), count, stocks);
    }

    StockType single(int stock) {
        return new StockType(width, length, arrival, cost, lengthCost, 1, List.of(stock));
    }

    /** The stock of each copy. */
    Stream<Integer> copies(Instance instance) {
        return stocks.stream()
                .flatMap(k -> Stream.generate(() -> k)
                        .limit(Math.min(count, instance.stock(k).count())))
                .limit(count);
    }

    public int firstStock() {
        return stocks.get(0);
    }

    public double area() {
        return width * length;
    }

    /** That of a copy that is cut to its end. */
    public double wholeCost() {
        return cost + lengthCost * length;
    }
}
