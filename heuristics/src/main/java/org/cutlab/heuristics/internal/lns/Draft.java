package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Noise;

/** A plan in the making, in which orders may still be short. An order's total is the sum of its items' lengths. */
final class Draft {
    /** The share of a total that a linear program may miss it by. The checker allows a hundred times as much. */
    private static final double NOISE = 1e-8;

    /** As a multiple of a stock's cost for the same area. A few percent of a stock's worth that is lacking then call for another stock. */
    private static final double PENALTY = 20;

    final Instance instance;
    private final double[] least;
    private final double[] most;
    private final double[] penalties;
    private final Map<Layout, Integer> copies;
    private final int[] free;
    private final double[] totals;
    private double objective;

    Draft(Instance instance) {
        this.instance = instance;
        this.least = instance.orders().stream()
                .mapToDouble(order -> AreaBound.leastArea(order) / order.width())
                .toArray();
        this.most = instance.orders().stream()
                .mapToDouble(order -> AreaBound.greatestArea(order) / order.width())
                .toArray();
        this.penalties = IntStream.range(0, least.length)
                .mapToDouble(i -> instance.order(i).width()
                        * IntStream.range(0, instance.stocks().size())
                                .mapToDouble(k -> PENALTY * instance.stockAreaCost(k) + instance.rate(i, k))
                                .max()
                                .orElseThrow())
                .toArray();
        this.copies = new LinkedHashMap<>();
        this.free = instance.stocks().stream().mapToInt(Stock::count).toArray();
        this.totals = new double[least.length];
    }

    Draft(Draft other) {
        this.instance = other.instance;
        this.least = other.least;
        this.most = other.most;
        this.penalties = other.penalties;
        this.copies = new LinkedHashMap<>(other.copies);
        this.free = other.free.clone();
        this.totals = other.totals.clone();
        this.objective = other.objective;
    }

    static Draft of(Instance instance, Plan plan) {
        Draft draft = new Draft(instance);
        Map<Cut, Integer> counts = new LinkedHashMap<>();
        plan.cuts().forEach(cut -> counts.merge(cut, 1, Integer::sum));
        counts.forEach((cut, count) -> draft.add(cut, count));
        return draft;
    }

    /** Adds the levels that hold items, if there are any. */
    Optional<Layout> add(Cut cut, int count) {
        List<Level> levels =
                cut.levels().stream().filter(level -> !level.items().isEmpty()).toList();
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        Layout layout = new Layout(instance, new Cut(cut.stock(), levels));
        add(layout, count);
        return Optional.of(layout);
    }

    void add(Layout layout, int count) {
        copies.merge(layout, count, (old, more) -> old + more == 0 ? null : old + more);
        free[layout.stock()] -= count;
        objective += count * layout.cost();
        for (int n = 0; n < layout.orders.length; n++) {
            totals[layout.orders[n]] += count * layout.totals[n];
        }
    }

    void remove(Layout layout, int count) {
        add(layout, -count);
    }

    List<Layout> layouts() {
        return new ArrayList<>(copies.keySet());
    }

    int copies(Layout layout) {
        return copies.getOrDefault(layout, 0);
    }

    /** The unused copies of a stock. */
    int free(int stock) {
        return free[stock];
    }

    double objective() {
        return objective;
    }

    double total(int order) {
        return totals[order];
    }

    double least(int order) {
        return least[order];
    }

    double most(int order) {
        return most[order];
    }

    /** What estimates charge for each unit that the order lacks: more than it would cost on any stock. */
    double penalty(int order) {
        return penalties[order];
    }

    /** The total that the order lacks. */
    double need(int order) {
        return lack(order, least[order]);
    }

    /** What the order's total lacks of some other, noise aside. */
    double lack(int order, double total) {
        return total - totals[order] > NOISE * most[order] ? total - totals[order] : 0;
    }

    /** The most that the order can still take. */
    double room(int order) {
        return Math.max(0, most[order] - totals[order]);
    }

    boolean isOverfull(int order) {
        return totals[order] > (1 + NOISE) * most[order];
    }

    /** The total below which a change must not take the order: its least, or what it has if it is short. */
    double floor(int order) {
        return Math.min(least[order], totals[order]);
    }

    /** Whether whole items can make up what the order lacks. */
    boolean canFinish(int order) {
        Order own = instance.order(order);
        return Math.ceil(need(order) / Noise.above(own.maxLength()) - NOISE) * own.minLength()
                <= room(order) + NOISE * most[order];
    }

    IntStream orders() {
        return IntStream.range(0, totals.length);
    }

    /** Whether one stock could suit both orders. */
    boolean agreeInMaterial(int one, int other) {
        Order a = instance.order(one);
        Order b = instance.order(other);
        return (a.material().isEmpty() || b.material().isEmpty() || a.material().equals(b.material()))
                && (a.thickness().isEmpty()
                        || b.thickness().isEmpty()
                        || a.thickness().equals(b.thickness()));
    }

    /** The other orders that could go on a stock with this one, and have room for an item. */
    IntStream companions(int order) {
        return orders().filter(i -> i != order
                && instance.treatment(i) == instance.treatment(order)
                && !Noise.exceeds(instance.order(i).minLength(), room(i))
                && agreeInMaterial(order, i));
    }

    /** How many more copies of a layout its stock and its orders allow. */
    long roomFor(Layout layout) {
        long count = free[layout.stock()];
        for (int n = 0; n < layout.orders.length; n++) {
            count = Math.min(count, Noise.times(layout.totals[n], room(layout.orders[n])));
        }
        return count;
    }

    Plan plan() {
        List<Cut> cuts = new ArrayList<>();
        copies.forEach((layout, count) -> cuts.addAll(Collections.nCopies(count, layout.cut)));
        return new Plan(cuts);
    }
}
