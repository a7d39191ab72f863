package org.cutlab.models.internal.mipas;

import org.cutlab.models.internal.mip.LevelMipSolver;
import org.cutlab.models.internal.mip.Partitions;
import org.cutlab.models.internal.mip.Program;

/** MIP_AS of Luo (2022), sections 4.2.3.1, 5.2.2 and 6.2.2. {@link AssignedPartitions} gives its own rules. */
public final class AssignmentMipSolver extends LevelMipSolver {
    @Override
    public String name() {
        return "mip-as";
    }

    @Override
    public String description() {
        return "MIP with a binary for each possible item on each level, on SCIP (MIP_AS of Luo 2022)";
    }

    @Override
    protected Partitions partitions(Program program, Partitions.Place place, boolean symmetry) {
        return new AssignedPartitions(program, place, symmetry);
    }
}
