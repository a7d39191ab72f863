package org.cutlab.colgen.internal.data;

import java.util.List;
import java.util.function.ToIntFunction;

/** Some levels of one pattern on one stock, and the sum of their lengths. */
public record Band(Pattern pattern, int levels, double length) {
    /** The bands with other numbers of levels, each as long as before. Those without any are left out. */
    public static List<Band> shortened(List<Band> bands, ToIntFunction<Band> levels) {
        return bands.stream()
                .map(band -> band.with(levels.applyAsInt(band)))
                .filter(band -> band.levels > 0)
                .toList();
    }

    private Band with(int count) {
        return new Band(pattern, count, length * count / levels);
    }
}
