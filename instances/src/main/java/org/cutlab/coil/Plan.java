package org.cutlab.coil;

import java.util.List;

/** The stocks to cut. Only {@link Coil#check} says whether a plan is valid and what it costs. */
public record Plan(List<Cut> cuts) {
    public Plan {
        cuts = List.copyOf(cuts);
    }
}
