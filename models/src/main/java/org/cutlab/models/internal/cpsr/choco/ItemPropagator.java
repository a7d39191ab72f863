package org.cutlab.models.internal.cpsr.choco;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;

/**
 * A function over the horizon that placed items shape and other items must respect. An item is filtered when its start moves,
 * and on each change once its start is fixed. Items that did not change are left alone, so placing one costs O(log n) and not
 * O(n). That is what lets the model hold tens of thousands of items.
 */
abstract class ItemPropagator extends Propagator<IntVar> {
    private static final int VARIABLES_PER_ITEM = 3;

    private final List<Item> items;
    private final boolean[] recorded;

    ItemPropagator(List<Item> items) {
        super(
                items.stream()
                        .flatMap(item -> Stream.of(item.start(), item.length(), item.present()))
                        .toArray(IntVar[]::new),
                PropagatorPriority.UNARY,
                true);
        this.items = items;
        this.recorded = new boolean[items.size()];
    }

    /** The first step from {@code from} on at which the item can start; {@code Integer.MAX_VALUE} if there is none. */
    abstract int earliestStart(Item item, int from);

    /** Filters a present item whose start is fixed and possible. */
    abstract void restrictLength(Item item, int start) throws ContradictionException;

    /** Adds a placed item to the function. Changes are undone through {@link #onBacktrack}. */
    abstract void record(Item item, int start, int end) throws ContradictionException;

    final void onBacktrack(Runnable undo) {
        model.getEnvironment().save(undo::run);
    }

    @Override
    public final void propagate(int mask) throws ContradictionException {
        if (PropagatorEventType.isFullPropagation(mask)) {
            for (int p = 0; p < items.size(); p++) {
                filter(p);
            }
        }
    }

    @Override
    public final void propagate(int variable, int mask) throws ContradictionException {
        int p = variable / VARIABLES_PER_ITEM;
        if (variable % VARIABLES_PER_ITEM == 0 || items.get(p).start().isInstantiated()) {
            filter(p);
        }
    }

    private void filter(int p) throws ContradictionException {
        Item item = items.get(p);
        if (recorded[p] || item.isAbsent()) {
            return;
        }
        int start = earliestStart(item, item.start().getLB());
        if (start > item.start().getUB()) {
            item.present().setToFalse(this);
            return;
        }
        item.start().updateLowerBound(start, this);
        if (item.isPresent() && item.start().isInstantiated()) {
            restrictLength(item, start);
        }
        if (item.isPlaced()) {
            recorded[p] = true;
            onBacktrack(() -> recorded[p] = false);
            record(item, start, start + item.length().getValue());
        }
    }

    @Override
    public final ESat isEntailed() {
        return IntStream.range(0, items.size())
                        .allMatch(p -> recorded[p] || items.get(p).isAbsent())
                ? ESat.TRUE
                : ESat.UNDEFINED;
    }
}
