package org.cutlab.engines.internal.choco;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.exception.ContradictionException;
import org.cutlab.engines.Interval;

/** A capacity that varies over the horizon, from which each item takes a pulse. What is left never falls below zero. */
final class CumulativeFunction extends ItemPropagator {
    private final TreeMap<Integer, Integer> left;
    private final ToIntFunction<Interval> heights;

    /**
     * Declares the function.
     *
     * @param capacity the capacity from each key up to the next; the first key is 0
     */
    CumulativeFunction(List<Item> items, Map<Integer, Integer> capacity, ToIntFunction<Interval> heights) {
        super(items);
        this.left = new TreeMap<>(capacity);
        this.heights = heights;
    }

    private int leftAt(int step) {
        return left.floorEntry(step).getValue();
    }

    @Override
    int earliestStart(Item item, int from) {
        int height = heights.applyAsInt(item.interval());
        int start = from;
        boolean blocked = false;
        for (Map.Entry<Integer, Integer> piece :
                left.tailMap(left.floorKey(from)).entrySet()) {
            if (blocked) {
                start = piece.getKey();
            }
            if (start > item.start().getUB()
                    || piece.getKey() - start >= item.length().getLB()) {
                return start;
            }
            blocked = piece.getValue() < height;
        }
        return blocked ? Integer.MAX_VALUE : start;
    }

    @Override
    void restrictLength(Item item, int start) throws ContradictionException {
        int height = heights.applyAsInt(item.interval());
        for (Map.Entry<Integer, Integer> piece :
                left.subMap(start, start + item.length().getUB()).entrySet()) {
            if (piece.getValue() < height) {
                item.length().updateUpperBound(piece.getKey() - start, this);
                return;
            }
        }
    }

    @Override
    void record(Item item, int start, int end) {
        int height = heights.applyAsInt(item.interval());
        split(start);
        split(end);
        add(start, end, -height);
        onBacktrack(() -> add(start, end, height));
    }

    private void split(int step) {
        if (left.putIfAbsent(step, leftAt(step)) == null) {
            onBacktrack(() -> left.remove(step));
        }
    }

    private void add(int start, int end, int amount) {
        left.subMap(start, end).replaceAll((step, value) -> value + amount);
    }
}
