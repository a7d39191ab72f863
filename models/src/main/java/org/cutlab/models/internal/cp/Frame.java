package org.cutlab.models.internal.cp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.core.InputException;
import org.cutlab.models.internal.grid.Grid;
import org.cutlab.models.internal.slots.Slots;

/**
 * What CP_CO, CP_ST and CP_IT of Luo (2022) share: levels on stocks, the orders' totals and the objective. Levels are numbered
 * across all stocks. A model says which items are on them, and so what each order's total length T_i is.
 *
 * <pre>
 * min  α Σ_k L_k W_k c_k + Σ_ik (rate_ik − β) w_i T_ik / P      (4.2a)
 *      q_i^min ≤ w_i T_i / P ≤ q_i^max                          (4.2e, 4.2f)
 *      Σ_{j on k} y_j ≤ P L_k c_k,  c_k = any(s_j on k)         (4.2g, 4.2i)
 *      y_j ∈ {0} ∪ [P min ρ^min, P max ρ^max], and 0 unless s_j    (4.2k)
 *      y_j ≥ y_{j+1},  c_k ≥ c_{k+1} if alike                   (4.5)
 * </pre>
 */
public final class Frame<V> {
    /**
     * A level on copy k of a stock.
     *
     * @param treatment t_k, the treatment of the stock
     */
    public record Slot<V>(int k, int stock, V length, V treatment) {}

    public final Modeller<V> cp;
    public final Grid grid;
    public final boolean symmetry;
    public final List<Slot<V>> levels = new ArrayList<>();
    public final int longest;
    private final Slots slots;
    private final int[] firstLevel;
    private final List<V> terms = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    Frame(Modeller<V> cp, Grid grid, Slots slots, boolean symmetry) {
        this.cp = cp;
        this.grid = grid;
        this.slots = slots;
        this.symmetry = symmetry;
        this.firstLevel = new int[slots.copies() + 1];
        int shortest = IntStream.range(0, orders()).map(grid::minLength).min().orElseThrow();
        this.longest = Math.max(
                shortest,
                IntStream.range(0, orders()).map(grid::maxLength).max().orElseThrow());
        for (int k = 0; k < slots.copies(); k++) {
            V treatment = cp.integer(0, grid.instance().treatments() - 1);
            for (int j = 0; j < slots.levels(k); j++) {
                levels.add(new Slot<>(k, slots.stock(k), cp.zeroOr(shortest, longest), treatment));
            }
            firstLevel[k + 1] = levels.size();
        }
    }

    public int orders() {
        return grid.instance().orders().size();
    }

    /** The most items of an order on a level. */
    public int across(int i, Slot<V> level) {
        return grid.fits(i, level.stock())
                ? Math.min(
                        Math.min(grid.instance().maxPartitions(), grid.maxItems(i)),
                        grid.stockWidth(level.stock()) / grid.width(i))
                : 0;
    }

    /** Adds the stocks' rules, given s_j for each level. */
    public void useStocks(List<V> levelUsed) {
        List<V> used = new ArrayList<>();
        for (int k = 0; k < slots.copies(); k++) {
            used.add(cp.any(levelUsed.subList(firstLevel[k], firstLevel[k + 1])));
            Linear<V> room = new Linear<V>().minus(grid.stockLength(slots.stock(k)), used.get(k));
            for (int j = firstLevel[k]; j < firstLevel[k + 1]; j++) {
                room.plus(1, levels.get(j).length());
                cp.atMost(Linear.of(levels.get(j).length()).minus(longest, levelUsed.get(j)), 0);
                if (symmetry && j > firstLevel[k]) {
                    cp.atLeast(
                            Linear.of(levels.get(j - 1).length())
                                    .minus(1, levels.get(j).length()),
                            0);
                }
            }
            cp.atMost(room, 0);
            if (symmetry && slots.likePrevious(k)) {
                cp.atLeast(Linear.of(used.get(k - 1)).minus(1, used.get(k)), 0);
            }
            price(used.get(k), grid.instance().stockCost(slots.stock(k)));
        }
    }

    /**
     * Adds an order's area rule and its part of the objective. Its whole total is priced at its cheapest rate, and its length
     * on a level of a dearer stock at the difference, which gives the engines the area bound from the start.
     *
     * @param parts the lengths that add up to T_i
     * @param onLevel the lengths that add up to its total on a level; asked for only where the stock is dearer
     */
    public void deliver(int i, List<V> parts, IntFunction<List<V>> onLevel) {
        if (grid.maxTotal(i) >= Integer.MAX_VALUE / 2) {
            throw new InputException(
                    "order " + grid.instance().order(i).id() + " is too long for this grid; lower the precision");
        }
        V total = cp.integer((int) grid.minTotal(i), (int) grid.maxTotal(i));
        cp.equal(Linear.sum(parts).minus(1, total), 0);
        double cheapest = levels.stream()
                .filter(level -> across(i, level) > 0)
                .mapToDouble(level -> grid.stepCost(i, level.stock()))
                .min()
                .orElse(0);
        price(total, cheapest);
        for (int j = 0; j < levels.size(); j++) {
            double extra = grid.stepCost(i, levels.get(j).stock()) - cheapest;
            if (extra > 0 && across(i, levels.get(j)) > 0) {
                onLevel.apply(j).forEach(length -> price(length, extra));
            }
        }
    }

    private void price(V variable, double cost) {
        terms.add(variable);
        costs.add(cost);
    }

    void minimise() {
        cp.minimise(terms, costs);
    }

    Plan plan(ToIntFunction<V> value, List<Map<Integer, Integer>> items) {
        return slots.plan(k -> IntStream.range(firstLevel[k], firstLevel[k + 1])
                .mapToObj(j ->
                        new Level(grid.length(value.applyAsInt(levels.get(j).length())), items.get(j)))
                .toList());
    }
}
