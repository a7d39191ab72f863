package org.cutlab.models.mip;

import org.cutlab.coil.Instance;
import org.cutlab.engines.Model;

/** The variables of MIP_CO: x_ijkl is 1 if the level has exactly l items of the order, and a_ijkl is their area. */
public final class CountingVariables extends MipVariables {
    CountingVariables(Model model, Instance instance) {
        super(model, instance, l -> l);
    }

    @Override
    boolean isChosen(int l, int items) {
        return l == items;
    }
}
