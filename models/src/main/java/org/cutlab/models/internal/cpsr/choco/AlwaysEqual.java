package org.cutlab.models.internal.cpsr.choco;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.models.internal.cpsr.Horizon;

/**
 * {@code alwaysEqual(μ, item, value)} for a state function that is constant over each slot. Its state there is a variable, and an
 * item lies within one slot whose state is the item's value, so no item covers a forbidden step.
 */
final class AlwaysEqual extends ItemPropagator {
    private final Horizon horizon;
    private final IntVar[] states;
    private final IntUnaryOperator valueOfOrder;

    AlwaysEqual(List<Item> items, Horizon horizon, IntVar[] states, IntUnaryOperator valueOfOrder) {
        super(items);
        this.horizon = horizon;
        this.states = states;
        this.valueOfOrder = valueOfOrder;
    }

    @Override
    int earliestStart(Item item, int from) {
        int value = valueOfOrder.applyAsInt(item.order());
        for (int slot = horizon.slotAt(from); slot < horizon.slots(); slot++) {
            int start = (int) Math.max(from, horizon.start(slot));
            if (start > item.start().getUB()
                    || (states[slot].contains(value)
                            && horizon.end(slot) - start >= item.length().getLB())) {
                return start;
            }
        }
        return Integer.MAX_VALUE;
    }

    @Override
    void restrictLength(Item item, int start) throws ContradictionException {
        int slot = horizon.slotAt(start);
        states[slot].instantiateTo(valueOfOrder.applyAsInt(item.order()), this);
        item.length().updateUpperBound((int) horizon.end(slot) - start, this);
    }

    /** The slot's state variable already holds all that the item implies. */
    @Override
    void record(Item item, int start, int end) {}
}
