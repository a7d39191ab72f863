package org.cutlab.models.internal.cpco;

import org.cutlab.models.internal.cp.Frame;
import org.cutlab.models.internal.cp.IntegerCpSolver;
import org.cutlab.models.internal.cp.Items;

/** CP_CO of Luo (2022), section 4.2.2.1. {@link Counts} gives its own rules. */
public final class CountingCpSolver extends IntegerCpSolver {
    @Override
    public String name() {
        return "cp-co";
    }

    @Override
    public String description() {
        return "CP model that counts each order's items on each level (CP_CO of Luo 2022)";
    }

    @Override
    protected <V> Items<V> place(Frame<V> frame) {
        return new Counts<>(frame);
    }
}
