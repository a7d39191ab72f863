package org.cutlab.experiments.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cutlab.core.Gaps;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.store.Task;

/**
 * An instance under one variant, with what all runs together know of it. What they do not know is NaN.
 *
 * @param label the instance's name, made unique where several share it
 * @param bound the best that stands, stored or from a run
 * @param best the lowest objective of any plan, stored or from a run
 * @param worst the highest from a run, which a run without a plan is charged in the penalised tables
 */
public record Case(
        InstanceRef instance,
        String label,
        String variant,
        Tolerances tolerances,
        double bound,
        double best,
        double worst,
        Known known,
        List<Observation> runs) {

    /** The claims of these runs must have been compared already. */
    static Case of(String label, Tolerances tolerances, double simpleBound, Known known, List<Observation> runs) {
        double[] objectives = runs.stream()
                .filter(Observation::hasPlan)
                .mapToDouble(Observation::objective)
                .toArray();
        double best = DoubleStream.concat(Arrays.stream(objectives), DoubleStream.of(known.objective()))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        double bound = DoubleStream.concat(
                        runs.stream().mapToDouble(Observation::bound), DoubleStream.of(known.bound()))
                .filter(Double::isFinite)
                .reduce(tolerances.trusted(simpleBound), Math::max);
        if (!Double.isNaN(best)) {
            double earned = DoubleStream.concat(
                            runs.stream().mapToDouble(Observation::earned), DoubleStream.of(known.earned()))
                    .filter(Double::isFinite)
                    .min()
                    .orElseThrow();
            bound = Math.min(bound, earned);
        } else if (runs.stream().anyMatch(run -> run.status() == Status.INFEASIBLE)) {
            bound = Double.NaN;
        }
        Task task = runs.get(0).task();
        return new Case(
                task.instance(),
                label,
                task.variant(),
                tolerances,
                bound,
                best,
                Arrays.stream(objectives).max().orElse(Double.NaN),
                known,
                runs);
    }

    public double cost(double objective) {
        return tolerances.cost(objective);
    }

    public double gap(double objective) {
        return tolerances.gap(objective, bound);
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
        return tolerances.closes(Math.max(objective, other), Math.min(objective, other));
    }

    public boolean isInfeasible() {
        return Double.isNaN(bound);
    }

    /** Of those whose plan is at hand. */
    public Optional<Observation> bestRun() {
        return runs.stream()
                .filter(run -> run.hasPlan() && !run.published())
                .min(Comparator.comparingDouble(Observation::earned));
    }
}
