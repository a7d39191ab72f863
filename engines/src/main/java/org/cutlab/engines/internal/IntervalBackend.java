package org.cutlab.engines.internal;

import java.util.List;
import java.util.function.ToIntFunction;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Variable;

/** An engine's way to state what {@link org.cutlab.engines.Scheduling} offers, where each method is explained. */
public interface IntervalBackend {
    /** Ties an interval's three variables together. */
    void declare(Interval interval);

    Variable totalSize(List<Interval> items);

    void forbidExtent(List<Interval> items, Periods periods);

    void cumulative(List<Interval> items, ToIntFunction<Interval> height, int capacity);

    void cumulative(
            List<Interval> items,
            ToIntFunction<Interval> height,
            Periods periods,
            int[] capacities,
            List<Variable> open);

    void alwaysConstant(List<Interval> items, Periods periods);

    void packLeft(Periods periods);

    void alwaysEqual(List<Interval> items, ToIntFunction<Interval> value, Periods periods, List<Variable> states);

    /** No rate is negative. */
    Expression stepCost(List<Interval> items, Periods periods, double[] rates);
}
