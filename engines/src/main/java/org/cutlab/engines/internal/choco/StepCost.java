package org.cutlab.engines.internal.choco;

import java.util.List;
import org.chocosolver.memory.IStateDouble;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.Periods;

/**
 * The sum of each item's length times the rate of its period, counted in two whole variables: {@code coarse} units, and {@link #FINE}ths
 * of one. Together they have 50 bits, so the sum is as exact as a double.
 */
final class StepCost extends ItemPropagator {
    static final int FINE = 1 << 25;

    private final Periods periods;
    private final double[] rates;
    private final IntVar coarse;
    private final IntVar fine;
    private final IStateDouble total;

    /** The rates are in coarse units, and none is negative. */
    StepCost(List<Item> items, Periods periods, double[] rates, IntVar coarse, IntVar fine) {
        super(items, coarse, fine);
        this.periods = periods;
        this.rates = rates;
        this.coarse = coarse;
        this.fine = fine;
        this.total = model.getEnvironment().makeFloat(0);
    }

    @Override
    int earliestStart(Item item, int from) {
        double room = coarse.getUB() + 1 - total.get();
        return AlwaysEqual.earliestStart(
                item, from, periods, k -> rates[k] * item.length().getLB() <= room);
    }

    @Override
    void restrictLength(Item item, int start) throws ContradictionException {
        item.length().updateUpperBound((int) periods.end(periods.at(start)) - start, this);
    }

    @Override
    void record(Item item, int start, int end) {
        total.set(total.get() + (end - start) * rates[periods.at(start)]);
    }

    /**  Until every item is decided, the placed ones give a lower bound.  */
    @Override
    void settle() throws ContradictionException {
        if (isComplete()) {
            long steps = Math.round(total.get() * FINE);
            coarse.instantiateTo((int) (steps / FINE), this);
            fine.instantiateTo((int) (steps % FINE), this);
        } else {
            coarse.updateLowerBound((int) total.get(), this);
        }
    }
}
