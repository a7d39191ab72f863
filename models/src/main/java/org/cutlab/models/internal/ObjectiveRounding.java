package org.cutlab.models.internal;

import java.util.Optional;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.core.Listener;
import org.cutlab.core.internal.ModelLanguage;
import org.cutlab.engines.internal.RoundingListener;
import org.cutlab.io.internal.Numbers;

/** Passes on what an engine reports, and warns if the engine's whole-number objective is too coarse for the instance's costs. */
public final class ObjectiveRounding implements Listener<Plan>, RoundingListener {
    /** Of the cost. Plans that differ by more than this are told apart in the tables, so an engine should tell them apart too. */
    private static final double HARMLESS_SHARE = 1e-3;

    private final Instance instance;
    private final Listener<Plan> listener;
    private double error;

    public ObjectiveRounding(Instance instance, Listener<Plan> listener) {
        this.instance = instance;
        this.listener = listener;
    }

    /** No plan is known beforehand, so the error is held against the least that one can cost. */
    public static Optional<String> warning(Instance instance, double error) {
        double leastCost = Math.max(0, AreaBound.of(instance.folded()) + instance.costOffset());
        return error > HARMLESS_SHARE * leastCost
                ? Optional.of("in whole numbers the objective is rounded by up to " + Numbers.brief(error)
                        + ", where a plan may cost as little as " + Numbers.brief(leastCost)
                        + ", so the engine may take a worse plan for the best")
                : Optional.empty();
    }

    /** The warning as the first line of a MiniZinc file, or nothing. */
    public static String comment(Instance instance, double error) {
        return warning(instance, error)
                .map(text -> ModelLanguage.WARNING + text + "\n")
                .orElse("");
    }

    /** Zero unless the engine has said otherwise. */
    public double error() {
        return error;
    }

    @Override
    public void objectiveRounded(double most) {
        error = most;
        warning(instance, most).ifPresent(listener::caveat);
    }

    @Override
    public void plan(Plan plan) {
        listener.plan(plan);
    }

    @Override
    public void bound(double bound) {
        listener.bound(bound);
    }

    @Override
    public void gridBound(double bound) {
        listener.gridBound(bound);
    }

    @Override
    public void model(long variables, long constraints) {
        listener.model(variables, constraints);
    }

    @Override
    public void caveat(String reason) {
        listener.caveat(reason);
    }

    @Override
    public void statistic(String name, double value) {
        listener.statistic(name, value);
    }

    @Override
    public void count(String name, double amount) {
        listener.count(name, amount);
    }

    @Override
    public boolean logs() {
        return listener.logs();
    }

    @Override
    public void log(String line) {
        listener.log(line);
    }
}
