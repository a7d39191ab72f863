package org.cutlab.models.internal.mip;

import java.util.List;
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

/** Solves a {@link LevelMip} with SCIP. A subclass says how the items on a level are chosen. */
public abstract class LevelMipSolver
        implements CoilSolver, WarmStartSolver<Instance, Plan>, ExportingSolver<Instance, Plan> {
    private static final Parameter<Marriage> MARRIAGE =
            Parameter.choice("marriage", Marriage.TREATMENT, "how orders of different treatments are kept apart");
    private static final Parameter<Boolean> SYMMETRY = Parameter.flag("symmetry", true, "break symmetries");
    private static final double UNLIMITED_SECONDS = 1e9;

    /** Adds the variables and rules of one order on one level. */
    protected abstract Partitions partitions(Program program, Partitions.Place place, boolean symmetry);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MARRIAGE, SYMMETRY);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        LevelMip model = build(instance, parameters, budget);
        return search(instance, model, new Scip(model.program), budget, listener);
    }

    @Override
    public Outcome<Plan> solveFrom(
            Plan start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        LevelMip model = build(instance, parameters, budget);
        return search(instance, model, new Scip(model.program).startingFrom(model.encode(start)), budget, listener);
    }

    @Override
    public byte[] export(Instance instance, Parameters parameters, String format) {
        return build(instance, parameters, Budget.ofSeconds(UNLIMITED_SECONDS))
                .program
                .export(format);
    }

    LevelMip build(Instance instance, Parameters parameters, Budget budget) {
        Program program = new Program(budget);
        boolean symmetry = parameters.get(SYMMETRY);
        return new LevelMip(
                instance, program, place -> partitions(program, place, symmetry), parameters.get(MARRIAGE), symmetry);
    }

    private static Outcome<Plan> search(
            Instance instance, LevelMip model, Scip scip, Budget budget, Listener<Plan> listener) {
        listener.model(model.program.variables(), model.program.constraints());
        Scip.End end = scip.onDoubt(listener::caveat).solve(budget, (solution, bound) -> {
            LengthProgram.settle(instance, model.decode(solution), budget).ifPresent(listener::plan);
            listener.bound(bound);
        });
        return end == Scip.End.INFEASIBLE ? Outcome.infeasible() : Outcome.reported();
    }
}
