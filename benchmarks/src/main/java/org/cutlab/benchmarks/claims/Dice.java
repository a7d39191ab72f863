package org.cutlab.benchmarks.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.cutlab.core.Solver;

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

    /** The solver's spec, with a random value for each parameter that is a choice among words. */
    String spec(Solver<?, ?> solver) {
        String choices = solver.parameters().stream()
                .filter(parameter -> parameter.values().contains("|"))
                .map(parameter -> parameter.name() + "="
                        + among(List.of(parameter.values().split("\\|", -1))))
                .collect(Collectors.joining(","));
        return choices.isEmpty() ? solver.name() : solver.name() + ":" + choices;
    }
}
