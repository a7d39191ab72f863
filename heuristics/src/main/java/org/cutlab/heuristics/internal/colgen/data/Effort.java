package org.cutlab.heuristics.internal.colgen.data;

/**
 * One thread's work so far, in units of about a microsecond. It is counted from operations and never read from a clock, so that
 * sharing effort between tasks repeats from run to run.
 */
public final class Effort {
    private double spent;

    public void add(double units) {
        spent += units;
    }

    public double spent() {
        return spent;
    }
}
