package org.cutlab.experiments.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.Numbers;

/** Holds each claim about one instance and variant against the best checked plan, of any run or from the store. */
final class Contradictions {
    private record Witness(String name, double objective, boolean optimal, List<Task> runs) {
        static Witness of(Observation run) {
            return new Witness(
                    run.task().solver().spec() + " (seed " + run.task().seed() + ")",
                    run.earned(),
                    run.status() == Status.OPTIMAL,
                    List.of(run.task()));
        }
    }

    private Contradictions() {}

    /** The runs, with those discredited whose claims are false. */
    static List<Observation> settle(
            List<Observation> runs, Known known, Tolerances tolerances, Consumer<Finding> findings) {
        Optional<Witness> best = Stream.concat(
                        runs.stream().map(Witness::of),
                        Stream.of(new Witness("the best known result", known.earned(), false, List.of())))
                .filter(witness -> !Double.isNaN(witness.objective()))
                .min(Comparator.comparingDouble(Witness::objective));
        List<Observation> settled = new ArrayList<>();
        for (Observation run : runs) {
            Optional<String> reason = best.flatMap(witness -> refutation(run, witness, tolerances));
            reason.ifPresent(text -> findings.accept(new Finding(
                    run.task() + ": " + text,
                    Stream.concat(Stream.of(run.task()), best.orElseThrow().runs().stream())
                            .toList())));
            settled.add(reason.map(run::discredited).orElse(run));
        }
        return settled;
    }

    private static Optional<String> refutation(Observation run, Witness witness, Tolerances tolerances) {
        String other = witness.name();
        String plan = Numbers.plain(witness.objective());
        if (run.status() == Status.INFEASIBLE) {
            return Optional.of("claims that there is no plan, but " + other + " has one with objective " + plan);
        }
        if (!tolerances.contradicts(run.bound(), witness.objective())) {
            return Optional.empty();
        }
        if (run.status() == Status.OPTIMAL) {
            return Optional.of("claims the optimum " + Numbers.plain(run.objective()) + ", but " + other
                    + (witness.optimal() ? " has a different optimum, " : " has a plan with objective ") + plan);
        }
        return Optional.of("claims the bound " + Numbers.plain(run.bound()) + ", but " + other
                + " has a plan with objective " + plan);
    }
}
