package org.cutlab.engines.internal.scip;

import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.engines.Proof;
import org.cutlab.engines.internal.OrTools;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Scaling;

/**
 * One search on SCIP, on one thread. OR-Tools has no callback for SCIP's solutions, so the search is paused at each better one and
 * then resumed with its tree intact.
 */
final class Scip {
    private static final int IDLE_PAUSES = 20;
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_AFTER_CANCELLATION = 25;

    private final Scaling scaling;
    private final Request request;
    private final Budget budget;
    private volatile boolean heard = true;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile Optional<String> doubt;
    private double best = Double.POSITIVE_INFINITY;
    private long nodes;
    private long iterations;

    Scip(Scaling scaling, Request request, Budget budget) {
        this.scaling = scaling;
        this.request = request;
        this.budget = budget;
        this.doubt = scaling.doubt("SCIP");
    }

    private static void requireLoaded(String fault) {
        if (!fault.isEmpty()) {
            throw new IllegalStateException("OR-Tools refused the model: " + fault);
        }
    }

    /**
     * SCIP cannot be interrupted while it loads a model or solves an LP. So it has a thread of its own, and if it has not stopped
     * half a second after cancellation, it is left to stop and free its memory unheard.
     */
    Proof solve() {
        request.listener.count("nodes", 0);
        FutureTask<Boolean> task = new FutureTask<>(this::search, true);
        Thread thread = new Thread(null, task, "cutlab-scip", 256L << 20);
        thread.setDaemon(true);
        thread.start();
        try {
            for (int late = 0; late < POLLS_AFTER_CANCELLATION && !hasEnded(task); ) {
                late += budget.isCancelled() ? 1 : 0;
            }
        } catch (InterruptedException e) {
            budget.cancel();
            Thread.currentThread().interrupt();
        }
        heard = false;
        return new Proof(bound, doubt);
    }

    private static boolean hasEnded(FutureTask<Boolean> task) throws InterruptedException {
        try {
            return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private void search() {
        MPSolver solver = OrTools.solver("SCIP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            requireLoaded(solver.loadModelFromProto(scaling.program()));
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            if (request.start != null) {
                double[] start = scaling.toScaled(request.start);
                MPVariable[] all = solver.variables();
                int[] given = IntStream.range(0, start.length)
                        .filter(j -> !Double.isNaN(start[j]))
                        .toArray();
                solver.setHint(
                        IntStream.of(given).mapToObj(j -> all[j]).toArray(MPVariable[]::new),
                        IntStream.of(given).mapToDouble(j -> start[j]).toArray());
            }
            if (request.wantsEngineLog()) {
                solver.enableOutput();
            }
            // SCIP's clock runs on over the pauses.
            solver.setTimeLimit(Math.max(1, (long) (1000 * budget.remainingSeconds())));
            try (Budget.Registration ignored = budget.onCancel(solver::interruptSolve)) {
                resumeUntilDone(solver, parameters);
            }
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    /** One pause can follow several solutions, so a stall shows only as a run of pauses without progress. */
    private void resumeUntilDone(MPSolver solver, MPSolverParameters parameters) {
        for (int solutions = 1, idle = 0; (request.stall == 0 || idle < IDLE_PAUSES) && !budget.isOver(); solutions++) {
            if (!solver.setSolverSpecificParametersAsString(settings(request.everySolution ? solutions : -1))) {
                throw new InputException("SCIP does not understand the settings " + request.settings);
            }
            MPSolver.ResultStatus status = solver.solve(parameters);
            boolean moved = status != MPSolver.ResultStatus.ABNORMAL && countWork(solver);
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                endWithoutSolution(status);
                return;
            }
            MPSolutionResponse response = solver.createSolutionResponseProto();
            bound = doubt.isPresent()
                    ? Double.NEGATIVE_INFINITY
                    : scaling.originalBound(response.getBestObjectiveBound());
            boolean better = response.getObjectiveValue() < best;
            if (heard && (better || moved || idle == 0)) {
                request.onSolution.found(
                        scaling.toOriginal(response.getVariableValueList().stream()
                                .mapToDouble(value -> value)
                                .toArray()),
                        bound);
            }
            if (status == MPSolver.ResultStatus.OPTIMAL || !request.everySolution) {
                return;
            }
            idle = better || moved ? 0 : idle + 1;
            best = response.getObjectiveValue();
            solver.setHint(new MPVariable[0], new double[0]);
        }
    }

    /** Returns whether there are new nodes. */
    private boolean countWork(MPSolver solver) {
        long newNodes = Math.max(0, solver.nodes() - nodes);
        long newIterations = Math.max(0, solver.iterations() - iterations);
        request.listener.count("nodes", (double) newNodes);
        request.listener.count("lpIterations", (double) newIterations);
        nodes += newNodes;
        iterations += newIterations;
        return newNodes > 0;
    }

    /** OR-Tools reports an interruption before the first solution as abnormal, too. */
    private void endWithoutSolution(MPSolver.ResultStatus status) {
        if (status == MPSolver.ResultStatus.INFEASIBLE && best == Double.POSITIVE_INFINITY) {
            bound = doubt.isPresent() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        } else if (status != MPSolver.ResultStatus.NOT_SOLVED && !budget.isOver()) {
            doubt = doubt.or(
                    () -> Optional.of("SCIP gave up, as " + status.name().toLowerCase(Locale.ROOT)));
        }
    }

    /** A search cannot stall before it has a solution to improve on. */
    private String settings(int solutions) {
        boolean mayStall = request.stall > 0 && (best < Double.POSITIVE_INFINITY || request.start != null);
        return String.join(
                        "\n",
                        "misc/catchctrlc = FALSE",
                        // With SCIP's defaults, cuts and strong branching use up short limits before a first solution.
                        "separating/maxroundsroot = 1",
                        "separating/maxrounds = 0",
                        "presolving/maxrestarts = 0",
                        "propagating/probing/maxprerounds = 0",
                        "branching/pscost/priority = 100000",
                        "propagating/genvbounds/freq = -1", // It serves nonlinear programs, and fails on resumption.
                        "randomization/randomseedshift = " + Math.floorMod(budget.seed(), Integer.MAX_VALUE),
                        "limits/bestsol = " + solutions,
                        "limits/absgap = " + scaling.scaledGap(request.gap),
                        "limits/stallnodes = " + (mayStall ? request.stall : -1),
                        request.settings)
                .strip();
    }
}
