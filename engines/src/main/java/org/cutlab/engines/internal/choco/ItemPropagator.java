package org.cutlab.engines.internal.choco;

import java.util.List;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.memory.structure.IOperation;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;

/**
 * A function over the horizon that placed items shape and other items must respect. An item is filtered when its start moves,
 * and on each change once its start is fixed, so each is checked against all that were placed before it, whatever the search. Items that did not change are left alone, so placing one costs O(log n) and not
 * O(n). That is what lets the model hold tens of thousands of items.
 */
abstract class ItemPropagator extends Propagator<IntVar> {
    private static final int VARIABLES_PER_ITEM = 3;

    private final List<Item> items;

    /** The items that are absent or part of the function: the first {@code decided} of {@code sequence}, with each item's place in it. */
    private final int[] sequence;

    private final int[] places;
    private final IStateInt decided;

    ItemPropagator(List<Item> items, IntVar... others) {
        super(Item.variables(items, others), PropagatorPriority.UNARY, true);
        this.items = items;
        this.sequence = new int[items.size()];
        this.places = new int[items.size()];
        this.decided = model.getEnvironment().makeInt(0);
    }

    /** The first step from {@code from} on at which the item can start; {@code Integer.MAX_VALUE} if there is none. */
    abstract int earliestStart(Item item, int from);

    /** Filters a present item whose start is fixed and possible. */
    abstract void restrictLength(Item item, int start) throws ContradictionException;

    /** Adds a placed item to the function. Changes are undone through {@link #onBacktrack}. */
    abstract void record(Item item, int start, int end) throws ContradictionException;

    /** Runs after each filtering, and when one of the further variables has changed. */
    void settle() throws ContradictionException {}

    /** Whether every item is absent or part of the function. */
    final boolean isComplete() {
        return decided.get() == items.size();
    }

    final void onBacktrack(IOperation undo) {
        model.getEnvironment().save(undo);
    }

    @Override
    public final void propagate(int mask) throws ContradictionException {
        if (PropagatorEventType.isFullPropagation(mask)) {
            for (int p = 0; p < items.size(); p++) {
                filter(p);
            }
            settle();
        }
    }

    @Override
    public final void propagate(int variable, int mask) throws ContradictionException {
        int p = variable / VARIABLES_PER_ITEM;
        if (p < items.size()
                && (variable % VARIABLES_PER_ITEM == 0
                        || items.get(p).start().isInstantiated()
                        || items.get(p).isAbsent())) {
            filter(p);
        }
        settle();
    }

    private void filter(int p) throws ContradictionException {
        Item item = items.get(p);
        if (places[p] < decided.get() && sequence[places[p]] == p) {
            return;
        }
        int start = item.isAbsent()
                ? Integer.MAX_VALUE
                : earliestStart(item, item.start().getLB());
        if (start > item.start().getUB() || start >= item.interval().horizon()) {
            item.present().instantiateTo(0, this);
            decide(p);
            return;
        }
        item.start().updateLowerBound(start, this);
        if (item.isPresent() && item.start().isInstantiated()) {
            restrictLength(item, start);
        }
        if (item.isPlaced()) {
            decide(p);
            record(item, start, start + item.length().getValue());
        }
    }

    private void decide(int p) {
        places[p] = decided.add(1) - 1;
        sequence[places[p]] = p;
    }

    @Override
    public final ESat isEntailed() {
        return isComplete() ? ESat.TRUE : ESat.UNDEFINED;
    }
}
