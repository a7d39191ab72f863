package org.cutlab.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.internal.Tolerances;
import org.jspecify.annotations.Nullable;

/** Checks what a solver reports, keeps the best of it, and derives the status. */
final class Ledger<I, P> implements Listener<P> {
    private final Problem<I, P> problem;
    private final I instance;
    private final Budget budget;
    private final Consumer<Result<P>> observer;
    private final @Nullable RunLog log;
    private final Map<String, Double> statistics = new TreeMap<>();
    private final Tolerances tolerances;
    private final double simpleBound;

    private Result.@Nullable Incumbent<P> best;
    private @Nullable P partial;
    private Result.@Nullable ModelSize model;
    private double bound = Double.NEGATIVE_INFINITY;
    private double gridBound = Double.NEGATIVE_INFINITY;
    private Outcome.Claim claim = Outcome.Claim.NONE;
    private @Nullable Status failure;
    private String message = "";
    private String caveat = "";
    private @Nullable Double greedyObjective;
    private String ignorance = "";
    private boolean closed;

    Ledger(Problem<I, P> problem, I instance, Budget budget, Consumer<Result<P>> observer, @Nullable RunLog log) {
        this.log = log;
        this.problem = problem;
        this.instance = instance;
        this.budget = budget;
        this.observer = observer;
        this.tolerances = Tolerances.of(problem, instance);
        this.simpleBound = problem.simpleBound(instance);
    }

    /** From now on the solver's claims do not count, for this reason. */
    synchronized void distrust(String reason) {
        ignorance = reason;
    }

    private boolean takesClaims() {
        return failure != Status.INVALID && ignorance.isEmpty();
    }

    @Override
    public synchronized void plan(P plan) {
        Verdict verdict = problem.check(instance, plan);
        if (!verdict.valid()) {
            fail(
                    Status.INVALID,
                    "the checker refused a plan: " + verdict.faults().get(0));
        } else if (best == null || tolerances.improves(verdict, best.verdict())) {
            double now = budget.elapsedSeconds();
            best = new Result.Incumbent<>(plan, verdict, best == null ? now : best.firstSeconds(), now);
            changed();
        } else if (!tolerances.improves(best.verdict(), verdict) && problem.prefers(instance, plan, best.plan())) {
            best = new Result.Incumbent<>(plan, verdict, best.firstSeconds(), best.bestSeconds());
            changed();
        }
    }

    @Override
    public synchronized void bound(double value) {
        if (value > Math.max(bound, simpleBound) && Double.isFinite(value) && takesClaims()) {
            bound = value;
            changed();
        }
    }

    @Override
    public synchronized void gridBound(double value) {
        if (value > gridBound && Double.isFinite(value) && takesClaims()) {
            gridBound = value;
            changed();
        }
    }

    @Override
    public synchronized void model(long variables, long constraints) {
        model = model == null
                ? new Result.ModelSize(variables, constraints, budget.elapsedSeconds())
                : new Result.ModelSize(
                        Math.max(variables, model.variables()),
                        Math.max(constraints, model.constraints()),
                        model.buildSeconds());
        changed();
    }

    @Override
    public synchronized void caveat(String reason) {
        caveat = reason;
    }

    @Override
    public synchronized void statistic(String name, double value) {
        if (Double.isFinite(value)) {
            statistics.put(name, value);
        }
    }

    @Override
    public synchronized void count(String name, double amount) {
        statistic(name, statistics.getOrDefault(name, 0.0) + amount);
    }

    @Override
    public boolean logs() {
        return log != null;
    }

    @Override
    public synchronized void log(String line) {
        if (log != null && !closed) {
            log.line(line);
        }
    }

    synchronized void accept(Outcome<P> outcome) {
        if (outcome.plan != null) {
            plan(outcome.plan);
        }
        bound(outcome.bound);
        claim = ignorance.isEmpty() ? outcome.claim : Outcome.Claim.NONE;
        if (outcome.partial != null && best == null && failure == null) {
            keep(outcome.partial);
        }
        refuteInfeasibility();
    }

    private void refuteInfeasibility() {
        if (claim == Outcome.Claim.INFEASIBLE && (best != null || Double.isFinite(greedyObjective()))) {
            partial = null;
            fail(
                    Status.INVALID,
                    "the solver claims that there is no plan, beside " + (best != null ? "a checked" : "a greedy")
                            + " plan");
        }
    }

    /** That of the problem's own plan, which is made when the first claim needs it; +∞ without one. */
    private double greedyObjective() {
        if (greedyObjective == null) {
            greedyObjective = problem.greedyPlan(instance)
                    .map(plan -> problem.check(instance, plan))
                    .filter(Verdict::valid)
                    .map(Tolerances::earned)
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return greedyObjective;
    }

    synchronized boolean wantsPartialPlan() {
        return claim == Outcome.Claim.INFEASIBLE && partial == null && failure == null;
    }

    synchronized void keep(Outcome.Partial<P> offered) {
        List<String> faults = problem.checkPartial(instance, offered.plan());
        if (faults.isEmpty()) {
            partial = offered.plan();
            message = message.isEmpty() ? offered.reason() : message + "\n" + offered.reason();
        } else {
            fail(Status.INVALID, "the checker refused a partial plan: " + faults.get(0));
        }
    }

    synchronized void infeasible(String reason) {
        claim = Outcome.Claim.INFEASIBLE;
        message = reason;
        refuteInfeasibility();
    }

    /** Stops the solver. The first failure stands, except that an invalid report outranks the others. */
    void fail(Status status, String cause) {
        synchronized (this) {
            if (failure == null || (status == Status.INVALID && failure != Status.INVALID)) {
                failure = status;
                message = cause;
            }
            if (status == Status.INVALID) {
                bound = Double.NEGATIVE_INFINITY;
                gridBound = Double.NEGATIVE_INFINITY;
            }
        }
    }

    synchronized boolean hasFailed() {
        return failure != null;
    }

    synchronized boolean hasPlan() {
        return best != null;
    }

    /** The final result. The observer hears nothing of a solver that goes on reporting. */
    synchronized Result<P> close() {
        closed = true;
        best = best == null ? null : best.arranged(problem, instance, tolerances);
        Result<P> result = snapshot();
        if (log != null) {
            log.end(result);
        }
        return result;
    }

    private void changed() {
        if (best != null) {
            refuteBound(best.earned(), "checked");
        }
        if (Double.isFinite(bound)) {
            refuteBound(greedyObjective(), "greedy");
        }
        if (!closed) {
            Result<P> result = snapshot();
            if (log != null) {
                log.progress(result);
            }
            observer.accept(result);
        }
    }

    private void refuteBound(double objective, String kind) {
        if (tolerances.contradicts(bound, objective)) {
            fail(Status.INVALID, "the bound " + bound + " lies above a " + kind + " plan's objective, " + objective);
        }
    }

    private Result<P> snapshot() {
        double objective =
                best == null ? Double.POSITIVE_INFINITY : best.verdict().objective();
        double proven = Math.min(objective, tolerances.trusted(Math.max(bound, simpleBound)));
        double grid = Math.min(objective, tolerances.trusted(gridBound));
        Status status = failure != null ? failure : status(proven, grid);
        Result.Bounds bounds = new Result.Bounds(status == Status.INFEASIBLE ? Double.NaN : proven, grid, tolerances);
        return new Result<>(
                status,
                best,
                partial,
                bounds,
                model,
                statistics,
                budget.elapsedSeconds(),
                Stream.of(message.isEmpty() ? caveat : message, ignorance)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n")));
    }

    private Status status(double proven, double grid) {
        if (best == null) {
            return switch (claim) {
                case NONE -> Status.UNKNOWN;
                case INFEASIBLE -> Status.INFEASIBLE;
                case GRID_INFEASIBLE -> Status.GRID_INFEASIBLE;
            };
        }
        if (tolerances.closes(best.earned(), proven)) {
            return Status.OPTIMAL;
        }
        return tolerances.closes(best.earned(), grid) ? Status.GRID_OPTIMAL : Status.FEASIBLE;
    }
}
