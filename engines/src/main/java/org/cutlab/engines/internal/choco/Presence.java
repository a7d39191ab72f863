package org.cutlab.engines.internal.choco;

import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;

/** A present interval ends within its horizon. An absent one starts at the horizon's end and has its least length. */
final class Presence extends Propagator<IntVar> {
    private final List<Item> items;

    Presence(List<Item> items) {
        super(Item.variables(items), PropagatorPriority.UNARY, true);
        this.items = items;
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        if (PropagatorEventType.isFullPropagation(mask)) {
            for (Item item : items) {
                filter(item);
            }
        }
    }

    @Override
    public void propagate(int variable, int mask) throws ContradictionException {
        filter(items.get(variable / 3));
    }

    private void filter(Item item) throws ContradictionException {
        int horizon = (int) item.interval().horizon();
        int shortest = (int) item.interval().span().least();
        if (item.start().getUB() < horizon || item.length().getLB() > shortest) {
            item.present().instantiateTo(1, this);
        } else if (item.start().getLB() + shortest > horizon) {
            item.present().instantiateTo(0, this);
        }
        if (item.isAbsent()) {
            item.start().instantiateTo(horizon, this);
            item.length().instantiateTo(shortest, this);
        } else if (item.isPresent()) {
            item.start().updateUpperBound(horizon - item.length().getLB(), this);
            item.length().updateUpperBound(horizon - item.start().getLB(), this);
        }
    }

    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }
}
