package org.cutlab.glulam.internal.hierarchical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cutlab.glulam.Layer;

/**
 * Pressing steps that make some orders wholly, and can run forwards or backwards.
 *
 * @param volume what they take up, filling included
 */
record Block(List<Integer> orders, List<List<Layer>> steps, long volume) {
    static List<List<Layer>> reversed(List<List<Layer>> steps) {
        return backwards(steps).stream().map(Block::backwards).toList();
    }

    private static <T> List<T> backwards(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }
}
