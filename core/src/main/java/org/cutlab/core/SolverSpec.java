package org.cutlab.core;

/** A solver with its parameters' values. */
public record SolverSpec<I, P>(Solver<I, P> solver, Parameters parameters) {
    /**
     * A solver with the given parameters.
     *
     * @param parameters {@code key=value,key=value}, or empty for the defaults
     */
    public static <I, P> SolverSpec<I, P> of(Solver<I, P> solver, String parameters) {
        try {
            return new SolverSpec<>(solver, Parameters.parse(solver.parameters(), parameters));
        } catch (InputException e) {
            throw new InputException("solver " + solver.name() + ": " + e.getMessage(), e);
        }
    }

    /** {@code name} or {@code name:key=value,key=value}. */
    @Override
    public String toString() {
        String given = parameters.toString();
        return given.isEmpty() ? solver.name() : solver.name() + ":" + given;
    }
}
