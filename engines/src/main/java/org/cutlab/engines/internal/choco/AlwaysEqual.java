package org.cutlab.engines.internal.choco;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Periods;

/**
 * {@code alwaysEqual(μ, item, value)} for a state function that is constant over each period. Its state there is a variable, and an
 * item lies within one period whose state is the item's value, so no item covers a forbidden step.
 */
final class AlwaysEqual extends ItemPropagator {
    private final Periods periods;
    private final IntVar[] states;
    private final ToIntFunction<Interval> values;

    AlwaysEqual(List<Item> items, Periods periods, IntVar[] states, ToIntFunction<Interval> values) {
        super(items);
        this.periods = periods;
        this.states = states;
        this.values = values;
    }

    /** The first step from {@code from} on at which the item fits into a period that admits it. */
    static int earliestStart(Item item, int from, Periods periods, IntPredicate admits) {
        for (int k = periods.at(from); k < periods.size(); k++) {
            int start = (int) Math.max(from, periods.start(k));
            if (start > item.start().getUB()
                    || (periods.end(k) - start >= item.length().getLB() && admits.test(k))) {
                return start;
            }
        }
        return Integer.MAX_VALUE;
    }

    @Override
    int earliestStart(Item item, int from) {
        int value = values.applyAsInt(item.interval());
        return earliestStart(item, from, periods, k -> states[k].contains(value));
    }

    /** The states are not among this propagator's variables: it only reads them, or fixes one for good. */
    @Override
    void restrictLength(Item item, int start) throws ContradictionException {
        int k = periods.at(start);
        states[k].instantiateTo(values.applyAsInt(item.interval()), this);
        item.length().updateUpperBound((int) periods.end(k) - start, this);
    }

    @Override
    void record(Item item, int start, int end) {}
}
