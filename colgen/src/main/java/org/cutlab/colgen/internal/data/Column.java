package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.BitSet;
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

    /** That of its items. */
    public double area() {
        return bands.stream()
                .mapToDouble(band -> band.length() * band.pattern().width)
                .sum();
    }

    /** Adds, by order, the lengths of the items here. */
    public void addLengths(double[] totals, double times) {
        for (Band band : bands) {
            band.pattern().takeFrom(totals, -times * band.length());
        }
    }

    /** The orders with items here; one may recur. */
    public IntStream orders() {
        return bands.stream()
                .flatMapToInt(band -> IntStream.range(0, band.pattern().size()).map(band.pattern()::order));
    }

    /** Whether one of these orders has items here. */
    public boolean hasAny(BitSet orders) {
        for (Band band : bands) {
            if (band.pattern().hasAny(orders)) {
                return true;
            }
        }
        return false;
    }

    /** This column without its surplus. What it keeps is taken from the lengths that the orders can still take. */
    public Column within(List<Demand> demands, double[] left) {
        List<Band> kept = new ArrayList<>();
        for (Band band : bands) {
            Pattern pattern = band.pattern();
            for (int levels = band.levels(); levels > 0 && pattern.size() > 0; ) {
                int times = Math.min(levels, pattern.timesWithin(left));
                if (times > 0) {
                    double length = Math.min(times * band.length() / band.levels(), pattern.lengthWithin(left));
                    kept.add(new Band(pattern, times, Math.max(length, times * pattern.shortest)));
                    pattern.takeFrom(left, kept.get(kept.size() - 1).length());
                    levels -= times;
                } else {
                    pattern = pattern.within(demands, left);
                }
            }
        }
        return new Column(group, type, kept);
    }

    /** Hears of each order with items here once, with the sum of their lengths. */
    public interface Totals {
        void accept(int order, double length);
    }

    /** The scratch array goes by order, and is zero before and after. */
    public void forEachTotal(double[] scratch, Totals receiver) {
        addLengths(scratch, 1);
        for (Band band : bands) {
            for (int n = 0; n < band.pattern().size(); n++) {
                int order = band.pattern().order(n);
                if (scratch[order] != 0) {
                    receiver.accept(order, scratch[order]);
                    scratch[order] = 0;
                }
            }
        }
    }
}
