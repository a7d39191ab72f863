package org.cutlab.heuristics.internal.sequential.step;

/**
 * When a step's model gives up before its time is used.
 *
 * @param gap the share of the step's cost scale within which a solution is good enough
 * @param stall the nodes without a better solution after which a search ends; 0 for no limit
 * @param largest the most variables for which a model is built when the step already has a start
 * @param part the variables of the part of its model on which a step without a start looks for one; 0 for no such search
 */
public record Effort(double gap, int stall, long largest, int part) {

    private static final int FAILS_PER_NODE = 50;

    /** The stall limit for a CP search, whose nodes are much cheaper than a MIP's. */
    public long stallFails() {
        return (long) FAILS_PER_NODE * stall;
    }
}
