package org.cutlab.core;

import java.util.List;
import java.util.Set;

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

    /**
     * Called when a spec is read, so that a mistake shows before any run.
     *
     * @throws InputException if the values, each in its range, suit no instance
     */
    default void validate(Parameters parameters) {}

    /**
     * Those of the problem's {@link Problem#addedFields added fields} that this solver takes into account. On an instance with any other, it
     * still runs and its plans are checked, but its bounds and its proofs of infeasibility are left out.
     */
    default Set<String> knownFields() {
        return Set.of();
    }

    /** Searches until it is done or the budget is over, and tells the listener of each better plan and bound. */
    Outcome<P> solve(I instance, Parameters parameters, Budget budget, Listener<P> listener);
}
