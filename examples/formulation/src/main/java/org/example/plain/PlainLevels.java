package org.example.plain;

import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;

/** Gives the model a name. */
public final class PlainLevels extends FormulationSolver<Blocks> {
    @Override
    public String name() {
        return "plain-levels";
    }

    @Override
    protected Formulation<Blocks> formulation() {
        return Blocks.FORMULATION;
    }
}
