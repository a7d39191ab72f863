package org.cutlab.engines.internal.choco;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.loop.monitors.IMonitorInitialize;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.core.Budget;
import org.cutlab.engines.ChocoRun;
import org.cutlab.engines.Proof;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.SearchLoop;
import org.jspecify.annotations.Nullable;

/** One minimisation on Choco: the objective's cut, the limits, the log and the statistics. {@link ChocoRun} is its public face. */
final class ChocoLoop implements SearchLoop {
    private static final int OBJECTIVE_STEPS = 1_000_000;
    private static final double LOG_SECONDS = 1;

    private final Model choco;
    private final Solver solver;
    private final List<IntVar> variables;
    private final Request request;
    private final Budget budget;
    private final IntVar[] terms;
    private final double[] costs;
    private final double constant;
    private final RealSum objective;
    private final Cutoff cutoff;
    private @Nullable IntVar objectiveVariable;
    private double best = Double.POSITIVE_INFINITY;
    private double rootBound;
    private long failsAtBest;
    private double loggedAt = Double.NEGATIVE_INFINITY;

    ChocoLoop(Model choco, List<IntVar> variables, IntVar[] costed, Row row, Request request, Budget budget) {
        this.choco = choco;
        this.solver = choco.getSolver();
        this.variables = variables;
        this.request = request;
        this.budget = budget;
        this.terms = costed.length > 0 ? costed : new IntVar[] {choco.intVar(0)};
        this.costs = costed.length > 0
                ? IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray()
                : new double[] {1};
        this.constant = -row.least();
        this.objective = new RealSum(terms, costs, Double.POSITIVE_INFINITY);
        this.cutoff = new Cutoff(DoubleStream.of(costs).boxed().toList());
        this.rootBound = objective.lowest();
        choco.post(new Constraint("objective", objective));
    }

    Proof solve() {
        return new Proof((request.search.test(this) ? cutoff.proven(best) : rootBound) + constant, Optional.empty());
    }

    @Override
    public Map<IntVar, Double> terms() {
        Map<IntVar, Double> all = new LinkedHashMap<>();
        IntStream.range(0, terms.length).forEach(j -> all.put(terms[j], costs[j]));
        return all;
    }

    @Override
    public double leastObjective() {
        return objective.lowest() + constant;
    }

    @Override
    public void acceptBelow(double value) {
        objective.cutAt(cutoff.below(Math.max(best, value - constant)));
    }

    @Override
    public Solver solver() {
        return solver;
    }

    @Override
    public void count(String name, double amount) {
        request.listener.count(name, amount);
    }

    @Override
    public IntVar objectiveVariable() {
        if (objectiveVariable == null) {
            double least = objective.lowest();
            double step = Math.max(Double.MIN_NORMAL, (objective.highest() - least) / OBJECTIVE_STEPS);
            objectiveVariable = choco.intVar("objective", 0, OBJECTIVE_STEPS, true);
            IntVar[] all = Stream.concat(Stream.of(terms), Stream.of(objectiveVariable))
                    .toArray(IntVar[]::new);
            double[] weights = DoubleStream.concat(DoubleStream.of(costs), DoubleStream.of(-step))
                    .toArray();
            choco.post(new Constraint(
                    "objective steps",
                    new RealSum(all, weights, least + 0.6 * step),
                    new RealSum(
                            all, DoubleStream.of(weights).map(weight -> -weight).toArray(), -least + 0.6 * step)));
        }
        return objectiveVariable;
    }

    @Override
    public boolean run() {
        IntVar[] all = choco.retrieveIntVars(true);
        AbstractStrategy<?> chosen = solver.getSearch();
        if (chosen == null) {
            solver.setSearch(Search.inputOrderLBSearch(all));
        } else {
            solver.setSearch(chosen, Search.inputOrderLBSearch(all));
        }
        solver.addStopCriterion(
                () -> budget.isOver() || (request.stall > 0 && solver.getFailCount() - failsAtBest >= request.stall));
        solver.plugMonitor(new IMonitorInitialize() {
            @Override
            public void afterInitialize(boolean consistent) {
                rootBound = consistent ? objective.lowest() : rootBound;
            }
        });
        try {
            while (solver.solve()) {
                if (objective.lowest() < best) {
                    failsAtBest = solver.getFailCount();
                    report();
                }
                objective.cutAt(cutoff.below(objective.lowest()));
                log(false);
            }
        } finally {
            count("nodes", (double) solver.getNodeCount());
            count("failures", (double) solver.getFailCount());
            count("restarts", (double) solver.getRestartCount());
            log(true);
        }
        return solver.getSearchState() == SearchState.TERMINATED;
    }

    @Override
    public boolean runGeneric(ChocoRun face) {
        return RestartSearch.run(face, RestartSearch.FIRST_DIVES);
    }

    private void log(boolean last) {
        if (request.wantsEngineLog() && (last || budget.elapsedSeconds() >= loggedAt + LOG_SECONDS)) {
            loggedAt = budget.elapsedSeconds();
            request.listener.log("Choco: " + solver.getMeasures().toOneLineString());
        }
    }

    private void report() {
        best = objective.lowest();
        request.onSolution.found(variables.stream().mapToDouble(IntVar::getLB).toArray(), Double.NEGATIVE_INFINITY);
    }

    @Override
    public boolean complete() {
        int world = choco.getEnvironment().getWorldIndex();
        try {
            boolean found = label(choco.retrieveIntVars(true), 0);
            if (found && objective.lowest() < best) {
                report();
            }
            return found;
        } finally {
            choco.getEnvironment().worldPopUntil(world);
        }
    }

    /** Depth-first, and leaves the solution in place if there is one. */
    private boolean label(IntVar[] all, int from) {
        int next = from;
        while (next < all.length && all[next].isInstantiated()) {
            next++;
        }
        if (next == all.length) {
            return true;
        }
        IntVar open = all[next];
        for (int value = open.getLB(); value <= open.getUB(); value = open.nextValue(value)) {
            int world = choco.getEnvironment().getWorldIndex();
            choco.getEnvironment().worldPush();
            try {
                open.instantiateTo(value, Cause.Null);
                solver.propagate();
                if (label(all, next + 1)) {
                    return true;
                }
            } catch (ContradictionException e) {
                solver.getEngine().flush();
            }
            choco.getEnvironment().worldPopUntil(world);
            budget.stopIfOver();
        }
        return false;
    }
}
