package org.cutlab.core;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A solver with its parameters' values. */
public record SolverSpec<I, P>(Solver<I, P> solver, Parameters parameters) {
    /**
     * A solver with the given parameters. A solver that they name is looked up on the class path.
     *
     * @param parameters {@code key=value,key=value}, or empty for the defaults
     */
    public static <I, P> SolverSpec<I, P> of(Solver<I, P> solver, String parameters) {
        return of(solver, parameters, Registry::load);
    }

    static <I, P> SolverSpec<I, P> of(Solver<I, P> solver, String parameters, Supplier<Registry> registry) {
        try {
            Parameters values = Parameters.parse(
                    solver.parameters(), parameters, spec -> registry.get().solverBeside(solver, spec));
            solver.validate(values);
            return new SolverSpec<>(solver, values);
        } catch (InputException e) {
            throw new InputException("solver " + solver.name() + ": " + e.getMessage(), e);
        }
    }

    /** The solver's spec with these values written out. */
    String with(Map<String, String> values) {
        return values.isEmpty()
                ? solver.name()
                : values.entrySet().stream()
                        .map(e -> e.getKey() + "=" + e.getValue())
                        .collect(Collectors.joining(",", solver.name() + ":", ""));
    }

    /** {@code name} or {@code name:key=value,key=value}. */
    @Override
    public String toString() {
        String given = parameters.toString();
        return given.isEmpty() ? solver.name() : solver.name() + ":" + given;
    }
}
