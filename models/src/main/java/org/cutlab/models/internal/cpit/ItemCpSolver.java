package org.cutlab.models.internal.cpit;

import org.cutlab.models.internal.cp.Frame;
import org.cutlab.models.internal.cp.IntegerCpSolver;
import org.cutlab.models.internal.cp.Items;

/** CP_IT of Luo (2022), section 4.2.2.3. {@link ItemLevels} gives its own rules. */
public final class ItemCpSolver extends IntegerCpSolver {
    @Override
    public String name() {
        return "cp-it";
    }

    @Override
    public String description() {
        return "CP model that chooses a level for each possible item (CP_IT of Luo 2022)";
    }

    @Override
    protected <V> Items<V> place(Frame<V> frame) {
        return new ItemLevels<>(frame);
    }
}
