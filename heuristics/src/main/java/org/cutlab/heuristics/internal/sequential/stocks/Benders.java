package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.function.Consumer;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;

/** The four decompositions of Luo (2022), section 4.4.3.2: a {@link Scheme}, counted from one {@link Anchor}. */
record Benders(Scheme scheme, Anchor anchor) implements StockAssigner {
    @Override
    public long size(StockTask task) {
        return scheme.size(task);
    }

    @Override
    public void assign(Context context, StockTask task, Budget budget, Consumer<Plan> plans) {
        new Master(task, scheme, anchor, budget, plans).solve(context);
    }
}
