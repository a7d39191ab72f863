package org.cutlab.experiments.internal.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.ExportingSolver;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.WarmStartSolver;

/** A solver that finds nothing beyond its start. */
public final class Replay implements CoilSolver, WarmStartSolver<Instance, Plan>, ExportingSolver<Instance, Plan> {
    private static final Parameter<Boolean> LINGER = Parameter.flag("linger", false, "Use all of the time.");
    private static final Parameter<Boolean> CRASH = Parameter.flag("crash", false, "Throw.");

    @Override
    public String name() {
        return "replay";
    }

    @Override
    public String description() {
        return "Returns its start";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LINGER, CRASH);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        return Outcome.reported();
    }

    @Override
    public Outcome<Plan> solveFrom(
            Plan start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        if (parameters.get(CRASH)) {
            throw new IllegalStateException("as asked");
        }
        while (parameters.get(LINGER) && !budget.isOver()) {
            LockSupport.parkNanos(1_000_000);
        }
        return Outcome.of(start);
    }

    @Override
    public byte[] export(Instance instance, Parameters parameters, String format) {
        return (format + " " + instance.variant().label() + " " + parameters).getBytes(StandardCharsets.UTF_8);
    }
}
