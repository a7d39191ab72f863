package org.cutlab.colgen.internal.data;

import org.cutlab.core.Listener;

/**
 * One thread's work so far, in units of about a microsecond. It is counted from operations and never read from a clock, so that
 * sharing effort between tasks repeats from run to run.
 */
public final class Effort {
    // What profiles show these operations to take.
    private static final double PER_CELL = 0.0012;
    private static final double PER_VISIT = 0.025;
    private static final double PER_OBJECT = 0.5;

    private double spent;
    private long nodes;
    private long lpIterations;

    /** Cells of an array, in a tight loop. */
    public void scan(double cells) {
        spent += PER_CELL * cells;
    }

    /** Nodes of a search, or orders, types or patterns that are looked at. */
    public void visit(double count) {
        spent += PER_VISIT * count;
    }

    /** Columns, rows or other small objects. */
    public void make(double count) {
        spent += PER_OBJECT * count;
    }

    /** An engine's own estimate of its work. */
    public void solve(double work, long iterations) {
        spent += work;
        lpIterations += iterations;
    }

    /** Notes that a node of a tree has been solved. */
    public void countNode() {
        nodes++;
    }

    public double spent() {
        return spent;
    }

    /** Adds this thread's counts to the run's. */
    public void report(Listener<?> listener) {
        listener.count("nodes", (double) nodes);
        listener.count("lpIterations", (double) lpIterations);
    }
}
