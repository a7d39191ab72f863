package org.cutlab.benchmarks.claims;

import java.util.OptionalDouble;
import java.util.Random;
import org.cutlab.core.Gaps;

/** A kind of trial. */
interface Family {
    /** The name in the campaign's table. */
    String label();

    Trial draw(Random random);

    /** The optimum by brute force, which is +∞ without a plan; empty where that is out of reach. */
    default OptionalDouble optimum(Object instance) {
        return OptionalDouble.empty();
    }

    /** By how much a claim may pass a plan of this objective before that is a fault: the share of the cost that optimality allows. */
    default double allowance(Object instance, double objective) {
        return Gaps.OPTIMAL_PERCENT / 100 * objective;
    }

    /** By how much the objectives of two equally good plans may differ. No claim is excused by it. */
    default double spread(Object instance, double objective) {
        return allowance(instance, objective);
    }

    /** Whether a valid plan needs the checker's allowance. */
    default boolean leans(Object instance, Object plan) {
        return false;
    }
}
