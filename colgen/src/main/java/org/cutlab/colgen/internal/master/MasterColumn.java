package org.cutlab.colgen.internal.master;

import org.cutlab.colgen.internal.data.Column;

/**
 * A variable of the master: a whole stock from the supply, or further levels for an open stock.
 *
 * @param open the open stock's number, or {@link #SUPPLY}
 */
public record MasterColumn(Column column, int open) {
    public static final int SUPPLY = -1;

    public static MasterColumn fromSupply(Column column) {
        return new MasterColumn(column, SUPPLY);
    }

    public boolean isFromSupply() {
        return open == SUPPLY;
    }
}
