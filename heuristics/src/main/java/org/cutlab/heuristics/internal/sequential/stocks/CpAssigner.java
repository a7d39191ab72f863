package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.function.Consumer;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;

/** Step 3 with {@link IntervalModel}. */
final class CpAssigner implements StockAssigner {
    @Override
    public long size(StockTask task) {
        return 2L * task.levels().size() * task.stockCopies().copies();
    }

    @Override
    public void assign(Context context, StockTask task, Budget budget, Consumer<Plan> plans) {
        new IntervalModel(context.grid(), task, budget).solve(context, plans);
    }
}
