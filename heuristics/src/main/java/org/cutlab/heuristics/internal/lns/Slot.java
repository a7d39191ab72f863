package org.cutlab.heuristics.internal.lns;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.internal.Noise;

/**
 * Where a part's levels may go: some unused copies of a stock, or the length that a layout leaves of its own.
 *
 * @param host the layout that stays on the stock, if any
 */
record Slot(int stock, int count, Optional<Layout> host) {
    static Slot unused(int stock) {
        return new Slot(stock, 1, Optional.empty());
    }

    static Slot behind(Layout host) {
        return new Slot(host.stock(), 1, Optional.of(host));
    }

    /** A slot for each different stock of a list. */
    static List<Slot> of(List<Integer> stocks) {
        return stocks.stream()
                .distinct()
                .map(stock -> new Slot(stock, Collections.frequency(stocks, stock), Optional.empty()))
                .toList();
    }

    double length(Instance instance) {
        return host.map(Layout::spare).orElse(instance.stock(stock).length());
    }

    /** What it costs to cut a whole copy of it. */
    double cost(Instance instance) {
        return (host.isPresent() ? 0 : instance.openingCost(stock)) + instance.lengthCost(stock) * length(instance);
    }

    /** The most items of an order on one level. */
    int across(Instance instance, int order) {
        long byWidth =
                Noise.times(instance.order(order).width(), instance.stock(stock).width());
        return instance.suits(order, stock) ? (int) Math.min(instance.maxPartitions(), byWidth) : 0;
    }

    /** The length that levels of an order can fill. */
    double along(Instance instance, int order) {
        return along(instance, order, 1);
    }

    /** The greatest total, up to a limit, that an order reaches here on levels of its own that are equally long. */
    double reach(Instance instance, int order, double limit) {
        Order own = instance.order(order);
        double length = Math.max(0, length(instance));
        long across = across(instance, order);
        long items = Math.min(
                across * Noise.times(own.minLength(), length), Noise.times(own.minLength(), Math.max(0, limit)));
        if (items == 0) {
            return 0;
        }
        long levels = (items + across - 1) / across;
        double onAll = (double) items * Math.min(own.maxLength(), length / (double) levels);
        double onFull = (double) across * Math.min((double) (levels - 1) * own.maxLength(), length);
        return Math.min(limit, Math.max(onAll, onFull));
    }

    /**
     * The totals that an order may get here so that whole items can make up the rest, with as few of those as can be. It is empty if the
     * slot can give it nothing.
     */
    Optional<Window> window(Draft draft, int order) {
        Order own = draft.instance.order(order);
        double beyond = draft.need(order) - reach(draft.instance, order, draft.room(order));
        double fewest = Math.max(0, Math.ceil(beyond / own.maxLength() - Noise.SHARE));
        for (double later = fewest; later <= fewest + 2; later++) {
            Window window = new Window(
                    Math.max(0, draft.need(order) - later * own.maxLength()),
                    draft.room(order) - later * own.minLength());
            double reach = reach(draft.instance, order, window.most());
            if (reach > 0 && !Noise.exceeds(window.least(), reach)) {
                return Optional.of(window);
            }
        }
        return Optional.empty();
    }

    /** The length that levels of an order can fill in one of so many equal stretches. */
    double along(Instance instance, int order, int stretches) {
        double length = Math.max(0, length(instance)) / stretches;
        Order own = instance.order(order);
        return Math.min(length, (double) Noise.times(own.minLength(), length) * own.maxLength());
    }
}
