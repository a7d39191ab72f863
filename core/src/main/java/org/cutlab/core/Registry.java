package org.cutlab.core;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.benchmark.InstancePath;
import org.cutlab.io.internal.table.Tables;

/** The problems and solvers on a class path. */
public final class Registry {
    private final List<Problem<?, ?>> problems = new ArrayList<>();
    private final List<Solver<?, ?>> solvers = new ArrayList<>();

    private Registry() {}

    public static Registry load() {
        return load(Thread.currentThread().getContextClassLoader());
    }

    /**
     * Finds what the class loader provides.
     *
     * @throws InputException if a provider cannot be loaded, or two solvers of one problem share a name
     */
    public static Registry load(ClassLoader loader) {
        Registry registry = new Registry();
        try {
            for (Problem<?, ?> problem : ServiceLoader.load(Problem.class, loader)) {
                registry.problems.add(problem);
            }
            for (Solver<?, ?> solver : ServiceLoader.load(Solver.class, loader)) {
                registry.add(solver);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("cannot load a problem or solver: " + e.getMessage(), e);
        }
        registry.problems.sort(Comparator.comparing(Problem::name));
        registry.solvers.sort(Comparator.comparing(Solver::name));
        return registry;
    }

    private void add(Solver<?, ?> solver) {
        for (Solver<?, ?> other : solvers) {
            if (other.name().equals(solver.name()) && other.problem().equals(solver.problem())) {
                throw new InputException("two solvers are named " + solver.name() + ": "
                        + other.getClass().getName() + " and "
                        + solver.getClass().getName());
            }
        }
        solvers.add(solver);
    }

    /**
     * These and one more solver.
     *
     * @throws InputException if its name is taken
     */
    public Registry with(Solver<?, ?> solver) {
        Registry more = new Registry();
        more.problems.addAll(problems);
        more.solvers.addAll(solvers);
        more.add(solver);
        more.solvers.sort(Comparator.comparing(Solver::name));
        return more;
    }

    public List<Problem<?, ?>> problems() {
        return List.copyOf(problems);
    }

    /**
     * The problem of this name.
     *
     * @throws InputException if there is no such problem
     */
    public Problem<?, ?> problem(String name) {
        return problems.stream()
                .filter(problem -> problem.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Spelling.unknown(
                        "problem", name, problems.stream().map(Problem::name).toList())));
    }

    /**
     * The problem that a file names in its {@code problem} field or setting, or else the one that reads such files.
     *
     * @throws InputException if the file is missing or no problem reads it
     */
    public Problem<?, ?> problemOf(Path file) {
        if (!Files.exists(InstancePath.of(file).file())) {
            throw new InputException(file + ": no such file");
        }
        Optional<String> label = Tables.recognises(file)
                ? Tables.problem(file)
                : Json.isJson(file) ? Json.problem(file) : Optional.empty();
        if (label.isPresent()) {
            try {
                return problem(label.get());
            } catch (InputException e) {
                throw new InputException(file + ": " + e.getMessage(), e);
            }
        }
        return problems.stream()
                .filter(problem -> problem.readsUnlabelled(file))
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": not an instance in any format that CutLab reads"));
    }

    @SuppressWarnings("unchecked") // A solver's problem class fixes both of its type arguments.
    public <I, P> List<Solver<I, P>> solvers(Problem<I, P> problem) {
        return solvers.stream()
                .filter(solver -> solver.problem().isInstance(problem))
                .map(solver -> (Solver<I, P>) solver)
                .toList();
    }

    /**
     * Resolves {@code name} or {@code name:key=value,key=value}.
     *
     * @throws InputException if the solver or a parameter is unknown, or a value is out of range
     */
    public <I, P> SolverSpec<I, P> solver(Problem<I, P> problem, String spec) {
        String[] sides = spec.split(":", 2);
        String name = sides[0].strip();
        List<Solver<I, P>> candidates = solvers(problem);
        Solver<I, P> solver = candidates.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Spelling.unknown(
                        "solver", name, candidates.stream().map(Solver::name).toList())));
        return SolverSpec.of(solver, sides.length > 1 ? sides[1] : "", () -> this);
    }

    /** Resolves a spec among the solvers of another solver's problem. */
    SolverSpec<?, ?> solverBeside(Solver<?, ?> other, String spec) {
        Problem<?, ?> problem = problems.stream()
                .filter(other.problem()::isInstance)
                .findFirst()
                .orElseThrow(() -> new InputException("its problem is not on the class path"));
        return solver(problem, spec);
    }
}
