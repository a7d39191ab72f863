package org.cutlab.engines.internal.choco;

import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.Interval;

/** An interval in Choco's variables. */
public record Item(Interval interval, IntVar present, IntVar start, IntVar length) {
    boolean isAbsent() {
        return present.getUB() == 0;
    }

    boolean isPresent() {
        return present.getLB() == 1;
    }

    boolean isPlaced() {
        return isPresent() && start.isInstantiated() && length.isInstantiated();
    }

    /** Start, length and presence of each item in turn, and then the others. */
    static IntVar[] variables(List<Item> items, IntVar... others) {
        return Stream.concat(
                        items.stream().flatMap(item -> Stream.of(item.start, item.length, item.present)),
                        Stream.of(others))
                .toArray(IntVar[]::new);
    }
}
