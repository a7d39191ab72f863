package org.cutlab.colgen.internal.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;

/** A short search on SCIP, limited by nodes so that it repeats from run to run. */
final class QuickMip {
    private static final String SETTINGS = """
            limits/nodes = 150
            limits/gap = 1e-8
            separating/maxroundsroot = 2
            presolving/maxrounds = 1
            """;

    private QuickMip() {}

    static Optional<Solution> solve(Model model, Expression objective, PricingContext context) {
        context.effort().add(10_000 + 80.0 * model.variables().size());
        return model.minimise(objective).withSettings(SETTINGS).best();
    }

    /** No type is used more often than it has stocks. */
    static void limitStocks(Model model, GroupedInstance grouped, Map<Integer, List<Expression>> usesByType) {
        usesByType.forEach((type, uses) ->
                model.add(Expression.sum(uses).atMost(grouped.type(type).count())));
    }
}
