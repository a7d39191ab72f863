package org.cutlab.benchmarks.claims;

import java.util.OptionalDouble;
import java.util.Random;

/** A kind of trial. */
interface Family {
    /** The name in the campaign's table. */
    String label();

    Trial draw(Random random);

    /** The optimum by brute force, which is +∞ without a plan; empty where that is out of reach. */
    default OptionalDouble optimum(Object instance) {
        return OptionalDouble.empty();
    }

    /** Whether a valid plan needs the checker's allowance. */
    default boolean leans(Object instance, Object plan) {
        return false;
    }
}
