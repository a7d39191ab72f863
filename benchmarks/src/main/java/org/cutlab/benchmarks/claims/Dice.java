package org.cutlab.benchmarks.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutlab.core.RuleBasedSolver;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;

/** Random choices. */
record Dice(Random random) {
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    double among(double... values) {
        return values[random.nextInt(values.length)];
    }

    <T> T among(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    <T> List<T> some(List<T> values, int count) {
        List<T> shuffled = new ArrayList<>(values);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(count, shuffled.size()));
    }

    BigDecimal powerOfTen(int least, int most) {
        return BigDecimal.ONE.scaleByPowerOfTen(between(least, most));
    }

    /** The solver's spec, with a random value for each parameter that is a choice among words, and now and then a rule left out. */
    String spec(Solver<?, ?> solver) {
        Map<String, String> choices = new TreeMap<>();
        solver.parameters().stream()
                .filter(parameter -> parameter.usualValues().contains("|"))
                .forEach(parameter -> choices.put(
                        parameter.name(), among(List.of(parameter.usualValues().split("\\|", -1)))));
        if (choices.containsKey("engine") && !solver.name().equals("cp-sr") && oneIn(5)) {
            choices.put("engine", "scip");
        }
        if (!"choco".equals(choices.get("engine"))) {
            choices.remove("search");
        }
        if (solver instanceof RuleBasedSolver<?, ?> model && oneIn(3)) {
            choices.put(
                    "without",
                    among(model.rules(SolverSpec.of(model, "").parameters()).stream()
                                    .filter(rule -> !rule.kind().equals("defining"))
                                    .toList())
                            .id());
        }
        return choices.isEmpty()
                ? solver.name()
                : choices.entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(",", solver.name() + ":", ""));
    }
}
