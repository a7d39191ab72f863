package org.cutlab.heuristics.internal.sequential.levels;

import java.util.List;
import java.util.Optional;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;

/** Packs the items of one group into levels. */
public interface LevelMaker {
    /** About how many variables the model would have. */
    long size(LevelTask task);

    /**
     * The best levels that it finds; empty if it finds none.
     *
     * @param start a solution to begin from, or no rows
     */
    Optional<List<Row>> pack(Context context, LevelTask task, List<Row> start, Budget budget);
}
