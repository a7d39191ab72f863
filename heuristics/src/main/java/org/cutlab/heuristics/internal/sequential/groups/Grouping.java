package org.cutlab.heuristics.internal.sequential.groups;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A partition of the orders. Equal partitions are equal records, whatever labels they came from. */
public record Grouping(List<List<Integer>> groups) {
    static Grouping of(int[] labels) {
        Map<Integer, List<Integer>> byLabel = new LinkedHashMap<>();
        for (int i = 0; i < labels.length; i++) {
            byLabel.computeIfAbsent(labels[i], unseen -> new ArrayList<>()).add(i);
        }
        return new Grouping(byLabel.values().stream().map(List::copyOf).toList());
    }
}
