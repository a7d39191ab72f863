package org.cutlab.engines.internal.choco;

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
 * The lengths of the present items add up to a total. Beyond the sums of the bounds, it reasons on how many optional items can
 * still join, which finds totals that no whole number of items reaches.
 */
final class TotalLength extends Propagator<IntVar> {
    private final List<Item> items;
    private final IntVar total;
    private final int shortest;
    private final int longest;

    /** The leading items that are absent or have a fixed length, and those lengths' sum. They need no second look. */
    private final IStateInt settled;

    private final IStateLong settledLength;

    TotalLength(List<Item> items, IntVar total) {
        super(
                Stream.concat(
                                items.stream().flatMap(item -> Stream.of(item.present(), item.length())),
                                Stream.of(total))
                        .toArray(IntVar[]::new),
                PropagatorPriority.LINEAR,
                false);
        this.items = items;
        this.total = total;
        this.shortest =
                items.stream().mapToInt(item -> item.length().getLB()).min().orElse(1);
        this.longest =
                items.stream().mapToInt(item -> item.length().getUB()).max().orElse(1);
        this.settled = model.getEnvironment().makeInt(0);
        this.settledLength = model.getEnvironment().makeLong(0);
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        boolean changed = true;
        while (changed) {
            int first = settled.get();
            long sum = settledLength.get();
            for (; first < items.size() && isSettled(items.get(first)); first++) {
                sum += items.get(first).isAbsent()
                        ? 0
                        : items.get(first).length().getValue();
            }
            settled.set(first);
            settledLength.set(sum);
            changed = filter(items.subList(first, items.size()));
        }
    }

    private static boolean isSettled(Item item) {
        return item.isAbsent() || (item.isPresent() && item.length().isInstantiated());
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
        long fewest = Math.max(0, -Math.floorDiv(high - total.getLB(), longest));
        long greatest = Math.min(optional, Math.floorDiv(total.getUB() - low, shortest));
        if (fewest > greatest) {
            fails();
        }
        total.updateBounds(
                (int) (low + fewest * shortest), (int) Math.min(total.getUB(), high + greatest * longest), this);
        long roomAbove = total.getUB() - low - fewest * shortest;
        long roomBelow = high + greatest * longest - total.getLB();
        boolean forced = optional > 0 && (greatest == 0 || fewest == optional);
        if (!forced && Math.min(roomAbove, roomBelow) >= longest - shortest) {
            return false;
        }
        boolean changed = false;
        for (Item item : open) {
            if (item.isPresent()) {
                int lb = item.length().getLB();
                int ub = item.length().getUB();
                changed |= item.length()
                        .updateBounds((int) Math.max(lb, ub - roomBelow), (int) Math.min(ub, lb + roomAbove), this);
            } else if (forced && !item.isAbsent()) {
                changed |= item.present().instantiateTo(greatest == 0 ? 0 : 1, this);
            }
        }
        return changed;
    }

    @Override
    public ESat isEntailed() {
        if (!total.isInstantiated() || !items.stream().allMatch(TotalLength::isSettled)) {
            return ESat.UNDEFINED;
        }
        return ESat.eval(total.getValue()
                == items.stream()
                        .filter(Item::isPresent)
                        .mapToLong(item -> item.length().getValue())
                        .sum());
    }
}
