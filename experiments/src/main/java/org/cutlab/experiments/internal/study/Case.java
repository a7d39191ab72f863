package org.cutlab.experiments.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.Gaps;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.store.Task;

/**
 * An instance under one variant, with what all runs together know of it. What they do not know is NaN.
 *
 * @param label the instance's name, made unique where several share it
 * @param bound the best that stands
 * @param best the lowest objective of any plan
 * @param worst the highest, which a run without a plan is charged in the penalised tables
 */
public record Case(
        InstanceRef instance,
        String label,
        String variant,
        double costOffset,
        double bound,
        double best,
        double worst,
        List<Observation> runs) {

    /** The claims of these runs must have been compared already. */
    static Case of(String label, double costOffset, double simpleBound, List<Observation> runs) {
        double[] objectives = runs.stream()
                .filter(Observation::hasPlan)
                .mapToDouble(Observation::objective)
                .sorted()
                .toArray();
        double bound = runs.stream()
                .mapToDouble(Observation::bound)
                .filter(Double::isFinite)
                .reduce(simpleBound, Math::max);
        Task task = runs.get(0).task();
        if (objectives.length == 0) {
            boolean infeasible = runs.stream().anyMatch(run -> run.status() == Status.INFEASIBLE);
            return new Case(
                    task.instance(),
                    label,
                    task.variant(),
                    costOffset,
                    infeasible ? Double.NaN : bound,
                    Double.NaN,
                    Double.NaN,
                    runs);
        }
        return new Case(
                task.instance(),
                label,
                task.variant(),
                costOffset,
                Math.min(bound, objectives[0]),
                objectives[0],
                objectives[objectives.length - 1],
                runs);
    }

    public double cost(double objective) {
        return Math.max(0, objective + costOffset);
    }

    public double gap(double objective) {
        return Gaps.gap(objective, bound, costOffset);
    }

    public double thesisGap(double objective) {
        return Gaps.thesisGap(objective, bound);
    }

    /** The objective, or without one the worst that any run found. */
    public double penalised(double objective) {
        return Double.isNaN(objective) ? worst : objective;
    }

    /** Whether two objectives differ by no more than a plan may from its bound and be optimal. */
    public boolean same(double objective, double other) {
        return Gaps.gap(Math.max(objective, other), Math.min(objective, other), costOffset) <= Gaps.OPTIMAL_PERCENT;
    }

    public boolean isInfeasible() {
        return Double.isNaN(bound);
    }

    public Optional<Observation> bestRun() {
        return runs.stream().filter(Observation::hasPlan).min(Comparator.comparingDouble(Observation::objective));
    }
}
