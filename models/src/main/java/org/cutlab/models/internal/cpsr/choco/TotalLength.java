package org.cutlab.models.internal.cpsr.choco;

import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The lengths of an order's present items add up to a value in [least, most]. Beyond the sums of the bounds, it reasons on how
 * many optional items can still join, which finds totals that no whole number of items reaches.
 */
final class TotalLength extends Propagator<IntVar> {
    private final List<Item> items;
    private final long least;
    private final long most;
    private final int shortest;
    private final int longest;

    /** The leading items that are present with a fixed length, and those lengths' sum. They need no second look. */
    private final IStateInt settled;

    private final IStateLong settledLength;

    TotalLength(List<Item> items, long least, long most) {
        super(
                items.stream()
                        .flatMap(item -> Stream.of(item.present(), item.length()))
                        .toArray(IntVar[]::new),
                PropagatorPriority.LINEAR,
                false);
        this.items = items;
        this.least = least;
        this.most = most;
        this.shortest =
                items.stream().mapToInt(item -> item.length().getLB()).min().orElseThrow();
        this.longest =
                items.stream().mapToInt(item -> item.length().getUB()).max().orElseThrow();
        this.settled = model.getEnvironment().makeInt(0);
        this.settledLength = model.getEnvironment().makeLong(0);
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        boolean changed = true;
        while (changed) {
            while (settled.get() < items.size()
                    && items.get(settled.get()).isPresent()
                    && items.get(settled.get()).length().isInstantiated()) {
                settledLength.set(
                        settledLength.get() + items.get(settled.get()).length().getValue());
                settled.add(1);
            }
            changed = filter(items.subList(settled.get(), items.size()));
        }
    }

    private boolean filter(List<Item> open) throws ContradictionException {
        long low = settledLength.get();
        long high = low;
        int optional = 0;
        for (Item item : open) {
            if (item.isPresent()) {
                low += item.length().getLB();
                high += item.length().getUB();
            } else if (!item.isAbsent()) {
                optional++;
            }
        }
        long fewest = Math.max(0, -Math.floorDiv(high - least, longest));
        long greatest = Math.min(optional, Math.floorDiv(most - low, shortest));
        if (fewest > greatest) {
            fails();
        }
        long roomAbove = most - low - fewest * shortest;
        long roomBelow = high + greatest * longest - least;
        boolean changed = false;
        if (Math.min(roomAbove, roomBelow) < longest - shortest) {
            for (Item item : open) {
                if (item.isPresent()) {
                    int lb = item.length().getLB();
                    int ub = item.length().getUB();
                    changed |= item.length()
                            .updateBounds((int) Math.max(lb, ub - roomBelow), (int) Math.min(ub, lb + roomAbove), this);
                }
            }
        }
        return changed;
    }

    @Override
    public ESat isEntailed() {
        if (!items.stream()
                .allMatch(item ->
                        item.isAbsent() || (item.isPresent() && item.length().isInstantiated()))) {
            return ESat.UNDEFINED;
        }
        long total = items.stream()
                .filter(Item::isPresent)
                .mapToLong(item -> item.length().getValue())
                .sum();
        return ESat.eval(least <= total && total <= most);
    }
}
