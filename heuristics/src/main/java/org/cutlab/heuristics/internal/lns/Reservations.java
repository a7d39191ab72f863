package org.cutlab.heuristics.internal.lns;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.core.Budget;

/** The stocks that are held for each treatment while the first plan is made. */
final class Reservations {
    private final Instance instance;

    /** For each treatment, the stock of each of its copies; empty if there are no reservations. */
    private final List<List<Integer>> shares;

    private Reservations(Instance instance, List<List<Integer>> shares) {
        this.instance = instance;
        this.shares = shares;
    }

    static Reservations none(Instance instance) {
        return new Reservations(instance, List.of());
    }

    static Reservations of(Instance instance, Random random, Budget budget) {
        return new Reservations(instance, StockSharing.of(instance, random, budget));
    }

    boolean isAny() {
        return !shares.isEmpty();
    }

    /** Whether a copy of the stock is held for the order's treatment. */
    boolean holds(int stock, int order) {
        return isAny() && shares.get(instance.treatment(order)).contains(stock);
    }

    /** The usable stocks with an unused copy that is not held for another treatment, or with any unused copy if there is none such. */
    IntStream open(Draft draft, int order, IntPredicate usable) {
        int[] held = new int[instance.stocks().size()];
        shares.forEach(share -> share.forEach(k -> held[k]++));
        int[] unused = IntStream.range(0, held.length)
                .filter(k -> draft.free(k) > 0 && usable.test(k))
                .toArray();
        int[] open = IntStream.of(unused)
                .filter(k -> draft.free(k) > held[k] || holds(k, order))
                .toArray();
        return IntStream.of(open.length > 0 ? open : unused);
    }

    void use(int stock, int copies, int order) {
        for (int n = 0; n < copies && holds(stock, order); n++) {
            shares.get(instance.treatment(order)).remove(Integer.valueOf(stock));
        }
    }

    /** The order's treatment gives up what is held for it once none of its orders is short. */
    void releaseIfServed(Draft draft, int order) {
        int treatment = instance.treatment(order);
        if (isAny() && draft.orders().allMatch(i -> instance.treatment(i) != treatment || draft.need(i) == 0)) {
            shares.get(treatment).clear();
        }
    }
}
