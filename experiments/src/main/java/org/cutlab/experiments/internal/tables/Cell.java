package org.cutlab.experiments.internal.tables;

import java.util.List;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.io.internal.Numbers;

/**
 * An entry of a table.
 *
 * @param value NaN for a label or an empty cell
 * @param text the value rounded, or the label
 * @param partial whether the value leaves out runs that lack it
 * @param runs the runs behind it
 * @param best whether no rival in its row or column is better
 */
public record Cell(double value, String text, boolean partial, List<ScoredRun> runs, boolean best) {
    static final String NONE = "-";

    public static Cell label(String text) {
        return new Cell(Double.NaN, text, false, List.of(), false);
    }

    static Cell number(double value, int decimals, List<ScoredRun> runs) {
        return new Cell(value, format(value, decimals), false, runs, false);
    }

    public static String format(double value, int decimals) {
        return Double.isNaN(value) ? NONE : Double.isInfinite(value) ? "inf" : Numbers.fixed(value, decimals);
    }

    Cell markedPartial() {
        return new Cell(value, text, true, runs, best);
    }

    Cell markedBest() {
        return new Cell(value, text, partial, runs, true);
    }
    /** Whether each run behind it has a plan, or has none to find. */
    boolean hasEveryPlan() {
        return runs.stream().allMatch(run -> run.run().hasPlan() || run.of().isInfeasible());
    }

    public String shown() {
        return partial ? text + "*" : text;
    }
}
