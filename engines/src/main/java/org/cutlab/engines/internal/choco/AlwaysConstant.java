package org.cutlab.engines.internal.choco;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * A state function:  {@code alwaysConstant(g, item)}, aligned at both ends. Each of its stretches is called a level.
 * Two items are therefore disjoint, or have the same start and end.
 */
final class AlwaysConstant extends ItemPropagator {
    private final TreeMap<Integer, Integer> endByStart = new TreeMap<>();

    AlwaysConstant(List<Item> items) {
        super(items);
    }

    @Override
    int earliestStart(Item item, int from) {
        int start = from;
        while (start <= item.start().getUB()) {
            Map.Entry<Integer, Integer> level = endByStart.floorEntry(start);
            if (level != null && level.getValue() > start) {
                if (level.getKey() == start && item.length().contains(level.getValue() - start)) {
                    break;
                }
                start = level.getValue();
            } else if (nextLevel(start) - start < item.length().getLB()) {
                start = nextLevel(start);
            } else {
                break;
            }
        }
        return start;
    }

    @Override
    void restrictLength(Item item, int start) throws ContradictionException {
        Integer end = endByStart.get(start);
        if (end != null) {
            item.length().instantiateTo(end - start, this);
        } else {
            item.length().updateUpperBound(nextLevel(start) - start, this);
        }
    }

    @Override
    void record(Item item, int start, int end) {
        if (endByStart.putIfAbsent(start, end) == null) {
            onBacktrack(() -> endByStart.remove(start));
        }
    }

    private int nextLevel(int step) {
        return Objects.requireNonNullElse(endByStart.higherKey(step), Integer.MAX_VALUE);
    }
}
