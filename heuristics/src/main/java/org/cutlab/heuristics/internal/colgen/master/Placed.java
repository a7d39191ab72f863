package org.cutlab.heuristics.internal.colgen.master;

import org.cutlab.heuristics.internal.colgen.data.Column;

/**
 * A variable of the master: a whole stock from the supply, or further levels for an open stock.
 *
 * @param open the open stock's number, or {@link #SUPPLY}
 */
public record Placed(Column column, int open) {
    public static final int SUPPLY = -1;

    public static Placed fromSupply(Column column) {
        return new Placed(column, SUPPLY);
    }

    public boolean isFromSupply() {
        return open == SUPPLY;
    }
}
