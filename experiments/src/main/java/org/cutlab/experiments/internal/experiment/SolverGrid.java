package org.cutlab.experiments.internal.experiment;

import java.util.Arrays;
import java.util.List;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameter;
import org.cutlab.core.Problem;
import org.cutlab.core.Registry;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;

/**
 * Expands {@code name:a=x|y,b=*} into a spec for each combination. {@code *} stands for all of a parameter's choices. An inner solver,
 * as in {@code lns:on=cp-co|cp-st:search=*}, may be several, and each is expanded with the parameters that follow.
 */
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
        String rest = sides.length < 2 ? null : sides[1];
        while (rest != null) {
            boolean nested = namesSolver(solver, rest);
            String[] pairs = rest.split(",", nested ? 1 : 2);
            rest = pairs.length < 2 ? null : pairs[1];
            List<String> choices = nested ? inner(registry, problem, pairs[0]) : choices(solver, pairs[0]);
            if ((long) combinations.size() * choices.size() > MOST) {
                throw new InputException("solver " + solver.name() + ": more than " + MOST + " combinations");
            }
            combinations = combinations.stream()
                    .flatMap(start -> choices.stream().map(choice -> start.isEmpty() ? choice : start + "," + choice))
                    .toList();
        }
        return combinations.stream()
                .map(text -> registry.solver(problem, solver.name() + ":" + text))
                .toList();
    }

    private static boolean namesSolver(Solver<?, ?> solver, String pairs) {
        String[] sides = pairs.split("=", 2);
        return sides.length == 2
                && solver.parameters().stream()
                        .anyMatch(parameter ->
                                parameter.isSolver() && parameter.name().equals(sides[0].strip()));
    }

    private static List<String> inner(Registry registry, Problem<?, ?> problem, String pair) {
        String[] sides = pair.split("=", 2);
        String[] spec = sides[1].split(":", 2);
        if (spec[0].contains(",")) {
            return List.of(pair); // The solver's own parsing says what is wrong.
        }
        return Arrays.stream(spec[0].split("\\|", -1))
                .flatMap(name -> expand(registry, problem, spec.length < 2 ? name : name + ":" + spec[1]).stream())
                .map(choice -> sides[0] + "=" + choice)
                .toList();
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
