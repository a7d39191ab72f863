package org.cutlab.heuristics.internal.lns;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Variant;
import org.cutlab.coil.internal.StockKind;

/** The orders in which the search goes through an instance's orders and stocks. */
final class Orderings {
    private Orderings() {}

    /** Orders without a due date come last, and all are alike where dates cost nothing. */
    static Comparator<Integer> byDueDate(Instance instance) {
        return Comparator.comparingDouble(i ->
                instance.variant() == Variant.FFMS ? instance.order(i).due().orElse(Double.MAX_VALUE) : 0);
    }

    /** Orders by how many stocks are on time for them, so that dates between the same two arrivals are alike. */
    static Comparator<Integer> byUrgency(Instance instance) {
        long[] onTime = instance.orders().stream()
                .mapToLong(order -> instance.stocks().stream()
                        .filter(stock -> stock.available() <= order.due().orElse(Double.MAX_VALUE))
                        .count())
                .toArray();
        return Comparator.comparingLong(i -> instance.variant() == Variant.FFMS ? onTime[i] : 0);
    }

    /** The stocks by arrival, where that counts, and then by area. */
    static int[] byArrival(Instance instance) {
        return IntStream.range(0, instance.stocks().size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                k -> StockKind.of(instance, k).arrival())
                        .thenComparingDouble(k -> instance.stock(k).area()))
                .mapToInt(k -> k)
                .toArray();
    }
}
