package org.cutlab.engines.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DecisionStrategyProto;
import com.google.ortools.sat.FloatObjectiveProto;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Proof;
import org.cutlab.engines.internal.EngineThread;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.WholeCosts;

/**
 * One search on CP-SAT. Its own search is slow to find a first solution of a packing model, so under CutLab's preset a dive through
 * the model's decisions comes first.
 */
final class CpSat {
    /** Most dives that succeed have under a hundred. One that is stuck must leave the time to CP-SAT's own search. */
    private static final long DIVE_CONFLICTS = 1000;

    private final CpModel model;
    private final int[] columns;
    private final List<DecisionStrategyProto> dive;
    private final Request request;
    private final EngineSettings settings;
    private final Budget budget;
    private volatile boolean heard = true;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private double best = Double.POSITIVE_INFINITY;

    CpSat(
            CpModel model,
            int[] columns,
            List<DecisionStrategyProto> dive,
            Request request,
            EngineSettings settings,
            Budget budget) {
        this.model = model;
        this.columns = columns;
        this.dive = dive;
        this.request = request;
        this.settings = settings;
        this.budget = budget;
    }

    static FloatObjectiveProto.Builder realObjective(Row costs, int[] columns) {
        FloatObjectiveProto.Builder objective = FloatObjectiveProto.newBuilder();
        for (int n = 0; n < costs.size(); n++) {
            if (costs.variable(n).least() != 0 || costs.variable(n).most() != 0) {
                objective.addVars(columns[costs.variable(n).number()]).addCoeffs(costs.coefficient(n));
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
                        .addVars(columns[costs.variable(n).number()])
                        .addCoeffs(whole.cost(n));
            }
        }
        double[] start = request.start;
        for (int j = 0; start != null && j < start.length; j++) {
            if (!Double.isNaN(start[j])) {
                model.getBuilder().getSolutionHintBuilder().addVars(columns[j]).addValues(Math.round(start[j]));
            }
        }
        DoubleUnaryOperator unscaled = scaled -> scaled / factor - whole.error() - costs.least();
        CpSolver diver = solver(request.gap * factor);
        if (dives(diver.getParameters())) {
            CpSolverStatus status = dive(diver);
            bound = unscaled.applyAsDouble(proven(diver, status));
            if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE || budget.isOver()) {
                return;
            }
        }
        CpSolver solver = solver(request.gap * factor);
        bound = Math.max(bound, unscaled.applyAsDouble(proven(solver, search(solver))));
    }

    /** A start, or a search that the user chose, takes the dive's place. */
    private boolean dives(SatParameters.Builder parameters) {
        return settings.preset() == EngineSettings.Preset.CUTLAB
                && !dive.isEmpty()
                && !parameters.hasSearchBranching()
                && !parameters.getStopAfterFirstSolution()
                && !model.getBuilder().hasSolutionHint()
                && model.getBuilder().getSearchStrategyCount() == 0;
    }

    /** Leaves its solution in the model as a hint. */
    private CpSolverStatus dive(CpSolver solver) {
        SatParameters.Builder parameters = solver.getParameters();
        parameters
                .setSearchBranching(SatParameters.SearchBranching.FIXED_SEARCH)
                .setNumWorkers(1)
                .setStopAfterFirstSolution(true)
                .setMaxNumberOfConflicts(Math.min(DIVE_CONFLICTS, parameters.getMaxNumberOfConflicts()));
        if (request.wantsEngineLog()) {
            request.listener.log("CP-SAT first dives through the model's decisions, for at most "
                    + parameters.getMaxNumberOfConflicts() + " conflicts");
        }
        model.getBuilder().addAllSearchStrategy(dive);
        CpSolverStatus status = search(solver);
        model.getBuilder().clearSearchStrategy();
        List<Long> values = solver.response().getSolutionList();
        IntStream.range(0, values.size())
                .forEach(j ->
                        model.getBuilder().getSolutionHintBuilder().addVars(j).addValues(values.get(j)));
        return status;
    }

    /** The bound that a search has proved, on the objective in whole numbers. */
    private static double proven(CpSolver solver, CpSolverStatus status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> solver.bestObjectiveBound() - allowedGap(solver);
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
                    if (!heard || objectiveValue() >= best) {
                        return;
                    }
                    best = objectiveValue();
                    try {
                        request.onSolution.found(
                                IntStream.of(columns)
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
        request.listener.count("nodes", (double) solver.numBranches());
        request.listener.count("failures", (double) solver.numConflicts());
        request.listener.count("restarts", (double) solver.response().getNumRestarts());
        request.listener.count("lpIterations", (double) solver.response().getNumLpIterations());
        return status;
    }
}
