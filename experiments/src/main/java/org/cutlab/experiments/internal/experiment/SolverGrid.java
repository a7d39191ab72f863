package org.cutlab.experiments.internal.experiment;

import java.util.Arrays;
import java.util.List;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameter;
import org.cutlab.core.Problem;
import org.cutlab.core.Registry;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;

/** Expands {@code name:a=x|y,b=*} into a spec for each combination. {@code *} stands for all of a parameter's choices. */
final class SolverGrid {
    private static final int MOST = 10_000;

    private SolverGrid() {}

    static <I, P> List<SolverSpec<I, P>> expand(Registry registry, Problem<I, P> problem, String line) {
        String[] sides = line.split(":", 2);
        if (sides[0].contains("=")) {
            throw new InputException("'" + line + "' names no solver; put a spec with commas in quotes");
        }
        Solver<I, P> solver = registry.solver(problem, sides[0]).solver();
        List<String> combinations = List.of("");
        for (String pair : sides.length < 2 ? new String[0] : sides[1].split(",", -1)) {
            List<String> choices = choices(solver, pair);
            if ((long) combinations.size() * choices.size() > MOST) {
                throw new InputException("solver " + solver.name() + ": more than " + MOST + " combinations");
            }
            combinations = combinations.stream()
                    .flatMap(start -> choices.stream().map(choice -> start.isEmpty() ? choice : start + "," + choice))
                    .toList();
        }
        return combinations.stream().map(text -> SolverSpec.of(solver, text)).toList();
    }

    private static List<String> choices(Solver<?, ?> solver, String pair) {
        String[] sides = pair.split("=", 2);
        if (sides.length < 2) {
            return List.of(pair);
        }
        String key = sides[0].strip();
        String values = sides[1].strip();
        for (Parameter<?> parameter : solver.parameters()) {
            if (values.equals("*") && parameter.name().equals(key)) {
                values = parameter.usualValues();
                if (values.contains(" ")) {
                    throw new InputException("solver " + solver.name() + ": " + key + " is " + values
                            + ", so list its values, as in " + key + "=1|2");
                }
            }
        }
        return Arrays.stream(values.split("\\|", -1))
                .map(value -> key + "=" + value)
                .toList();
    }
}
