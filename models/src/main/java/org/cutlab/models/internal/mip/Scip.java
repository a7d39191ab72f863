package org.cutlab.models.internal.mip;

import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link Program} with SCIP, on one thread. OR-Tools has no callback for SCIP's solutions, so the search is paused at
 * each better one and then resumed with its tree intact.
 */
public final class Scip {
    /** How a search ended. {@code SOLVED} means within the gap that was asked for. */
    public enum End {
        SOLVED,
        INFEASIBLE,
        STOPPED,
        /** SCIP gave up on numerical trouble. */
        FAILED
    }

    /** Hears of each better solution, and of the last one again at the end. */
    public interface Progress {
        void found(Point solution, double bound);
    }

    private static final int IDLE_PAUSES = 20;
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_AFTER_CANCELLATION = 25;

    private final Program program;
    private Consumer<String> doubts = doubt -> {};
    private @Nullable Point start;
    private double gap;
    private int stallNodes = -1;

    public Scip(Program program) {
        this.program = program;
    }

    /** Hears why SCIP cannot be trusted on the program. It then gives no bound, and never ends as infeasible. */
    public Scip onDoubt(Consumer<String> receiver) {
        doubts = receiver;
        return this;
    }

    public Scip startingFrom(Point point) {
        start = point;
        return this;
    }

    /** Stops within an absolute gap, or after so many nodes without a better solution; 0 nodes means never. */
    public Scip stoppingAt(double absoluteGap, int nodes) {
        gap = absoluteGap;
        stallNodes = nodes == 0 ? -1 : nodes;
        return this;
    }

    /**
     * SCIP cannot be interrupted while it loads a model or solves an LP. So it has a thread of its own, and if it has not
     * stopped half a second after cancellation, it is left to stop and free its memory unheard.
     */
    public End solve(Budget budget, Progress progress) {
        AtomicBoolean heard = new AtomicBoolean(true);
        FutureTask<End> task = new FutureTask<>(() -> search(budget, (solution, bound) -> {
            if (heard.get()) {
                progress.found(solution, bound);
            }
        }));
        Thread thread = new Thread(null, task, "cutlab-scip", 256L << 20);
        thread.setDaemon(true);
        thread.start();
        try {
            for (int late = 0; late < POLLS_AFTER_CANCELLATION; late += budget.isCancelled() ? 1 : 0) {
                Optional<End> end = poll(task);
                if (end.isPresent()) {
                    return end.get();
                }
            }
        } catch (InterruptedException e) {
            budget.cancel();
            Thread.currentThread().interrupt();
        }
        heard.set(false);
        return End.STOPPED;
    }

    private static Optional<End> poll(FutureTask<End> task) throws InterruptedException {
        try {
            return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private End search(Budget budget, Progress progress) {
        Scaling scaling = new Scaling(program.proto(), budget);
        scaling.doubt().ifPresent(doubt -> doubts.accept("SCIP proves nothing here: " + doubt));
        MPSolver solver = OrTools.solver("SCIP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            Program.requireLoaded(solver.loadModelFromProto(scaling.program()));
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            if (start != null) {
                solver.setHint(solver.variables(), scaling.toScaled(start.values));
            }
            try (Budget.Registration ignored = budget.onCancel(solver::interruptSolve)) {
                return resumeUntilDone(solver, scaling, parameters, budget, progress);
            }
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private End resumeUntilDone(
            MPSolver solver, Scaling scaling, MPSolverParameters parameters, Budget budget, Progress progress) {
        // SCIP's clock runs on over the pauses.
        solver.setTimeLimit(Math.max(1, (long) (1000 * budget.remainingSeconds())));
        double best = Double.POSITIVE_INFINITY;
        long nodes = -1;
        for (int solutions = 1, idle = 0; (stallNodes < 0 || idle < IDLE_PAUSES) && !budget.isOver(); solutions++) {
            solver.setSolverSpecificParametersAsString(settings(
                    budget, scaling.scaledGap(gap), solutions, best < Double.POSITIVE_INFINITY || start != null));
            MPSolver.ResultStatus status = solver.solve(parameters);
            if (status == MPSolver.ResultStatus.INFEASIBLE) {
                return scaling.doubt().isPresent() || best < Double.POSITIVE_INFINITY ? End.FAILED : End.INFEASIBLE;
            }
            // OR-Tools reports an interruption or a stall before the first solution as abnormal.
            boolean stalled = stallNodes >= 0 && start != null && best == Double.POSITIVE_INFINITY;
            if (status == MPSolver.ResultStatus.NOT_SOLVED
                    || (status == MPSolver.ResultStatus.ABNORMAL && (budget.isOver() || stalled))) {
                return End.STOPPED;
            }
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                doubts.accept("SCIP gave up on numerical trouble");
                return End.FAILED;
            }
            MPSolutionResponse response = solver.createSolutionResponseProto();
            double[] values = IntStream.range(0, response.getVariableValueCount())
                    .mapToDouble(response::getVariableValue)
                    .toArray();
            if (response.getObjectiveValue() < best
                    || solver.nodes() > nodes
                    || idle == 0
                    || status == MPSolver.ResultStatus.OPTIMAL) {
                progress.found(
                        new Point(scaling.toOriginal(values)),
                        scaling.doubt().isPresent()
                                ? Double.NEGATIVE_INFINITY
                                : scaling.originalBound(response.getBestObjectiveBound()));
            }
            if (status == MPSolver.ResultStatus.OPTIMAL) {
                return End.SOLVED;
            }
            // One pause can follow several solutions, so a stall shows only as a run of pauses without progress.
            idle = response.getObjectiveValue() < best || solver.nodes() > nodes ? 0 : idle + 1;
            best = response.getObjectiveValue();
            nodes = solver.nodes();
            solver.setHint(new MPVariable[0], new double[0]);
        }
        return End.STOPPED;
    }

    /** A search cannot stall before it has a solution to improve on. */
    private String settings(Budget budget, double scaledGap, int solutions, boolean mayStall) {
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
                "limits/absgap = " + scaledGap,
                "limits/stallnodes = " + (mayStall ? stallNodes : -1));
    }
}
