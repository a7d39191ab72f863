package org.cutlab.core.internal;

import org.cutlab.core.Gaps;
import org.cutlab.core.Problem;
import org.cutlab.core.Verdict;

/**
 * How the objectives and bounds of one instance are compared. A tolerance is a share of the cost. Beyond that only rounding is
 * forgiven, which grows with the objective's constant part, and only while it stays well below the cheapest thing that a plan can use.
 * Where it does not, doubles cannot tell plans apart: bounds are lowered by it, and it counts as a gap.
 *
 * @param costOffset the cost less the objective
 * @param leastPrice the least that a plan pays for a stock that is not free; +∞ if all are
 * @param whole whether objectives and bounds are whole numbers without any rounding, so that they get no tolerance at all
 */
public record Tolerances(double costOffset, double leastPrice, boolean whole) {
    /** Implemented by a problem that knows more of its costs than their offset. */
    public interface Source<I> {
        Tolerances tolerances(I instance);
    }

    /** The part of a {@link Verdict} that tells what a plan gains by passing limits within the checker's allowance. */
    public static final String UNEARNED = "unearned reward";

    private static final double SHARE = Gaps.OPTIMAL_PERCENT / 100;

    /** A term of an objective or of a bound takes about four roundings, and a gap has both. This is twice that. */
    private static final int ULPS = 16;

    /** The most by which writing a length to twelve digits changes it, and so the reward for its area. */
    private static final double TIDYING = 5e-12;

    /** The share of a price that rounding may reach. With that much off both a plan and a bound, half of the price still shows. */
    private static final double RESOLUTION = 0.25;

    /** A gap below this share of the cost is given as zero. */
    private static final double NEGLIGIBLE = 1e-10;

    public static <I> Tolerances of(Problem<I, ?> problem, I instance) {
        if (problem instanceof Source<?>) {
            @SuppressWarnings("unchecked") // A problem is a source for its own instances.
            Source<I> source = (Source<I>) problem;
            return source.tolerances(instance);
        }
        return of(problem.costOffset(instance));
    }

    /** For unknown prices, which are taken to be at least 1. */
    public static Tolerances of(double costOffset) {
        return new Tolerances(costOffset, 1, false);
    }

    /** The objective by which a plan is ranked and held against claims. Those are for the rules without the checker's allowance. */
    public static double earned(Verdict verdict) {
        return verdict.objective() + unearned(verdict);
    }

    private static double unearned(Verdict verdict) {
        return verdict.parts().getOrDefault(UNEARNED, 0.0);
    }

    /** Whether the first plan is the better. Of two that earn about the same, it is the one that leans less on the allowance. */
    public boolean improves(Verdict plan, Verdict other) {
        double gain = earned(other) - earned(plan);
        boolean leaningDecides = unearned(plan) != unearned(other) && overlooks(gain, earned(other));
        return leaningDecides ? unearned(plan) < unearned(other) : gain > 0;
    }

    /** Never negative, and zero where only noise is left. */
    public double cost(double objective) {
        double cost = objective + costOffset;
        return cost <= noise(objective) ? 0 : cost;
    }

    /** In percent of the bound's cost. */
    public double gap(double objective, double bound) {
        double excess = excess(objective, bound);
        double base = Math.max(0, bound + costOffset);
        return excess <= NEGLIGIBLE * base ? 0 : 100 * excess / base;
    }

    /** Whether the bound makes a plan of this objective optimal. */
    public boolean closes(double objective, double bound) {
        return excess(objective, bound) <= share(bound);
    }

    /** Whether a bound lies above a checked plan's objective by more than its {@link #slack}. */
    public boolean contradicts(double bound, double objective) {
        return bound > objective + slack(objective);
    }

    /** The most by which another honest account of the same plan may differ from this objective. */
    public double slack(double objective) {
        return share(objective) + Math.max(rounding(objective), Math.min(tidying(), RESOLUTION * leastPrice));
    }

    /** Whether a change of the objective is too small to tell an optimal plan from another. */
    public boolean overlooks(double change, double objective) {
        return Math.abs(change) <= Math.max(share(objective), inexactness(objective));
    }

    /** Whether two sums of the same terms may differ by this much. */
    public boolean isNoise(double change, double objective) {
        return Math.abs(change) <= Math.max(whole ? 0 : NEGLIGIBLE * (objective + costOffset), inexactness(objective));
    }

    /** Whether lengths may be written to twelve digits with no harm to a claim. */
    public boolean forgivesTidying() {
        return tidying() <= SHARE * leastPrice;
    }

    /** What is left of a computed bound where its rounding could be worth a stock. */
    public double trusted(double bound) {
        return Double.isFinite(bound) && !resolves(bound) ? bound - rounding(bound) : bound;
    }

    private double excess(double objective, double bound) {
        double excess = objective - bound;
        if (!resolves(objective)) {
            return Math.max(excess, rounding(objective));
        }
        return excess <= noise(objective) ? 0 : excess;
    }

    private double share(double objective) {
        return whole ? 0 : SHARE * Math.max(0, objective + costOffset);
    }

    private boolean resolves(double objective) {
        return rounding(objective) <= RESOLUTION * leastPrice;
    }

    private double noise(double objective) {
        return Double.isFinite(objective) && resolves(objective) ? inexactness(objective) : 0;
    }

    /** What rounding and tidying do to an objective, whether or not a claim may forgive it. */
    private double inexactness(double objective) {
        return Math.max(rounding(objective), Math.min(tidying(), SHARE * leastPrice));
    }

    private double rounding(double objective) {
        return whole ? 0 : ULPS * Math.ulp(Math.max(Math.abs(objective), costOffset));
    }

    private double tidying() {
        return whole ? 0 : TIDYING * costOffset;
    }
}
