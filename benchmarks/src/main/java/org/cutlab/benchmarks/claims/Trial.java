package org.cutlab.benchmarks.claims;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * An instance, a twin that must have the same optimum, and the solvers to run on both. Instances are kept as the content of their
 * files, so that a failure can be shrunk and saved whatever its problem.
 *
 * @param known the objective of a plan that was built with the instance; +∞ if there is none
 */
record Trial(Family family, ObjectNode instance, String variant, Twin twin, List<Entrant> entrants, double known) {
    /** A solver and its budget. */
    record Entrant(String spec, double seconds, int threads) {}

    Trial with(ObjectNode other) {
        return new Trial(family, other, variant, twin, entrants, Double.POSITIVE_INFINITY);
    }

    Trial with(List<Entrant> others) {
        return new Trial(family, instance, variant, twin, others, known);
    }
}
