package org.example.variations;

import org.cutlab.engines.Expression;
import org.cutlab.engines.Rule;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.Grid;
import org.cutlab.models.cp.IntervalVariables;
import org.cutlab.models.cp.SingleResourceCp;

/** cp-sr with a redundant rule. */
public final class EnoughStock extends FormulationSolver<IntervalVariables> {
    static final Rule<IntervalVariables> RULE =
            Rule.implied("enough-stock", "The used stocks have the area of all items.", (model, v) -> {
                Grid grid = v.grid();
                Expression items = Expression.sum(v.orders(), i -> v.total(i).times(grid.width(i)));
                Expression stocks = Expression.sum(
                        v.stocks(),
                        k -> v.used(k).times(grid.stockWidth(k.stock())).times(grid.stockLength(k.stock())));
                model.add(items.atMost(stocks));
            });

    @Override
    public String name() {
        return "cp-sr-enough";
    }

    @Override
    protected Formulation<IntervalVariables> formulation() {
        return SingleResourceCp.formulation().with(RULE);
    }
}
