package org.cutlab.experiments.internal.study;

import java.util.Comparator;

/** The instances of one size from one folder. */
public record Column(String group, int size) implements Comparable<Column> {
    @Override
    public int compareTo(Column other) {
        return Comparator.comparing(Column::group)
                .thenComparingInt(Column::size)
                .compare(this, other);
    }
}
