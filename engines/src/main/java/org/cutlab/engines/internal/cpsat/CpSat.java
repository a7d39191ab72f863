package org.cutlab.engines.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.FloatObjectiveProto;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Proof;
import org.cutlab.engines.internal.EngineThread;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.WholeCosts;

/** One search on CP-SAT. */
final class CpSat {
    private final CpModel model;
    private final int[] positions;
    private final Request request;
    private final EngineSettings settings;
    private final Budget budget;
    private volatile boolean heard = true;
    private volatile double bound = Double.NEGATIVE_INFINITY;

    CpSat(CpModel model, int[] positions, Request request, EngineSettings settings, Budget budget) {
        this.model = model;
        this.positions = positions;
        this.request = request;
        this.settings = settings;
        this.budget = budget;
    }

    static FloatObjectiveProto.Builder realObjective(Row costs, int[] positions) {
        FloatObjectiveProto.Builder objective = FloatObjectiveProto.newBuilder();
        for (int n = 0; n < costs.size(); n++) {
            if (costs.variable(n).least() != 0 || costs.variable(n).most() != 0) {
                objective.addVars(positions[costs.variable(n).number()]).addCoeffs(costs.coefficient(n));
            }
        }
        return objective;
    }

    Proof solve() {
        request.listener.count("nodes", 0);
        EngineThread.run("cutlab-cpsat", budget, this::minimise);
        heard = false;
        return new Proof(bound, Optional.empty());
    }

    private void minimise() {
        Row costs = Row.of(request.objective);
        // CP-SAT would scale real costs itself, but the bound that it then derives can lie far below an optimum that it
        // has proved.
        WholeCosts whole = request.wholeCosts(costs, Row.EXACT);
        double factor = whole.factor();
        for (int n = 0; n < costs.size(); n++) {
            if (costs.variable(n).least() != 0 || costs.variable(n).most() != 0) {
                model.getBuilder()
                        .getObjectiveBuilder()
                        .addVars(positions[costs.variable(n).number()])
                        .addCoeffs(whole.cost(n));
            }
        }
        double[] start = request.start;
        for (int j = 0; start != null && j < start.length; j++) {
            if (!Double.isNaN(start[j])) {
                model.getBuilder()
                        .getSolutionHintBuilder()
                        .addVars(positions[j])
                        .addValues(Math.round(start[j]));
            }
        }
        CpSolver solver = solver(request.gap * factor);
        CpSolverStatus status = search(solver);
        request.listener.count("nodes", (double) solver.numBranches());
        request.listener.count("failures", (double) solver.numConflicts());
        request.listener.count("restarts", (double) solver.response().getNumRestarts());
        request.listener.count("lpIterations", (double) solver.response().getNumLpIterations());
        bound = switch (status) {
            case OPTIMAL, FEASIBLE ->
                (solver.bestObjectiveBound() - allowedGap(solver)) / factor - whole.error() - costs.least();
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            // A search that stops before its first solution may leave the bound unset, as zero.
            case UNKNOWN -> Double.NEGATIVE_INFINITY;
            default ->
                throw new InputException("CP-SAT refuses the model: "
                        + solver.getSolutionInfo().lines().findFirst().orElse(""));
        };
    }

    /** Within the gap that its settings allow, CP-SAT gives the objective as its bound. */
    private static double allowedGap(CpSolver solver) {
        SatParameters.Builder limits = solver.getParameters();
        return Math.max(
                limits.getAbsoluteGapLimit(),
                limits.getRelativeGapLimit() * Math.max(1, Math.abs(solver.objectiveValue())));
    }

    private CpSolver solver(double gap) {
        CpSolver solver = new CpSolver();
        SatParameters.Builder parameters = solver.getParameters()
                .setMaxTimeInSeconds(budget.remainingSeconds())
                .setNumWorkers(budget.threads())
                .setRandomSeed(Long.hashCode(budget.seed()) & Integer.MAX_VALUE)
                .setAbsoluteGapLimit(gap)
                .setCatchSigintSignal(false) // Otherwise Ctrl-C aborts the JVM.
                .setPresolveInclusionWorkLimit(0); // That presolve step can cut off the optimum in OR-Tools 9.15.
        parameters.setLogToStdout(false).setLogSearchProgress(request.wantsEngineLog());
        parameters.mergeFrom(CpSatSettings.parameters(settings));
        if (request.wantsEngineLog()) {
            solver.setLogCallback(request.listener::log);
        }
        try {
            if (!request.settings.isEmpty()) {
                parameters.mergeFrom(TextFormat.parse(request.settings, SatParameters.class));
            }
        } catch (TextFormat.ParseException e) {
            throw new InputException("CP-SAT does not understand its settings: " + e.getMessage(), e);
        }
        return solver;
    }

    /** An exception must not pass through CP-SAT's own frames, so one from the receiver waits for the search to stop. */
    private CpSolverStatus search(CpSolver solver) {
        AtomicReference<RuntimeException> thrown = new AtomicReference<>();
        CpSolverStatus status;
        try (Budget.Registration ignored = budget.onCancel(solver::stopSearch)) {
            status = solver.solve(model, new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    if (!heard) {
                        return;
                    }
                    try {
                        request.onSolution.found(
                                IntStream.of(positions)
                                        .mapToDouble(at -> (double) solutionIntegerValue(at))
                                        .toArray(),
                                Double.NEGATIVE_INFINITY);
                    } catch (RuntimeException e) {
                        thrown.set(e);
                        stopSearch();
                    }
                }
            });
        }
        RuntimeException failure = thrown.get();
        if (failure != null) {
            throw failure;
        }
        return status;
    }
}
