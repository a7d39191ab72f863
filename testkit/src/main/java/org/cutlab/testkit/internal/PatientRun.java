package org.cutlab.testkit.internal;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.core.Problem;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;

/**
 * A run whose status does not depend on how busy the machine is. {@link Run} gives up on a solver that is late by the wall clock. Here the
 * solver has its budget as usual, and is late only once it has worked on for too long.
 */
public final class PatientRun<I, P> implements Solver<I, P> {
    /** Of this JVM's CPU time. It covers loading an engine's libraries and compiling its code, neither of which can be interrupted. */
    private static final double WORKING_SECONDS = 4;

    /** Of wall time, for a solver that hangs without working. */
    private static final double WAITING_SECONDS = 120;

    /** As often as {@link Run} looks. */
    private static final long POLL_MILLIS = 20;

    private final Solver<I, P> solver;
    private final Budget budget;
    private final double stopAfter;
    private final Budget patience = Budget.ofSeconds(Double.MAX_VALUE);
    private volatile boolean hasPlan;
    private double cpuLimit = Double.POSITIVE_INFINITY;
    private double wallLimit = Double.POSITIVE_INFINITY;

    private PatientRun(Solver<I, P> solver, Budget budget, double stopAfter) {
        this.solver = solver;
        this.budget = budget;
        this.stopAfter = stopAfter;
    }

    public static <I, P> Result<P> solve(Problem<I, P> problem, I instance, SolverSpec<I, P> spec, Budget budget) {
        return solve(problem, instance, spec, budget, Double.POSITIVE_INFINITY, result -> {});
    }

    /** The last arguments are those of {@link Run#stoppingAfter} and {@link Run#onProgress}. */
    public static <I, P> Result<P> solve(
            Problem<I, P> problem,
            I instance,
            SolverSpec<I, P> spec,
            Budget budget,
            double stopAfter,
            Consumer<Result<P>> observer) {
        PatientRun<I, P> run = new PatientRun<>(spec.solver(), budget, stopAfter);
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        try {
            var unused = watcher.scheduleWithFixedDelay(run::watch, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
            return Run.of(problem, instance, new SolverSpec<>(run, spec.parameters()))
                    .onProgress(result -> {
                        run.hasPlan = result.plan().isPresent();
                        observer.accept(result);
                    })
                    .solve(run.patience);
        } finally {
            watcher.shutdown();
        }
    }

    private void watch() {
        if (budget.isOver() || (hasPlan && budget.elapsedSeconds() >= stopAfter)) {
            budget.cancel();
            cpuLimit = Math.min(cpuLimit, cpuSeconds() + WORKING_SECONDS);
            wallLimit = Math.min(wallLimit, budget.elapsedSeconds() + WAITING_SECONDS);
            if (cpuSeconds() > cpuLimit || budget.elapsedSeconds() > wallLimit) {
                patience.cancel();
            }
        }
    }

    private static double cpuSeconds() {
        Duration used = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
        return used.toMillis() / 1e3;
    }

    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public String description() {
        return solver.description();
    }

    @Override
    public Class<? extends Problem<I, P>> problem() {
        return solver.problem();
    }

    @Override
    public Set<String> knownFields() {
        return solver.knownFields();
    }

    @Override
    public Outcome<P> solve(I instance, Parameters parameters, Budget ofRun, Listener<P> listener) {
        try (Budget.Registration ignored = ofRun.onCancel(budget::cancel)) {
            return solver.solve(instance, parameters, budget, listener);
        }
    }
}
