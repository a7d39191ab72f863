package org.cutlab.colgen.internal.data;

import org.cutlab.core.Listener;

/**
 * One thread's work so far, in units of about a microsecond. It is counted from operations and never read from a clock, so that
 * sharing effort between tasks repeats from run to run.
 */
public final class Effort {
    private double spent;
    private long nodes;
    private long lpIterations;

    public void add(double units) {
        spent += units;
    }

    public double spent() {
        return spent;
    }

    /** Notes that a node of a tree has been solved. */
    public void countNode() {
        nodes++;
    }

    public void countIterations(long iterations) {
        lpIterations += iterations;
    }

    /** Adds this thread's counts to the run's. */
    public void report(Listener<?> listener) {
        listener.count("nodes", (double) nodes);
        listener.count("lpIterations", (double) lpIterations);
    }
}
