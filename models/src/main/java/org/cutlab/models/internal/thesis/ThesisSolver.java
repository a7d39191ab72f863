package org.cutlab.models.internal.thesis;

import java.util.Set;
import java.util.function.Supplier;
import org.cutlab.models.CoilVariables;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.cp.CountVariables;
import org.cutlab.models.cp.CountingCp;
import org.cutlab.models.cp.IntervalVariables;
import org.cutlab.models.cp.ItemCp;
import org.cutlab.models.cp.ItemVariables;
import org.cutlab.models.cp.PartitionVariables;
import org.cutlab.models.cp.SingleResourceCp;
import org.cutlab.models.cp.StockCp;
import org.cutlab.models.mip.AssignmentMip;
import org.cutlab.models.mip.AssignmentVariables;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.models.mip.CountingVariables;

/** The six formulations of Luo (2022) as solvers. */
public abstract class ThesisSolver<V extends CoilVariables> extends FormulationSolver<V> {
    private final String name;
    private final String description;
    private final Supplier<Formulation<V>> formulation;

    ThesisSolver(String name, String description, Supplier<Formulation<V>> formulation) {
        this.name = name;
        this.description = description;
        this.formulation = formulation;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    protected final Formulation<V> formulation() {
        return formulation.get();
    }

    /** {@link SingleResourceCp}. */
    public static final class CpSr extends ThesisSolver<IntervalVariables> {
        public CpSr() {
            super(
                    "cp-sr",
                    "Single-resource CP model: items as intervals on one horizon (CP_SR of Luo 2022)",
                    SingleResourceCp::formulation);
        }
    }

    /** {@link AssignmentMip}. */
    public static final class MipAs extends ThesisSolver<AssignmentVariables> {
        public MipAs() {
            super(
                    "mip-as",
                    "MIP with a binary for each possible item on each level (MIP_AS of Luo 2022)",
                    AssignmentMip::formulation);
        }

        @Override
        public Set<String> knownFields() {
            return LINE_FIELDS;
        }
    }

    /** {@link CountingMip}. */
    public static final class MipCo extends ThesisSolver<CountingVariables> {
        public MipCo() {
            super(
                    "mip-co",
                    "MIP with a binary for each count of an order's items on each level (MIP_CO of Luo 2022)",
                    CountingMip::formulation);
        }

        @Override
        public Set<String> knownFields() {
            return LINE_FIELDS;
        }
    }

    /** {@link CountingCp}. */
    public static final class CpCo extends ThesisSolver<CountVariables> {
        public CpCo() {
            super(
                    "cp-co",
                    "CP model that counts each order's items on each level (CP_CO of Luo 2022)",
                    CountingCp::formulation);
        }
    }

    /** {@link StockCp}. */
    public static final class CpSt extends ThesisSolver<PartitionVariables> {
        public CpSt() {
            super(
                    "cp-st",
                    "CP model that chooses an order for each partition of each level (CP_ST of Luo 2022)",
                    StockCp::formulation);
        }
    }

    /** {@link ItemCp}. */
    public static final class CpIt extends ThesisSolver<ItemVariables> {
        public CpIt() {
            super(
                    "cp-it",
                    "CP model that chooses a level for each possible item (CP_IT of Luo 2022)",
                    ItemCp::formulation);
        }
    }
}
