package org.cutlab.coil;

import java.util.Locale;

/** Which rules and costs apply. */
public enum Variant {
    /** Flexible length and flexible demand. */
    FF,
    /** Adds marriageability: all orders on a stock have one treatment. */
    FFM,
    /** Adds inventory and tardiness costs. */
    FFMS;

    /** The name in files and on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
