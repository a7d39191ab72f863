package org.cutlab.precast.internal.bounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutlab.precast.Bin;

/** Some rectangles of one size. */
record Shape(int length, int width, long count) {
    /** The same sizes listed once. */
    static List<Shape> merged(Stream<Shape> shapes) {
        Map<Shape, Long> counts = new LinkedHashMap<>();
        shapes.filter(shape -> shape.count() > 0 && shape.width() > 0)
                .forEach(shape -> counts.merge(new Shape(shape.length(), shape.width(), 1), shape.count(), Long::sum));
        return counts.entrySet().stream()
                .map(size -> new Shape(size.getKey().length(), size.getKey().width(), size.getValue()))
                .toList();
    }

    Shape turned() {
        return new Shape(/* length= */ width, /* width= */ length, count);
    }

    boolean fits(Bin bin) {
        return length <= bin.length() && width <= bin.width();
    }
}
