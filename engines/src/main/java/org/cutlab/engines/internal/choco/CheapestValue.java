package org.cutlab.engines.internal.choco;

import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.ChocoRun;

/** Tries a variable's values, and finds the one that raises the least objective least. Of a measure it tries only the two ends. */
final class CheapestValue {
    private final ChocoRun choco;
    private int lastPosition;
    private double lastRise;

    CheapestValue(ChocoRun choco) {
        this.choco = choco;
    }

    /** Trying is slow, so a value will do that costs no more than that of the decision just before it. */
    int of(IntVar x, int position) {
        double enough = position == lastPosition + 1 && x.hasEnumeratedDomain() ? lastRise : 0;
        int cheapest = x.getLB();
        double least = Double.POSITIVE_INFINITY;
        for (int value = x.getLB();
                value <= x.getUB() && least > enough && !choco.budget().isOver();
                value = x.hasEnumeratedDomain() || value == x.getUB() ? x.nextValue(value) : x.getUB()) {
            double rise = rise(x, value);
            if (rise < least) {
                least = rise;
                cheapest = value;
            }
        }
        lastPosition = position;
        lastRise = Double.isFinite(least) ? least : 0;
        return cheapest;
    }

    private double rise(IntVar x, int value) {
        double before = choco.leastObjective();
        x.getEnvironment().worldPush();
        try {
            x.instantiateTo(value, Cause.Null);
            choco.solver().propagate();
            return choco.leastObjective() - before;
        } catch (ContradictionException e) {
            choco.solver().getEngine().flush();
            return Double.POSITIVE_INFINITY;
        } finally {
            x.getEnvironment().worldPop();
        }
    }
}
