package org.cutlab.models.internal.mip;

import java.util.Set;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.mip.ArcFlowMip;
import org.cutlab.models.mip.ArcFlowVariables;

/** {@link ArcFlowMip}. */
public final class ArcFlowSolver extends FormulationSolver<ArcFlowVariables> {
    @Override
    public String name() {
        return "mip-arcflow";
    }

    @Override
    public String description() {
        return "Arc-flow MIP for fixed sizes, in one dimension or two stages";
    }

    @Override
    public Set<String> knownFields() {
        return LINE_FIELDS;
    }

    @Override
    protected Formulation<ArcFlowVariables> formulation() {
        return ArcFlowMip.formulation();
    }
}
