package org.cutlab.experiments.internal.runner;

import java.util.Optional;
import java.util.Set;
import org.cutlab.core.Status;

/**
 * How a worker's process ended.
 *
 * @param breach the limit for which the supervisor killed it, if it did
 * @param solvingSeconds the part of the wall time after the solver was started
 */
record Ending(
        int exitCode, Optional<Status> breach, long peakMb, double wallSeconds, double solvingSeconds, String log) {
    /** The exit codes after SIGHUP, SIGINT, SIGKILL and SIGTERM. */
    private static final Set<Integer> SIGNALLED = Set.of(129, 130, 137, 143);

    /** Whether something other than the solver or its limits ended it. */
    boolean fromOutside() {
        return breach.isEmpty() && SIGNALLED.contains(exitCode);
    }
}
