package org.cutlab.models.internal.cpsr;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.models.internal.cpsat.CpSat;
import org.cutlab.models.internal.grid.Grid;

/**
 * CP_SR on CP-SAT. Ω is a cumulative constraint, and {@link SatGuillotine} stands in for g and Γ. CP-SAT has no step function of
 * a start, so each item has a literal and a length for each stock that it fits; those carry the forbidden steps, the treatments
 * and the cost. The size is O(items × stocks + levels).
 */
final class SatModel {
    record Item(int order, BoolVar present, IntVar start, IntVar length, IntVar end) {}

    private final Horizon horizon;
    private final Grid grid;
    private final Instance instance;
    private final CpModel model = CpSat.model();
    private final List<Item> items = new ArrayList<>();
    private final List<BoolVar> used = new ArrayList<>();
    private final List<BoolVar[]> treated = new ArrayList<>();
    private final List<LinearExprBuilder> areaInSlot = new ArrayList<>();
    private final List<IntVar> costTerms = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    SatModel(Horizon horizon, Budget budget) {
        this.horizon = horizon;
        this.grid = horizon.grid();
        this.instance = grid.instance();
        for (int slot = 0; slot < horizon.slots(); slot++) {
            budget.stopIfOver();
            addStock(slot);
        }
        for (int i = 0; i < instance.orders().size(); i++) {
            addOrder(i, budget);
        }
        limitWidth();
        SatGuillotine.post(model, horizon, items, used, budget);
        model.minimize(DoubleLinearExpr.weightedSum(
                costTerms.toArray(IntVar[]::new),
                costs.stream().mapToDouble(c -> c).toArray()));
    }

    /** A lower bound on the objective, as {@link CpSat#minimise} gives it. */
    double minimise(Budget budget, Listener<Plan> listener) {
        CpSat.reportSize(model, listener);
        return CpSat.minimise(
                model,
                budget,
                value -> listener.plan(horizon.decode(items.stream()
                        .filter(item -> value.applyAsLong(item.present()) == 1)
                        .map(item -> new Horizon.Placed(item.order(), value.applyAsLong(item.start()), (int)
                                value.applyAsLong(item.length()))))));
    }

    byte[] export(String format) {
        return CpSat.export(model, format);
    }

    private void addStock(int slot) {
        BoolVar present = model.newBoolVar("");
        BoolVar[] treatments = Stream.generate(() -> model.newBoolVar(""))
                .limit(instance.treatments())
                .toArray(BoolVar[]::new);
        model.addEquality(LinearExpr.sum(treatments), present);
        used.add(present);
        treated.add(treatments);
        areaInSlot.add(LinearExpr.newBuilder());
        addCost(present, instance.stockCost(horizon.stock(slot)));
    }

    private void addOrder(int order, Budget budget) {
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (int p = 0; p < grid.maxItems(order); p++) {
            budget.stopIfOver();
            Item item = new Item(
                    order,
                    model.newBoolVar(""),
                    model.newIntVar(0, horizon.length(), ""),
                    model.newIntVar(grid.minLength(order), grid.maxLength(order), ""),
                    model.newIntVar(0, horizon.length() + grid.maxLength(order), ""));
            if (p < grid.minItems(order)) {
                model.addEquality(item.present(), 1);
            }
            if (p > 0) {
                follow(items.get(items.size() - 1), item);
            }
            locate(item, total);
            items.add(item);
        }
        model.addLinearConstraint(total, grid.minTotal(order), grid.maxTotal(order));
    }

    /** An order's items are interchangeable, so they go from left to right, the absent ones last. */
    private void follow(Item previous, Item item) {
        model.addImplication(item.present(), previous.present());
        model.addLessOrEqual(previous.start(), item.start());
        model.addEquality(item.start(), horizon.length())
                .onlyEnforceIf(item.present().not());
    }

    private void locate(Item item, LinearExprBuilder total) {
        int order = item.order();
        LinearExprBuilder slots = LinearExpr.newBuilder();
        LinearExprBuilder lengths = LinearExpr.newBuilder();
        for (int slot = 0; slot < horizon.slots(); slot++) {
            if (grid.fits(order, horizon.stock(slot))) {
                BoolVar here = model.newBoolVar("");
                IntVar length = model.newIntVar(0, grid.maxLength(order), "");
                model.addGreaterOrEqual(item.start(), horizon.start(slot)).onlyEnforceIf(here);
                model.addLessOrEqual(item.end(), horizon.end(slot)).onlyEnforceIf(here);
                model.addImplication(here, treated.get(slot)[instance.treatment(order)]);
                model.addLessOrEqual(length, LinearExpr.term(here, grid.maxLength(order)));
                slots.add(here);
                lengths.add(length);
                total.add(length);
                areaInSlot.get(slot).addTerm(length, grid.width(order));
                addCost(length, grid.stepCost(order, horizon.stock(slot)));
            }
        }
        model.addEquality(slots, item.present());
        model.addEquality(lengths, item.length()).onlyEnforceIf(item.present());
    }

    /** Ω, with each stock's missing width as a fixed pulse, and the area that it implies for the linear relaxation. */
    private void limitWidth() {
        int widest = IntStream.range(0, instance.stocks().size())
                .map(grid::stockWidth)
                .max()
                .orElseThrow();
        CumulativeConstraint width = model.addCumulative(widest);
        for (Item item : items) {
            width.addDemand(
                    model.newOptionalIntervalVar(item.start(), item.length(), item.end(), item.present(), ""),
                    grid.width(item.order()));
        }
        for (int slot = 0; slot < horizon.slots(); slot++) {
            int stock = horizon.stock(slot);
            width.addDemand(
                    model.newFixedInterval(horizon.start(slot), grid.stockLength(stock), ""),
                    widest - grid.stockWidth(stock));
            model.addLessOrEqual(
                    areaInSlot.get(slot),
                    LinearExpr.term(used.get(slot), (long) grid.stockWidth(stock) * grid.stockLength(stock)));
        }
    }

    private void addCost(IntVar variable, double coefficient) {
        costTerms.add(variable);
        costs.add(coefficient);
    }
}
