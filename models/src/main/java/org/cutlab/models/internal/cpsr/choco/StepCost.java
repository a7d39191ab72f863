package org.cutlab.models.internal.cpsr.choco;

import java.util.List;
import org.chocosolver.memory.IStateDouble;
import org.cutlab.models.internal.cpsr.Horizon;

/** The objective of the placed items: each one's length times its order's step function at its start, and their stocks' cost. */
final class StepCost extends ItemPropagator {
    private final Horizon horizon;
    private final int[] itemsInSlot;
    private final IStateDouble total;

    StepCost(List<Item> items, Horizon horizon) {
        super(items);
        this.horizon = horizon;
        this.itemsInSlot = new int[horizon.slots()];
        this.total = model.getEnvironment().makeFloat(0);
    }

    double total() {
        return total.get();
    }

    /** The step functions are defined on the horizon alone. */
    @Override
    int earliestStart(Item item, int from) {
        return from < horizon.length() ? from : Integer.MAX_VALUE;
    }

    @Override
    void restrictLength(Item item, int start) {}

    @Override
    void record(Item item, int start, int end) {
        int slot = horizon.slotAt(start);
        int stock = horizon.stock(slot);
        double opening = itemsInSlot[slot]++ == 0 ? horizon.grid().instance().stockCost(stock) : 0;
        onBacktrack(() -> itemsInSlot[slot]--);
        total.set(total.get() + opening + (end - start) * horizon.grid().stepCost(item.order(), stock));
    }
}
