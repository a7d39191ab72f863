package org.cutlab.precast;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.io.internal.table.UnitNames;

/**
 * The constrained order packing problem of Furian and Vössner.
 *
 * @param units those that its file states; this is for CutLab's own writers, and may change
 */
public record Instance(String name, Bin bin, int maxOpenStacks, int window, List<Stack> stacks, UnitNames units) {
    /** Its parts are in the order in which they must be made. */
    public record Stack(String id, List<Part> parts) {}

    public Instance(String name, Bin bin, int maxOpenStacks, int window, List<Stack> stacks) {
        this(name, bin, maxOpenStacks, window, stacks, UnitNames.NONE);
    }

    public Part part(int stack, int level) {
        return stacks.get(stack).parts().get(level);
    }

    public Stream<Part> parts() {
        return stacks.stream().flatMap(stack -> stack.parts().stream());
    }

    /** The number of parts in each stack. */
    public int[] heights() {
        return stacks.stream().mapToInt(stack -> stack.parts().size()).toArray();
    }

    public Collection<List<Part>> byQuality() {
        return parts().collect(Collectors.groupingBy(Part::quality, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Whether rules (3) and (4) allow so many parts of the first few stacks to be made at the end of a bin. */
    public boolean allows(int[] made, int few) {
        int open = 0;
        int firstUnfinished = Integer.MAX_VALUE;
        for (int s = 0; s < few; s++) {
            if (made[s] < stacks.get(s).parts().size()) {
                firstUnfinished = Math.min(firstUnfinished, s);
                if (made[s] > 0 && (++open > maxOpenStacks || s - firstUnfinished >= window)) {
                    return false;
                }
            }
        }
        return true;
    }
}
