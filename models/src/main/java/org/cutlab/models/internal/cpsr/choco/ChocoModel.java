package org.cutlab.models.internal.cpsr.choco;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.coil.Instance;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.models.internal.choco.Choco;
import org.cutlab.models.internal.cpsr.Horizon;
import org.cutlab.models.internal.grid.Grid;

/** CP_SR on Choco: three variables for each item, two for each stock, one constraint for each order and six more. */
final class ChocoModel {
    private static final int LONGEST_HORIZON = Integer.MAX_VALUE / 2;

    final Horizon horizon;
    final Model model;
    final List<List<Item>> itemsOfOrder = new ArrayList<>();
    final CumulativeFunction width;
    final CumulativeFunction partitions;
    final StepCost cost;
    final IntVar[] treatments;

    /** There must be at least one item. */
    ChocoModel(Horizon horizon, Budget budget) {
        if (horizon.length() > LONGEST_HORIZON) {
            throw new InputException("the stocks add up to " + horizon.length() + " steps, and Choco counts to "
                    + LONGEST_HORIZON + "; lower the precision or use engine=cpsat");
        }
        Grid grid = horizon.grid();
        Instance instance = grid.instance();
        this.horizon = horizon;
        this.model = Choco.model(budget);
        for (int i = 0; i < instance.orders().size(); i++) {
            itemsOfOrder.add(items(i, budget));
        }
        List<Item> items = itemsOfOrder.stream().flatMap(List::stream).toList();
        BoolVar[] used = model.boolVarArray(horizon.slots());
        treatments = model.intVarArray(horizon.slots(), 0, instance.treatments() - 1, false);

        width = post("width", new CumulativeFunction(items, stockPulses(), grid::width));
        partitions = post("partitions", new CumulativeFunction(items, Map.of(0, instance.maxPartitions()), order -> 1));
        post("guillotine", new AlwaysConstant(items));
        post("within a used stock", new AlwaysEqual(items, horizon, used, order -> 1));
        if (instance.treatments() > 1) {
            post("treatment", new AlwaysEqual(items, horizon, treatments, instance::treatment));
        }
        for (int i = 0; i < itemsOfOrder.size(); i++) {
            if (!itemsOfOrder.get(i).isEmpty()) {
                post("area", new TotalLength(itemsOfOrder.get(i), grid.minTotal(i), grid.maxTotal(i)));
            }
        }
        cost = post("cost", new StepCost(items, horizon));
    }

    private List<Item> items(int order, Budget budget) {
        Grid grid = horizon.grid();
        int needed = grid.minItems(order);
        int possible = grid.maxItems(order);
        List<Item> items = new ArrayList<>();
        for (int p = 0; p < possible; p++) {
            budget.stopIfOver();
            BoolVar present = model.boolVar();
            if (p < needed) {
                require(present);
            }
            items.add(new Item(
                    order,
                    present,
                    model.intVar("start", 0, (int) horizon.length(), true),
                    model.intVar("length", grid.minLength(order), grid.maxLength(order), true)));
        }
        return items;
    }

    /** Choco's constant true is one shared variable, which a propagator may not hold more than once. */
    private static void require(BoolVar present) {
        try {
            present.setToTrue(Cause.Null);
        } catch (ContradictionException e) {
            throw new IllegalStateException("a new variable has both values", e);
        }
    }

    private Map<Integer, Integer> stockPulses() {
        Map<Integer, Integer> capacity = new HashMap<>(Map.of(0, 0));
        for (int slot = 0; slot < horizon.slots(); slot++) {
            capacity.put((int) horizon.start(slot), horizon.grid().stockWidth(horizon.stock(slot)));
            capacity.put((int) horizon.end(slot), 0);
        }
        return capacity;
    }

    private <T extends Propagator<IntVar>> T post(String name, T propagator) {
        model.post(new Constraint(name, propagator));
        return propagator;
    }
}
