package org.cutlab.benchmarks.claims;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.io.internal.Json;

/** Runs a trial, and holds each claim against brute force and against every plan that any run found, on the instance or its twin. */
final class Judge<I, P> {
    static final Registry REGISTRY = Registry.load();

    /** Stands for the status where a solver declines the instance with a message. */
    private static final String REFUSED = "refused";

    /** Finds the solver of a spec. */
    interface Solvers {
        <I, P> SolverSpec<I, P> find(Problem<I, P> problem, String spec);
    }

    private final Problem<I, P> problem;
    private final Trial trial;
    private final Solvers solvers;
    private final I instance;
    private final I twin;

    private Judge(Problem<I, P> problem, Trial trial, Solvers solvers) {
        this.problem = problem;
        this.trial = trial;
        this.solvers = solvers;
        this.instance = read(trial.instance());
        this.twin = read(trial.twin().of(trial.instance()));
    }

    /** @throws InputException if the trial's instance is not a valid one */
    static List<Finding> of(Trial trial, Solvers solvers) {
        return new Judge<>(REGISTRY.problem(trial.instance().path("problem").asText("coil")), trial, solvers).judge();
    }

    private I read(ObjectNode json) {
        try {
            Path file = Files.createTempFile("trial", ".json");
            try {
                Files.writeString(file, Json.format(json));
                return problem.withVariant(problem.read(file, ReadOptions.defaults()), trial.variant());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Finding> judge() {
        List<Finding> runs = trial.entrants().stream()
                .flatMap(entrant -> Stream.of(run(entrant, false), run(entrant, true)))
                .toList();
        OptionalDouble optimum = trial.family().optimum(instance);
        double best = runs.stream()
                .mapToDouble(Finding::objective)
                .reduce(Math.min(trial.known(), optimum.orElse(Double.POSITIVE_INFINITY)), Math::min);
        return runs.stream()
                .map(run -> refutation(run, runs, best, optimum.orElse(Double.NEGATIVE_INFINITY))
                        .map(run::faulted)
                        .orElse(run))
                .toList();
    }

    private Finding run(Trial.Entrant entrant, boolean onTwin) {
        I subject = onTwin ? twin : instance;
        double factor = onTwin ? trial.twin().objectiveFactor() : 1;
        Result<P> result;
        try {
            result = Run.of(problem, subject, solvers.find(problem, entrant.spec()))
                    .solve(Budget.ofSeconds(entrant.seconds()).withThreads(entrant.threads()));
        } catch (InputException refusal) {
            double none = Double.NEGATIVE_INFINITY;
            return new Finding(entrant, onTwin, REFUSED, -none, none, none, entrant.seconds(), "");
        }
        Status status = result.status();
        boolean leans = result.plan()
                        .filter(plan -> trial.family().leans(subject, plan))
                        .isPresent()
                || result.verdict()
                        .filter(verdict -> verdict.parts().containsKey(Tolerances.UNEARNED))
                        .isPresent();
        return new Finding(
                entrant,
                onTwin,
                status.label(),
                result.verdict().map(Tolerances::earned).orElse(Double.POSITIVE_INFINITY) / factor,
                result.bound().orElse(status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY)
                        / factor,
                result.gridBound()
                                .orElse(
                                        status == Status.GRID_INFEASIBLE
                                                ? Double.POSITIVE_INFINITY
                                                : Double.NEGATIVE_INFINITY)
                        / factor,
                result.seconds(),
                status == Status.ERROR || status == Status.INVALID
                        ? result.message()
                        : leans ? "its plan leans on the checker's allowance" : "");
    }

    private Optional<String> refutation(Finding run, List<Finding> runs, double best, double optimum) {
        if (above(run.bound(), best)) {
            return Optional.of("it proves " + run.bound() + ", but a plan has " + best);
        }
        if (run.status().equals(Status.OPTIMAL.label()) && above(run.objective(), best)) {
            return Optional.of("it calls " + run.objective() + " optimal, but a plan has " + best);
        }
        if (worse(optimum, run.objective())) {
            return Optional.of("its plan has " + run.objective() + ", but brute force finds " + optimum);
        }
        for (Finding other : runs) {
            boolean sameGrid = other.onTwin() == run.onTwin() || trial.twin().keepsTheGrid();
            if (sameGrid && other.onGrid() && above(run.gridBound(), other.objective())) {
                return Optional.of(
                        "it proves " + run.gridBound() + " on the grid, but a plan there has " + other.objective());
            }
            if (other.entrant().equals(run.entrant())
                    && trial.twin().onlyRescales()
                    && other.finished()
                    && run.finished()
                    && worse(run.objective(), other.objective())) {
                return Optional.of("it ends at " + run.objective() + ", but in another unit at " + other.objective());
            }
        }
        return Optional.empty();
    }

    private boolean above(double value, double objective) {
        return value > objective + trial.family().allowance(instance, objective);
    }

    private boolean worse(double objective, double other) {
        return objective > other + trial.family().spread(instance, other);
    }
}
