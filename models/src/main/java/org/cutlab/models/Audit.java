package org.cutlab.models;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Listener;
import org.cutlab.core.Verdict;
import org.cutlab.io.internal.Numbers;

/** Holds a model's solutions against the checker before their lengths are set anew, to say what is wrong with the model. */
final class Audit {
    /** The statistic that counts the solutions with a fault. The test kit reads it. */
    private static final String FAULTY = "faultySolutions";

    /** The share by which an engine's tolerances may let a solution pass a limit, or be cheaper than its plan. */
    private static final double ENGINE_NOISE = 1e-4;

    private final Instance instance;
    private final Listener<Plan> listener;
    private final double dearestStock;
    private int solutions;
    private int faulty;
    private int refused;
    private String fault = "";

    Audit(Instance instance, Listener<Plan> listener) {
        this.instance = instance;
        this.listener = listener;
        this.dearestStock = IntStream.range(0, instance.stocks().size())
                .mapToDouble(instance::stockCost)
                .max()
                .orElse(0);
    }

    /**
     * @param charged the model's objective. It may be above the plan's, as where a stock is paid for and left empty.
     * @param kept whether a plan came of the solution
     */
    void inspect(Plan solution, double charged, boolean kept) {
        solutions++;
        refused += kept ? 0 : 1;
        Verdict verdict = Checker.check(instance, solution);
        double noise = ENGINE_NOISE * (Math.abs(verdict.objective()) + instance.costOffset() + dearestStock);
        if (!verdict.valid() && !Checker.holdsWithin(instance, solution, ENGINE_NOISE)) {
            note(verdict.faults().get(0));
        } else if (charged < verdict.objective() - noise) {
            note("the model's objective is " + Numbers.brief(charged) + ", and the checker's "
                    + Numbers.brief(verdict.objective()));
        } else if (!kept && faulty == 0) {
            fault = verdict.valid()
                    ? "it passes a limit within the engine's tolerance"
                    : verdict.faults().get(0);
        }
    }

    private void note(String cause) {
        fault = cause;
        listener.statistic(FAULTY, ++faulty);
    }

    /** What the user should hear; empty if only noise was seen and some solution was a plan. */
    Optional<String> finding() {
        if (solutions > 0 && refused == solutions) {
            return Optional.of("the checker refused each of the model's solutions, " + solutions + " in all: " + fault);
        }
        return faulty == 0
                ? Optional.empty()
                : Optional.of("the checker found a fault in " + faulty + " of the model's " + solutions + " solutions: "
                        + fault);
    }
}
