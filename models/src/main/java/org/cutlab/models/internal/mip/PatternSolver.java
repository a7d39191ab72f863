package org.cutlab.models.internal.mip;

import java.util.Set;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.mip.PatternMip;
import org.cutlab.models.mip.PatternVariables;

/** {@link PatternMip}. */
public final class PatternSolver extends FormulationSolver<PatternVariables> {
    @Override
    public String name() {
        return "mip-pattern";
    }

    @Override
    public String description() {
        return "MIP over all level patterns, with real lengths";
    }

    @Override
    public Set<String> knownFields() {
        return LINE_FIELDS;
    }

    @Override
    protected Formulation<PatternVariables> formulation() {
        return PatternMip.formulation();
    }
}
