package org.cutlab.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How a run ended. After the last four, any good plan found earlier is kept. */
public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    GRID_OPTIMAL,
    GRID_INFEASIBLE,
    UNKNOWN,
    OUT_OF_MEMORY,
    /** The run overran its time limit. */
    KILLED,
    ERROR,
    /** The checker refused a plan, or a claim contradicts a checked plan. */
    INVALID;

    /** The name in files and tables. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean failed() {
        return this == OUT_OF_MEMORY || this == KILLED || this == ERROR || this == INVALID;
    }

    public static Optional<Status> ofLabel(String label) {
        return Arrays.stream(values()).filter(s -> s.label().equals(label)).findFirst();
    }
}
