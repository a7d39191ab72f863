package org.cutlab.heuristics.internal.optaplanner;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.IncrementalScoreCalculator;

/** Hard: the orders' shortfall. Soft: the objective. A change recounts only the stocks that it touches. */
public final class LayoutScore implements IncrementalScoreCalculator<Layout, HardSoftLongScore> {
    private @Nullable Tally tally;

    @Override
    public void resetWorkingSolution(Layout layout) {
        tally = layout.counted().tally;
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {
        tally().count((StockCopy) entity, -1);
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        tally().count((StockCopy) entity, 1);
    }

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {
        tally().count((StockCopy) entity, 1);
    }

    @Override
    public void beforeEntityRemoved(Object entity) {
        tally().count((StockCopy) entity, -1);
    }

    @Override
    public void afterEntityRemoved(Object entity) {}

    @Override
    public HardSoftLongScore calculateScore() {
        return HardSoftLongScore.of(-tally().shortfall(), -tally().cost());
    }

    private Tally tally() {
        return Objects.requireNonNull(tally);
    }
}
