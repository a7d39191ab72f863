package org.cutlab.models.internal.cpsr;

import java.util.List;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Variable;
import org.cutlab.models.Grid;
import org.cutlab.models.StockCopy;

/**
 * What the search needs of CP_SR's variables.
 *
 * @param stocks for each period
 * @param treatments for each period
 * @param items for each order
 */
public record Horizon(
        Grid grid, Periods periods, List<StockCopy> stocks, List<Variable> treatments, List<List<Interval>> items) {
    int itemCount() {
        return items.stream().mapToInt(List::size).sum();
    }
}
