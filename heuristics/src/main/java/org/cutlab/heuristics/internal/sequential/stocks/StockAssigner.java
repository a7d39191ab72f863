package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.function.Consumer;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;

/** Assigns levels to stocks and sets their lengths. */
public interface StockAssigner {
    /** About how many variables the model would have. */
    long size(StockTask task);

    /** Passes on each plan that it finds. */
    void assign(Context context, StockTask task, Budget budget, Consumer<Plan> plans);
}
