package org.cutlab.core;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutlab.core.internal.Tolerances;
import org.jspecify.annotations.Nullable;

/** A run's checked plan, proven bounds and measurements, at its end or at some moment before. */
public final class Result<P> {
    record Incumbent<P>(P plan, Verdict verdict, double firstSeconds, double bestSeconds) {
        double earned() {
            return Tolerances.earned(verdict);
        }

        /** In the form for the shop floor, unless that changes the objective, which is the solver's alone. */
        <I> Incumbent<P> arranged(Problem<I, P> problem, I instance, Tolerances tolerances) {
            P arranged = problem.shopFloor().arranged(instance, plan);
            Verdict anew = arranged.equals(plan) ? verdict : problem.check(instance, arranged);
            return anew.valid() && tolerances.isNoise(anew.objective() - verdict.objective(), verdict.objective())
                    ? new Incumbent<>(
                            arranged,
                            new Verdict(verdict.objective(), anew.faults(), anew.parts()),
                            firstSeconds,
                            bestSeconds)
                    : this;
        }
    }

    record ModelSize(long variables, long constraints, double buildSeconds) {}

    record Bounds(double proven, double grid, Tolerances tolerances) {}

    private final Status status;
    private final Optional<Incumbent<P>> incumbent;
    private final Optional<P> partial;
    private final Bounds bounds;
    private final Optional<ModelSize> model;
    private final Map<String, Double> statistics;
    private final double seconds;
    private final String message;

    Result(
            Status status,
            @Nullable Incumbent<P> incumbent,
            @Nullable P partial,
            Bounds bounds,
            @Nullable ModelSize model,
            Map<String, Double> statistics,
            double seconds,
            String message) {
        this.status = status;
        this.incumbent = Optional.ofNullable(incumbent);
        this.partial = Optional.ofNullable(partial);
        this.bounds = bounds;
        this.model = Optional.ofNullable(model);
        this.statistics = Collections.unmodifiableMap(new TreeMap<>(statistics));
        this.seconds = seconds;
        this.message = message;
    }

    public Status status() {
        return status;
    }

    /** The cause of a failure or of infeasibility, or why the solver withholds a claim; otherwise empty. */
    public String message() {
        return message;
    }

    public Optional<P> plan() {
        return incumbent.map(Incumbent::plan);
    }

    /** In a run without a plan, one that meets part of the demand and every other rule. The message says why. */
    public Optional<P> partialPlan() {
        return partial;
    }

    public Optional<Verdict> verdict() {
        return incumbent.map(Incumbent::verdict);
    }

    public Optional<Double> objective() {
        return verdict().map(Verdict::objective);
    }

    public Optional<Double> cost() {
        return objective().map(bounds.tolerances()::cost);
    }

    /** The better of the solver's bound and the problem's simple one. Empty when the instance has no plan. */
    public Optional<Double> bound() {
        return Optional.of(bounds.proven()).filter(Double::isFinite);
    }

    /** A bound that holds only for sizes on the solver's grid. */
    public Optional<Double> gridBound() {
        return Optional.of(bounds.grid()).filter(Double::isFinite);
    }

    /** See {@link Gaps#gap}. */
    public Optional<Double> gap() {
        return objective()
                .flatMap(objective -> bound().map(bound -> bounds.tolerances().gap(objective, bound)));
    }

    /** See {@link Gaps#thesisGap}. */
    public Optional<Double> thesisGap() {
        return objective().flatMap(objective -> bound().map(bound -> Gaps.thesisGap(objective, bound)));
    }

    /** Wall time since the budget began, like all times here. */
    public double seconds() {
        return seconds;
    }

    public Optional<Double> firstPlanSeconds() {
        return incumbent.map(Incumbent::firstSeconds);
    }

    public Optional<Double> bestPlanSeconds() {
        return incumbent.map(Incumbent::bestSeconds);
    }

    public Optional<Double> buildSeconds() {
        return model.map(ModelSize::buildSeconds);
    }

    public Optional<Long> variables() {
        return model.map(ModelSize::variables);
    }

    public Optional<Long> constraints() {
        return model.map(ModelSize::constraints);
    }

    /** The solver's own figures by name, such as {@code nodes}. */
    public Map<String, Double> statistics() {
        return statistics;
    }
}
