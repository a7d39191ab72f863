package org.cutlab.core;

/** A solver that can begin from a plan that the user gives. */
public interface WarmStartSolver<I, P> extends Solver<I, P> {
    /** Like {@link #solve}, from a plan that has passed the checker. */
    Outcome<P> solveFrom(P start, I instance, Parameters parameters, Budget budget, Listener<P> listener);
}
