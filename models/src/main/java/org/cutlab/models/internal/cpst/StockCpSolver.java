package org.cutlab.models.internal.cpst;

import org.cutlab.models.internal.cp.Frame;
import org.cutlab.models.internal.cp.IntegerCpSolver;
import org.cutlab.models.internal.cp.Items;

/** CP_ST of Luo (2022), section 4.2.2.2. {@link PartitionOrders} gives its own rules. */
public final class StockCpSolver extends IntegerCpSolver {
    @Override
    public String name() {
        return "cp-st";
    }

    @Override
    public String description() {
        return "CP model that chooses an order for each partition of each level (CP_ST of Luo 2022)";
    }

    @Override
    protected <V> Items<V> place(Frame<V> frame) {
        return new PartitionOrders<>(frame);
    }
}
