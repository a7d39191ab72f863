package org.cutlab.woodboard.internal.svc;

import java.util.List;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;

/** The parameters of the sequential value correction heuristic. */
public record Settings(int iterations, double rho, boolean perArea, int breadth) {
    private static final Parameter<Integer> ITERATIONS = Parameter.integer(
            "iterations", 1000, 1, 1_000_000_000, "N, the plans that each call of the heuristic builds");
    private static final Parameter<Double> RHO =
            Parameter.decimal("rho", 1.15, 1, 100, "the spread of the random weights in price corrections");
    private static final Parameter<String> SELECT = Parameter.choice(
            "select",
            List.of("ratio", "value"),
            "take the pattern with the highest price per board area, or as in the paper the highest price");
    private static final Parameter<Integer> BREADTH = Parameter.integer(
            "breadth",
            64,
            8,
            10_000,
            "the most section widths that one pattern tries, and about the most parts for each");

    public static final List<Parameter<?>> PARAMETERS = List.of(ITERATIONS, RHO, SELECT, BREADTH);

    public static Settings of(Parameters parameters) {
        return new Settings(
                parameters.get(ITERATIONS),
                parameters.get(RHO),
                parameters.get(SELECT).equals("ratio"),
                parameters.get(BREADTH));
    }
}
