package org.cutlab.benchmarks.claims;

/**
 * One run of a trial, with its figures in the units of the trial's own instance. What it lacks is infinite.
 *
 * @param onTwin whether it ran on the twin
 * @param fault what is false or broken about it; empty if nothing is
 */
record Finding(
        Trial.Entrant entrant,
        boolean onTwin,
        String status,
        double objective,
        double bound,
        double gridBound,
        double seconds,
        String fault) {
    Finding faulted(String cause) {
        return fault.isEmpty()
                ? new Finding(entrant, onTwin, status, objective, bound, gridBound, seconds, cause)
                : this;
    }

    /** Whether the solver stopped of its own accord, well before any share of its time limit could matter. */
    boolean finished() {
        return seconds < 0.1 * entrant.seconds();
    }

    /** The CP models keep their plans on the grid. */
    boolean onGrid() {
        return entrant.spec().startsWith("cp-");
    }
}
