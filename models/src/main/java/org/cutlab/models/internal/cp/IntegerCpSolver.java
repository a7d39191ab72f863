package org.cutlab.models.internal.cp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.ExportingSolver;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.models.internal.cpsat.CpSat;
import org.cutlab.models.internal.grid.Engine;
import org.cutlab.models.internal.grid.Grid;
import org.cutlab.models.internal.slots.Slots;

/** Solves an integer CP model on either engine. A subclass says how items are put on levels. */
public abstract class IntegerCpSolver implements CoilSolver, ExportingSolver<Instance, Plan> {
    private static final Parameter<Boolean> SYMMETRY = Parameter.flag("symmetry", true, "break symmetries");

    /** Adds the model's own variables and rules. It calls {@link Frame#useStocks}, and {@link Frame#deliver} for each order. */
    protected abstract <V> Items<V> place(Frame<V> frame);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Engine.PARAMETER, Grid.PRECISION, SYMMETRY);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Grid grid = Grid.of(instance, parameters);
        if (grid.hasUnreachableOrder()) {
            return grid.infeasible();
        }
        Modeller<?> cp = switch (parameters.get(Engine.PARAMETER)) {
            case CHOCO -> new ChocoModeller(budget);
            case CPSAT -> new SatModeller(budget);
        };
        double bound = search(new Frame<>(cp, grid, new Slots(instance), parameters.get(SYMMETRY)), listener);
        if (bound == Double.POSITIVE_INFINITY) {
            return grid.infeasible();
        }
        grid.reportBound(listener, bound);
        return Outcome.reported();
    }

    private <V> double search(Frame<V> frame, Listener<Plan> listener) {
        if (frame.levels.isEmpty() || IntStream.range(0, frame.orders()).allMatch(i -> frame.grid.maxItems(i) == 0)) {
            return nothingToCut(frame.grid, listener);
        }
        Items<V> items = place(frame);
        frame.minimise();
        List<V> decisions = Stream.concat(
                        items.decisions().stream(),
                        frame.levels.stream().flatMap(level -> Stream.of(level.length(), level.treatment())))
                .distinct()
                .toList();
        return frame.cp.solve(decisions, listener, value -> listener.plan(frame.plan(value, items.decode(value))));
    }

    private static double nothingToCut(Grid grid, Listener<Plan> listener) {
        if (IntStream.range(0, grid.instance().orders().size()).anyMatch(i -> grid.minItems(i) > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        listener.plan(new Plan(List.of()));
        return 0;
    }

    @Override
    public byte[] export(Instance instance, Parameters parameters, String format) {
        if (parameters.get(Engine.PARAMETER) != Engine.CPSAT) {
            throw new InputException("a Choco model cannot be exported; use " + name() + ":engine=cpsat");
        }
        Grid grid = Grid.of(instance, parameters);
        if (grid.hasUnreachableOrder()) {
            throw new InputException("some order's area cannot be met on this grid; raise the precision");
        }
        SatModeller cp = new SatModeller(Budget.ofSeconds(Double.MAX_VALUE));
        var frame = new Frame<>(cp, grid, new Slots(instance), parameters.get(SYMMETRY));
        place(frame);
        frame.minimise();
        return CpSat.export(cp.model(), format);
    }
}
