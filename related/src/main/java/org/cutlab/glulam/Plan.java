package org.cutlab.glulam;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Pressing steps in order, each with its layers from the bottom.
 *
 * @param statedChanges the height changes that a result file claims
 */
public record Plan(List<List<Layer>> steps, OptionalInt statedChanges) {
    public Plan(List<List<Layer>> steps) {
        this(steps, OptionalInt.empty());
    }

    /** A step's height is that of its layers, without filling. */
    public int heightChanges(Instance instance) {
        return (int) IntStream.range(1, steps.size())
                .filter(k -> instance.height(steps.get(k)) != instance.height(steps.get(k - 1)))
                .count();
    }
}
