package org.cutlab.experiments.internal.cli;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    /** A failed check, or a fault of the program. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;

    private Exit() {}
}
