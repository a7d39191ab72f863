package org.cutlab.coil.internal;

import static org.cutlab.core.internal.Numbers.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Tolerance;

/** Proofs of infeasibility that take no search. */
public final class Obstacles {
    private Obstacles() {}

    /** One line for each order that cannot be met, if there is any. */
    public static Optional<String> find(Instance instance) {
        List<String> reasons = IntStream.range(0, instance.orders().size())
                .mapToObj(i -> ofOrder(instance, i)
                        .map(cause -> "order " + instance.order(i).id() + " " + cause))
                .flatMap(Optional::stream)
                .toList();
        return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", reasons));
    }

    private static Optional<String> ofOrder(Instance instance, int i) {
        Order order = instance.order(i);
        if (order.minItems() == 0) {
            return Optional.empty();
        }
        if (instance.stocks().stream().allMatch(stock -> Tolerance.exceeds(order.width(), stock.width()))) {
            return Optional.of("is wider (" + plain(order.width()) + ") than every stock");
        }
        double longest = IntStream.range(0, instance.stocks().size())
                .filter(k -> instance.stock(k).count() > 0 && instance.fits(i, k))
                .mapToDouble(k -> Math.max(
                        order.minLength(),
                        Math.min(order.maxLength(), instance.stock(k).length())))
                .max()
                .orElse(0);
        if (longest == 0) {
            return Optional.of("fits no stock: none at hand is both " + plain(order.width()) + " wide and "
                    + plain(order.minLength()) + " long");
        }
        double most = order.maxItems() * order.width() * longest;
        // Each item's length has its own allowance, beside that of the total area.
        double allowance = order.maxItems() * order.width() * Tolerance.at(longest);
        if (Tolerance.exceeds(order.minArea(), most + allowance)
                && Tolerance.exceeds(
                        (order.maxItems() + 1.0)
                                * order.width()
                                * (order.minLength() - Tolerance.at(order.minLength())),
                        order.maxArea())) {
            return Optional.of("asks for an area from " + plain(order.minArea()) + " to " + plain(order.maxArea())
                    + ", which no whole number of items reaches: " + order.maxItems() + " give at most " + plain(most)
                    + " and "
                    + (order.maxItems() + 1L) + " at least "
                    + plain((order.maxItems() + 1.0) * order.width() * order.minLength()));
        }
        return Optional.empty();
    }
}
