package org.cutlab.experiments.internal.tables;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.Gaps;
import org.cutlab.experiments.internal.study.Case;
import org.cutlab.experiments.internal.study.ScoredRun;

/**
 * How one solver did on one instance, over its seeds. A run without a plan loses to any run with one.
 *
 * @param planless the share of the runs that have no plan
 * @param gap the mean over the others; NaN if there are none
 */
public record Standing(double planless, double gap) {
    /** By the instance's hash. Instances that are proven to have no plan are left out. */
    public static Map<String, Standing> byInstance(List<ScoredRun> runs) {
        return runs.stream()
                .filter(run -> !run.of().isInfeasible())
                .collect(Collectors.groupingBy(
                        run -> run.of().instance().hash(),
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), Standing::of)));
    }

    /** The two standings on each instance that both solvers have run. */
    public static List<List<Standing>> paired(Map<String, Standing> first, Map<String, Standing> second) {
        return first.entrySet().stream()
                .flatMap(
                        own -> Stream.ofNullable(second.get(own.getKey())).map(other -> List.of(own.getValue(), other)))
                .toList();
    }

    private static Standing of(List<ScoredRun> runs) {
        return new Standing(
                (double) runs.stream().filter(run -> !run.run().hasPlan()).count() / runs.size(),
                Statistics.mean(runs.stream().mapToDouble(Standing::gap)));
    }

    /** Over a bound of no cost every gap is infinite, so the best plan stands in for it. */
    private static double gap(ScoredRun run) {
        Case of = run.of();
        return of.cost(of.bound()) > 0
                ? run.gap()
                : of.tolerances().gap(run.run().objective(), of.best());
    }

    /** Positive if this is the worse, and 0 for a tie. A difference in plans found is larger than any in gaps. */
    double minus(Standing other) {
        if (planless != other.planless) {
            return (3 + Math.abs(planless - other.planless))
                    / 4
                    * Math.copySign(Double.MAX_VALUE, planless - other.planless);
        }
        if (planless == 1 || gap == other.gap || Math.abs(gap - other.gap) <= Gaps.OPTIMAL_PERCENT) {
            return 0;
        }
        // Rounding noise must not set equal differences apart.
        return Math.max(
                -Double.MAX_VALUE / 2, Math.min(Double.MAX_VALUE / 2, Math.rint((gap - other.gap) * 1e9) / 1e9));
    }
}
