package org.cutlab.colgen.internal.data;

import java.util.List;
import java.util.stream.IntStream;

/** One stock of a type, cut for one group. A plan is a list of columns. */
public record Column(int group, int type, List<Band> bands) {
    public double length() {
        double length = 0;
        for (Band band : bands) {
            length += band.length();
        }
        return length;
    }

    public double shortestLength() {
        double length = 0;
        for (Band band : bands) {
            length += band.levels() * band.pattern().shortest();
        }
        return length;
    }

    /** Adds, by order, the lengths of the items here. */
    public void addLengths(double[] totals, double times) {
        for (Band band : bands) {
            for (int n = 0; n < band.pattern().size(); n++) {
                totals[band.pattern().order(n)] += times * band.pattern().count(n) * band.length();
            }
        }
    }

    /** The orders with items here; one may recur. */
    public IntStream orders() {
        return bands.stream()
                .flatMapToInt(band -> IntStream.range(0, band.pattern().size()).map(band.pattern()::order));
    }
}
