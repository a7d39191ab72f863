package org.cutlab.engines.internal.scip;

import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Proof;
import org.cutlab.engines.internal.EngineThread;
import org.cutlab.engines.internal.OrTools;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Scaling;

/**
 * One search on SCIP, on one thread. OR-Tools has no callback for SCIP's solutions, so the search is paused at each better one and
 * then resumed with its tree intact.
 */
final class Scip {
    private static final int IDLE_PAUSES = 20;

    private final Scaling scaling;
    private final Request request;
    private final EngineSettings settings;
    private final Budget budget;
    private volatile boolean heard = true;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile Optional<String> doubt;
    private double best = Double.POSITIVE_INFINITY;
    private long nodes;
    private long iterations;

    Scip(Scaling scaling, Request request, EngineSettings settings, Budget budget) {
        this.scaling = scaling;
        this.request = request;
        this.settings = settings;
        this.budget = budget;
        this.doubt = ScipSettings.doubt(settings).or(() -> scaling.doubt("SCIP"));
    }

    private static void requireLoaded(String fault) {
        if (!fault.isEmpty()) {
            throw new IllegalStateException("OR-Tools refused the model: " + fault);
        }
    }

    Proof solve() {
        request.listener.count("nodes", 0);
        EngineThread.run("cutlab-scip", budget, this::search);
        heard = false;
        return new Proof(bound, doubt);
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
        boolean endless = request.stall == 0 && !ScipSettings.limitsTheSearch(settings);
        for (int solutions = 1, idle = 0; (endless || idle < IDLE_PAUSES) && !budget.isOver(); solutions++) {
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
                        "propagating/genvbounds/freq = -1", // It serves nonlinear programs, and fails on resumption.
                        "randomization/randomseedshift = " + Math.floorMod(budget.seed(), Integer.MAX_VALUE),
                        "limits/bestsol = " + solutions,
                        "limits/absgap = " + scaling.scaledGap(request.gap),
                        "limits/stallnodes = " + (mayStall ? request.stall : -1),
                        ScipSettings.lines(settings),
                        request.settings)
                .replaceAll("\n+", "\n")
                .strip();
    }
}
