package org.cutlab.woodboard;

import java.util.Locale;

/** The way that a cut runs. A horizontal one runs along the board's length, the x axis. */
public enum Direction {
    HORIZONTAL,
    VERTICAL;

    public Direction crossing() {
        return this == HORIZONTAL ? VERTICAL : HORIZONTAL;
    }

    /** Of an x and a y, the one that such cuts divide. */
    public long across(long x, long y) {
        return this == HORIZONTAL ? y : x;
    }

    public long along(long x, long y) {
        return this == HORIZONTAL ? x : y;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
