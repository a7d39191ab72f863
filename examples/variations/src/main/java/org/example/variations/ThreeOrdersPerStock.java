package org.example.variations;

import org.cutlab.engines.Rule;
import org.cutlab.engines.Variables;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.StockCopy;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.models.mip.CountingVariables;

/** mip-co with a rule that leaves plans out. */
public final class ThreeOrdersPerStock extends FormulationSolver<CountingVariables> {
    static final Rule<CountingVariables> RULE =
            Rule.restricting("three-orders", "A stock holds at most three orders.", (model, v) -> {
                for (StockCopy k : v.stocks()) {
                    Variables on = model.binaries("on", k, v.orders());
                    for (int i : v.orders()) {
                        model.add(v.items(i, k).atMost(on.get(i).times(v.mostItems(i, k))));
                    }
                    model.add(on.sum().atMost(3));
                }
            });

    @Override
    public String name() {
        return "mip-co-three";
    }

    @Override
    protected Formulation<CountingVariables> formulation() {
        // The rule treats all levels, all stocks and all lengths alike.
        return CountingMip.formulation()
                .with(RULE.compatibleWith(Rule.Shortcut.SYMMETRY_RULES, Rule.Shortcut.LENGTH_PROGRAM));
    }
}
