package org.cutlab.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a solver returns. Plans and bounds that it gave the listener count as well, so it need not repeat them. Optimality
 * is never claimed: it follows from a bound that meets a checked plan.
 */
public final class Outcome<P> {
    enum Claim {
        NONE,
        INFEASIBLE,
        GRID_INFEASIBLE
    }

    record Partial<P>(P plan, String reason) {}

    final @Nullable P plan;
    final double bound;
    final Claim claim;
    final @Nullable Partial<P> partial;

    private Outcome(@Nullable P plan, double bound, Claim claim) {
        this(plan, bound, claim, null);
    }

    private Outcome(@Nullable P plan, double bound, Claim claim, @Nullable Partial<P> partial) {
        this.partial = partial;
        this.plan = plan;
        this.bound = bound;
        this.claim = claim;
    }

    /** Nothing beyond what the listener was told. */
    public static <P> Outcome<P> reported() {
        return new Outcome<>(null, Double.NEGATIVE_INFINITY, Claim.NONE);
    }

    public static <P> Outcome<P> of(P plan) {
        return new Outcome<>(plan, Double.NEGATIVE_INFINITY, Claim.NONE);
    }

    /** The instance is proven to have no plan. */
    public static <P> Outcome<P> infeasible() {
        return new Outcome<>(null, Double.NEGATIVE_INFINITY, Claim.INFEASIBLE);
    }

    /** The instance is proven to have no plan on the solver's grid. */
    public static <P> Outcome<P> gridInfeasible() {
        return new Outcome<>(null, Double.NEGATIVE_INFINITY, Claim.GRID_INFEASIBLE);
    }

    /** The plan that it holds, unchecked, for a solver that runs another. */
    public Optional<P> plan() {
        return Optional.ofNullable(plan);
    }

    /** Adds a lower bound that is proven for the instance as given. */
    public Outcome<P> withBound(double provenBound) {
        return new Outcome<>(plan, provenBound, claim, partial);
    }

    /** Adds a plan that meets only part of the demand. It is kept if the run has no other, and has no objective. */
    public Outcome<P> withPartial(P partialPlan, String reason) {
        return new Outcome<>(plan, bound, claim, new Partial<>(partialPlan, reason));
    }
}
