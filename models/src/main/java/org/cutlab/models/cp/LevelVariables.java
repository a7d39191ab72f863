package org.cutlab.models.cp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutlab.coil.Level;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.models.Grid;
import org.cutlab.models.StockCopy;
import org.cutlab.models.StockLevel;

/** What CP_CO, CP_ST and CP_IT share: for each level its length y_jk in steps, and a flag s_jk that says that it holds an item. */
public abstract class LevelVariables extends GridVariables {
    private final Model model;
    private final int shortest;
    private final int longest;
    private final Map<StockLevel, Variable> lengths = new HashMap<>();
    private final Map<StockLevel, Variable> filled = new HashMap<>();
    private final Map<Integer, Variable> totals = new HashMap<>();

    LevelVariables(Model model, Grid grid) {
        super(model, grid);
        this.model = model;
        this.shortest = orders().stream().mapToInt(grid::minLength).min().orElseThrow();
        this.longest = Math.max(
                shortest, orders().stream().mapToInt(grid::maxLength).max().orElseThrow());
        for (StockLevel j : levels()) {
            lengths.put(j, model.measure(0, longest, "y", j));
            filled.put(j, model.binary("s", j));
        }
    }

    /** The smallest ρ^min of all orders, in steps. */
    public final int shortest() {
        return shortest;
    }

    /** The largest ρ^max of all orders, in steps. */
    public final int longest() {
        return longest;
    }

    /** y_jk. */
    public final Variable length(StockLevel j) {
        return Objects.requireNonNull(lengths.get(j));
    }

    /** s_jk. */
    public final Variable filled(StockLevel j) {
        return Objects.requireNonNull(filled.get(j));
    }

    @Override
    public abstract Expression items(int i, StockLevel j);

    @Override
    public final Expression area(int i, StockCopy k) {
        return Expression.sum(k.levels(), j -> length(i, j)).times(stepArea(i));
    }

    /** The sum of the lengths of the order's items on the level. */
    public abstract Expression length(int i, StockLevel j);

    /** What T_i equals. */
    Expression sumOfLengths(int i) {
        return Expression.sum(levels(), j -> length(i, j));
    }

    /** Its domain ends at twice the order's greatest total, so that it fits 32 bits where the sum of all its terms would not. */
    @Override
    public final Variable total(int i) {
        return totals.computeIfAbsent(i, unseen -> {
            Variable total = model.measure(0, 2 * grid().maxTotal(i), "T", order(i).id());
            model.add(sumOfLengths(i).equalTo(total));
            return total;
        });
    }

    /**
     * (4.2a) with the scheduling cost. An order's whole total is priced at its cheapest rate, and its length on a dearer stock at the
     * difference, which gives the engines the area bound from the start.
     */
    @Override
    public final Expression objective() {
        return stockCost().plus(Expression.sum(orders(), i -> {
            double cheapest = cheapest(i);
            List<StockCopy> dearer = stocks().stream()
                    .filter(k -> across(i, k) > 0 && grid().stepCost(i, k.stock()) > cheapest)
                    .toList();
            return total(i).times(cheapest)
                    .plus(Expression.sum(
                            dearer,
                            k -> Expression.sum(k.levels(), j -> length(i, j))
                                    .times(grid().stepCost(i, k.stock()) - cheapest)));
        }));
    }

    /** How many items each order has on the level in a solution. */
    abstract Map<Integer, Integer> items(StockLevel j, Solution solution);

    @Override
    protected final List<List<Level>> levelsOf(Solution solution) {
        return stocks().stream()
                .map(k -> k.levels().stream()
                        .map(j -> new Level(grid().length(solution.count(length(j))), items(j, solution)))
                        .toList())
                .toList();
    }

    @Override
    protected void assign(List<List<Level>> levels, Map<Variable, Double> values) {
        super.assign(levels, values);
        for (StockLevel j : levels()) {
            values.put(length(j), steps(at(j, levels)));
            values.put(filled(j), at(j, levels).items().isEmpty() ? 0.0 : 1.0);
        }
    }
}
