package org.cutlab.experiments.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.Section;

/** The tables of a variant. */
public final class Tables {
    private Tables() {}

    /** All that have a figure in them. */
    public static List<Table> of(Section section) {
        return Stream.concat(
                        Arrays.stream(Metric.values()).map(metric -> metric.table(section)),
                        Stream.of(PairedTests.table(section)))
                .filter(table -> !table.isEmpty())
                .toList();
    }
}
