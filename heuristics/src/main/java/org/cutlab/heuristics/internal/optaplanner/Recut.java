package org.cutlab.heuristics.internal.optaplanner;

import java.util.LinkedHashMap;
import java.util.Map;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;

/** The one kind of move that OptaPlanner sees: some stocks get new cuttings. */
final class Recut extends AbstractMove<Layout> {
    private final Map<StockCopy, Cutting> cuttings;

    Recut(Map<StockCopy, Cutting> cuttings) {
        this.cuttings = cuttings;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Layout> director) {
        return true;
    }

    @Override
    protected Recut createUndoMove(ScoreDirector<Layout> director) {
        Map<StockCopy, Cutting> before = new LinkedHashMap<>();
        cuttings.keySet().forEach(copy -> before.put(copy, copy.cutting));
        return new Recut(before);
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Layout> director) {
        cuttings.forEach((copy, cutting) -> {
            director.beforeVariableChanged(copy, "cutting");
            copy.cutting = cutting;
            director.afterVariableChanged(copy, "cutting");
        });
    }
}
