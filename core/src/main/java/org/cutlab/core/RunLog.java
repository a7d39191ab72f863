package org.cutlab.core;

import java.util.function.Consumer;
import org.cutlab.io.internal.Numbers;

/** Words a run's progress for its log, at most ten times a second. */
final class RunLog {
    private static final double PAUSE_SECONDS = 0.1;

    private final Consumer<String> lines;
    private double lastSeconds = Double.NEGATIVE_INFINITY;
    private boolean hadPlan;

    RunLog(Consumer<String> lines) {
        this.lines = lines;
    }

    void line(String line) {
        lines.accept(line);
    }

    void progress(Result<?> result) {
        if (result.seconds() >= lastSeconds + PAUSE_SECONDS
                || (!hadPlan && result.plan().isPresent())) {
            lastSeconds = result.seconds();
            hadPlan = result.plan().isPresent();
            line(figures(result));
        }
    }

    void end(Result<?> result) {
        StringBuilder last =
                new StringBuilder(figures(result) + ", " + result.status().label());
        result.statistics()
                .forEach((name, value) ->
                        last.append(", ").append(name).append(' ').append(Numbers.plain(value)));
        line(last.toString());
    }

    private static String figures(Result<?> result) {
        return "[" + Numbers.fixed(result.seconds(), 2) + " s] plan "
                + result.objective().map(Numbers::amount).orElse("-") + ", bound "
                + result.bound().map(Numbers::amount).orElse("-");
    }
}
