package org.cutlab.experiments.internal.study;

/**
 * A run as tables see it: beside its case, in the row of its solver. A figure that it lacks is NaN.
 *
 * @param solver the spec, made unique where it ran under several limits
 */
public record ScoredRun(Case of, Observation run, String solver) {
    public double gap() {
        return of.gap(run.objective());
    }

    public double thesisGap() {
        return of.thesisGap(run.objective());
    }

    public double penalisedGap() {
        return of.gap(of.penalised(run.objective()));
    }

    public double penalisedThesisGap() {
        return of.thesisGap(of.penalised(run.objective()));
    }

    /** A run without a plan is charged its time limit, unless there is no plan to find. */
    public double penalisedFirstPlanSeconds() {
        if (run.hasPlan() || of.isInfeasible()) {
            return run.measure(Measure.FIRST_PLAN_SECONDS);
        }
        return run.task().limits().seconds();
    }

    /**
     * The primal integral of Berthold (2013), in seconds, from 0 to the time limit. The integrand is 1 before the first plan,
     * and then (cost − best cost) / cost.
     */
    public double primalIntegral() {
        if (Double.isNaN(of.best()) || run.published()) {
            return Double.NaN;
        }
        double limit = run.task().limits().seconds();
        double integral = 0;
        double since = 0;
        double height = 1;
        for (Point point : run.trace()) {
            double until = Math.min(limit, point.seconds());
            integral += height * (until - since);
            since = until;
            double cost = of.cost(point.objective());
            height = cost <= of.cost(of.best()) ? 0 : 1 - of.cost(of.best()) / cost;
        }
        return integral + height * (limit - since);
    }

    public Column column() {
        return new Column(of.instance().group(), of.instance().size());
    }
}
