package org.cutlab.colgen.internal.master;

import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;

/**
 * A stock that a dive has taken. Its levels so far keep their patterns, while their lengths stay free.
 *
 * @param sealed whether it takes no further levels
 */
public record OpenStock(Column kept, boolean sealed) {
    /** The length that further levels can have. */
    public double room(GroupedInstance grouped) {
        return sealed ? 0 : Math.max(0, grouped.type(kept.type()).length() - kept.shortestLength());
    }
}
