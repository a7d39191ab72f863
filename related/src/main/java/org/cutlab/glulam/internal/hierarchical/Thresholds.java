package org.cutlab.glulam.internal.hierarchical;

import java.util.List;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;

/** The thresholds that Ackermann and Diessel (2020) leave open in section 5.1. */
record Thresholds(int pairSteps, int tripleSteps, int combinable, int partitions) {
    private static final Parameter<Integer> PAIRS = Parameter.integer(
            "pairSteps", 8, 0, 1_000_000, "two orders are combined if each fits so many steps; 0 for never");
    private static final Parameter<Integer> TRIPLES = Parameter.integer(
            "tripleSteps",
            4,
            0,
            1_000_000,
            "two orders that each fit so many steps may take a third between them; 0 for never");
    private static final Parameter<Integer> COMBINABLE =
            Parameter.integer("combinable", 40, 2, 1000, "a customer's orders are combined within batches of so many");
    private static final Parameter<Integer> PARTITIONS = Parameter.integer(
            "partitions", 200, 1, 1_000_000, "the most numbers of layers that are tried for an order");

    static final List<Parameter<?>> PARAMETERS = List.of(PAIRS, TRIPLES, COMBINABLE, PARTITIONS);

    static Thresholds of(Parameters parameters) {
        return new Thresholds(
                parameters.get(PAIRS), parameters.get(TRIPLES), parameters.get(COMBINABLE), parameters.get(PARTITIONS));
    }
}
