package org.cutlab.models.cp;

import java.util.List;
import java.util.Map;
import org.cutlab.coil.Level;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;
import org.cutlab.models.CoilVariables;
import org.cutlab.models.Grid;
import org.cutlab.models.StockCopy;

/** What the four CP models share: the grid that they count in, c_k, each stock's treatment t_k, and each order's total length T_i. */
public abstract class GridVariables extends CoilVariables {
    private final Grid grid;
    private final List<Variable> treatments;

    GridVariables(Model model, Grid grid) {
        super(model, grid.instance());
        this.grid = grid;
        this.treatments = stocks().stream()
                .map(k -> model.integer(0, instance().treatments() - 1L, "t", k))
                .toList();
    }

    public final Grid grid() {
        return grid;
    }

    /** t_k. */
    public final Variable treatment(StockCopy k) {
        return treatments.get(k.number());
    }

    /** T_i: the sum of the lengths of the order's items, in steps. */
    public abstract Variable total(int i);

    @Override
    public final int across(int i, StockCopy k) {
        return grid.fits(i, k.stock())
                ? Math.min(
                        Math.min(instance().maxPartitions(), grid.maxItems(i)),
                        grid.stockWidth(k.stock()) / grid.width(i))
                : 0;
    }

    @Override
    public final Expression area(int i) {
        return total(i).times(stepArea(i));
    }

    /** The area of one step of one item. */
    final double stepArea(int i) {
        return order(i).width() / grid.precision();
    }

    /** The least that a step of the order's length costs on any stock that it fits. */
    final double cheapest(int i) {
        return stocks().stream()
                .filter(k -> across(i, k) > 0)
                .mapToDouble(k -> grid.stepCost(i, k.stock()))
                .min()
                .orElse(0);
    }

    /** The thesis's least area, as T_i ≥ P q_i^min / w_i. */
    static void leastArea(Model model, GridVariables v) {
        v.orders().forEach(i -> model.add(v.total(i).atLeast((double) v.grid.minTotal(i))));
    }

    /** Its greatest area, as T_i ≤ P q_i^max / w_i. */
    static void greatestArea(Model model, GridVariables v) {
        v.orders().forEach(i -> model.add(v.total(i).atMost((double) v.grid.maxTotal(i))));
    }

    @Override
    protected void assign(List<List<Level>> levels, Map<Variable, Double> values) {
        super.assign(levels, values);
        for (StockCopy k : stocks()) {
            values.put(
                    treatment(k),
                    levels.get(k.number()).stream()
                            .flatMap(level -> level.items().keySet().stream())
                            .mapToDouble(instance()::treatment)
                            .findFirst()
                            .orElse(0));
        }
    }

    final double steps(Level level) {
        return Math.rint(level.length() * grid.precision());
    }
}
