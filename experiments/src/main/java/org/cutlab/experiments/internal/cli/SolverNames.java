package org.cutlab.experiments.internal.cli;

import java.util.Iterator;
import org.cutlab.core.Registry;

/** What a shell offers after {@code --solver}. The solvers are loaded only when it asks. */
final class SolverNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        Registry registry = Registry.load();
        return registry.problems().stream()
                .flatMap(problem -> registry.solvers(problem).stream())
                .map(solver -> solver.name())
                .distinct()
                .iterator();
    }
}
