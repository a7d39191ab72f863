package org.example.variations;

import org.cutlab.engines.Expression;
import org.cutlab.engines.Rule;
import org.cutlab.models.CoilVariables;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.StockCopy;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.models.mip.CountingVariables;

/** mip-co with a rule that leaves plans out. Any other formulation would take the same rule. */
public final class ThreeOrdersPerStock extends FormulationSolver<CountingVariables> {
    static final Rule<CoilVariables> RULE =
            Rule.restricting("three-orders", "A stock holds at most three orders.", (model, v) -> {
                for (StockCopy k : v.stocks()) {
                    model.add(Expression.sum(v.orders(), i -> v.holds(i, k)).atMost(3));
                }
            });

    @Override
    public String name() {
        return "mip-co-three";
    }

    @Override
    protected Formulation<CountingVariables> formulation() {
        // The rule looks at one stock at a time, and treats all levels, all stocks and all lengths alike.
        return CountingMip.formulation()
                .with(RULE.perStock().compatibleWith(Rule.Shortcut.SYMMETRY_RULES, Rule.Shortcut.LENGTH_PROGRAM));
    }
}
