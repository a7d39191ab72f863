package org.cutlab.experiments.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutlab.core.Gaps;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Numbers;

/** Holds each claim about one instance and variant against the best checked plan of any run. */
final class Contradictions {
    private Contradictions() {}

    /** The runs, with those discredited whose claims are false. */
    static List<Observation> settle(List<Observation> runs, double costOffset, Consumer<Finding> findings) {
        Optional<Observation> best =
                runs.stream().filter(Observation::hasPlan).min(Comparator.comparingDouble(Observation::objective));
        List<Observation> settled = new ArrayList<>();
        for (Observation run : runs) {
            Optional<String> reason = best.flatMap(witness -> refutation(run, witness, costOffset));
            reason.ifPresent(text -> findings.accept(new Finding(
                    run.task() + ": " + text,
                    List.of(run.task(), best.orElseThrow().task()))));
            settled.add(reason.map(run::discredited).orElse(run));
        }
        return settled;
    }

    private static Optional<String> refutation(Observation run, Observation witness, double costOffset) {
        String other =
                witness.task().solver().spec() + " (seed " + witness.task().seed() + ")";
        String plan = Numbers.plain(witness.objective());
        if (run.status() == Status.INFEASIBLE) {
            return Optional.of("claims that there is no plan, but " + other + " has one with objective " + plan);
        }
        if (!Gaps.contradicts(run.bound(), witness.objective(), costOffset)) {
            return Optional.empty();
        }
        if (run.status() == Status.OPTIMAL) {
            return Optional.of("claims the optimum " + Numbers.plain(run.objective()) + ", but " + other
                    + (witness.status() == Status.OPTIMAL
                            ? " has a different optimum, "
                            : " has a plan with objective ")
                    + plan);
        }
        return Optional.of("claims the bound " + Numbers.plain(run.bound()) + ", but " + other
                + " has a plan with objective " + plan);
    }
}
