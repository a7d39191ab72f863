package org.cutlab.models.mip;

import org.cutlab.coil.Instance;
import org.cutlab.engines.Model;

/** The variables of MIP_AS: x_ijkl is 1 if the order's l-th item is on the level, and a_ijkl is that item's area. */
public final class AssignmentVariables extends MipVariables {
    AssignmentVariables(Model model, Instance instance) {
        super(model, instance, l -> 1);
    }

    @Override
    boolean isChosen(int l, int items) {
        return l <= items;
    }
}
