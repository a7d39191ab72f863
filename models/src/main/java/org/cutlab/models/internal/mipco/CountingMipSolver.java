package org.cutlab.models.internal.mipco;

import org.cutlab.models.internal.mip.LevelMipSolver;
import org.cutlab.models.internal.mip.Partitions;
import org.cutlab.models.internal.mip.Program;

/** MIP_CO of Luo (2022), sections 4.2.3.2, 5.2.3 and 6.2.3. {@link CountedPartitions} gives its own rules. */
public final class CountingMipSolver extends LevelMipSolver {
    @Override
    public String name() {
        return "mip-co";
    }

    @Override
    public String description() {
        return "MIP with a binary for each count of an order's items on each level, on SCIP (MIP_CO of Luo 2022)";
    }

    @Override
    protected Partitions partitions(Program program, Partitions.Place place, boolean symmetry) {
        return new CountedPartitions(program, place);
    }
}
