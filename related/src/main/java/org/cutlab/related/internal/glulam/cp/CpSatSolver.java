package org.cutlab.related.internal.glulam.cp;

import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.core.Solver;
import org.cutlab.models.internal.cpsat.CpSat;
import org.cutlab.related.internal.glulam.Glulam;
import org.cutlab.related.internal.glulam.Instance;
import org.cutlab.related.internal.glulam.Plan;

/** Solves {@link PressModel}. */
public final class CpSatSolver implements Solver<Instance, Plan> {
    private static final int MOST_PIECES = 200;

    @Override
    public String name() {
        return "glulam-cp";
    }

    @Override
    public String description() {
        return "An exact CP-SAT model, for instances of about ten pieces";
    }

    @Override
    public Class<Glulam> problem() {
        return Glulam.class;
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        int pieces = instance.orders().stream()
                .mapToInt(order -> order.pieces().size())
                .sum();
        if (pieces > MOST_PIECES) {
            throw new InputException(name() + " takes up to " + MOST_PIECES + " pieces, and " + instance.name()
                    + " has " + pieces + "; use hierarchical");
        }
        PressModel press = new PressModel(instance, pieces);
        CpSat.reportSize(press.model, listener);
        listener.bound(
                press.fillingBound(CpSat.minimise(press.model, budget, value -> listener.plan(press.plan(value)))));
        return Outcome.reported();
    }
}
