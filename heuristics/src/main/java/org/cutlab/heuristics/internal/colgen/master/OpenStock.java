package org.cutlab.heuristics.internal.colgen.master;

import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Shop;

/**
 * A stock that a dive has taken. Its levels so far keep their patterns, while their lengths stay free.
 *
 * @param sealed whether it takes no further levels
 */
public record OpenStock(Column kept, boolean sealed) {
    /** The length that further levels can have. */
    public double room(Shop shop) {
        return sealed ? 0 : Math.max(0, shop.type(kept.type()).length() - kept.shortestLength());
    }
}
