package org.cutlab.core;

import java.util.List;

/**
 * A method for one problem. Implementations are found with {@link java.util.ServiceLoader}, keep no state between
 * calls, and are run through {@link Run}, which checks whatever they report.
 */
public interface Solver<I, P> {
    /** The name in a solver spec. It is unique within the problem. */
    String name();

    /** One line for {@code cutlab solvers}. */
    String description();

    Class<? extends Problem<I, P>> problem();

    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Searches until it is done or the budget is over, and tells the listener of each better plan and bound. */
    Outcome<P> solve(I instance, Parameters parameters, Budget budget, Listener<P> listener);
}
