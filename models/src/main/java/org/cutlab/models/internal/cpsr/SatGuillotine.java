package org.cutlab.models.internal.cpsr;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.List;
import org.cutlab.core.Budget;
import org.cutlab.models.internal.grid.Grid;

/**
 * The guillotine state function and the partition limit as three cumulative constraints of capacity η, in O(items + levels).
 * Optional levels tile each stock from the left. An item has height 1 and a level height η, so where they may not meet:
 *
 * <ol>
 *   <li>an item's first step, and anything but a level's first step: items start where levels start, at most η together;
 *   <li>an item's last step, and anything but a level's last step: items end where levels end;
 *   <li>an item's later steps, and a level's first step: no item spans two levels.
 * </ol>
 */
final class SatGuillotine {
    private final CpModel model;
    private final int capacity;
    private final CumulativeConstraint starts;
    private final CumulativeConstraint ends;
    private final CumulativeConstraint interiors;

    private SatGuillotine(CpModel model, int capacity) {
        this.model = model;
        this.capacity = capacity;
        this.starts = model.addCumulative(capacity);
        this.ends = model.addCumulative(capacity);
        this.interiors = model.addCumulative(capacity);
    }

    static void post(CpModel model, Horizon horizon, List<SatModel.Item> items, List<BoolVar> used, Budget budget) {
        Grid grid = horizon.grid();
        SatGuillotine function =
                new SatGuillotine(model, Math.max(1, Math.min(grid.instance().maxPartitions(), items.size())));
        items.forEach(function::addItem);
        int shortest = items.stream()
                .mapToInt(item -> grid.minLength(item.order()))
                .min()
                .orElse(1);
        int longest = items.stream()
                .mapToInt(item -> grid.maxLength(item.order()))
                .max()
                .orElse(1);
        for (int slot = 0; slot < horizon.slots(); slot++) {
            budget.stopIfOver();
            int levels = Math.min(items.size(), grid.stockLength(horizon.stock(slot)) / shortest);
            function.addStock(horizon.start(slot), horizon.end(slot), levels, shortest, longest, used.get(slot));
        }
    }

    private void addItem(SatModel.Item item) {
        starts.addDemand(step(item.start(), item.present()), 1);
        ends.addDemand(step(plus(item.end(), -1), item.present()), 1);
        interiors.addDemand(
                model.newOptionalIntervalVar(
                        plus(item.start(), 1), plus(item.length(), -1), item.end(), item.present(), ""),
                1);
    }

    private void addStock(long first, long last, int levels, int shortest, int longest, BoolVar used) {
        IntVar start = model.newConstant(first);
        BoolVar previous = used;
        IntVar previousLength = model.newConstant(longest);
        for (int j = 0; j < levels; j++) {
            BoolVar present = model.newBoolVar("");
            IntVar length = model.newIntVar(shortest, longest, "");
            IntVar end = model.newIntVar(first, last, "");
            model.addImplication(present, previous);
            model.addLessOrEqual(length, previousLength);
            model.addEquality(end, start).onlyEnforceIf(present.not());
            starts.addDemand(
                    model.newOptionalIntervalVar(plus(start, 1), plus(length, -1), end, present, ""), capacity);
            ends.addDemand(model.newOptionalIntervalVar(start, plus(length, -1), plus(end, -1), present, ""), capacity);
            interiors.addDemand(step(start, present), capacity);
            start = end;
            previous = present;
            previousLength = length;
        }
        IntervalVar offcut = model.newIntervalVar(
                start, model.newIntVar(1, last + 1 - first, ""), LinearExpr.constant(last + 1), "");
        starts.addDemand(offcut, capacity);
        ends.addDemand(offcut, capacity);
        interiors.addDemand(offcut, capacity);
    }

    private IntervalVar step(LinearArgument at, Literal present) {
        return model.newOptionalFixedSizeIntervalVar(at, 1, present, "");
    }

    private static LinearExpr plus(IntVar variable, int offset) {
        return LinearExpr.affine(variable, 1, offset);
    }
}
