package org.cutlab.models.internal.cpsr.choco;

import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** An optional interval. The start and length of an absent item mean nothing and need not be fixed. */
record Item(int order, BoolVar present, IntVar start, IntVar length) {
    boolean isAbsent() {
        return present.getUB() == 0;
    }

    boolean isPresent() {
        return present.getLB() == 1;
    }

    boolean isPlaced() {
        return isPresent() && start.isInstantiated() && length.isInstantiated();
    }
}
