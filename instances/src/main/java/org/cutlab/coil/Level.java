package org.cutlab.coil;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A strip across a stock, slit into items of its length.
 *
 * @param items how many items each order has here, by order number
 */
public record Level(double length, Map<Integer, Integer> items) {
    public Level {
        items = Collections.unmodifiableMap(new TreeMap<>(items));
    }
}
