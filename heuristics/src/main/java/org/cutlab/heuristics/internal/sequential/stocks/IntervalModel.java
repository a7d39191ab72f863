package org.cutlab.heuristics.internal.sequential.stocks;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.cpsat.CpSat;
import org.cutlab.models.internal.grid.Grid;

/**
 * CP^S3 of Luo (2022), model (4.15), on CP-SAT. The stocks lie end to end, and level j is an optional interval y_j among them.
 * b_jk says that it lies within stock k, which stands for the forbidden gaps and the width pulses.
 *
 * <pre>
 * min  α Σ_k L_k W_k c_k + Σ_jk cost_jk size(y_j) b_jk
 *      noOverlap(y)                                                        (4.15b)
 *      Σ_k b_jk = presence(y_j);  b_jk ⇒ y_j within k, k has j's treatment    (4.15c, 4.15d)
 *      q_i^min ≤ w_i Σ_j n_ij size(y_j) ≤ q_i^max                          (4.15e, 4.15f)
 * </pre>
 */
final class IntervalModel {
    private record Choice(Pattern level, BoolVar chosen, IntVar size) {}

    private final CpModel model = CpSat.model();
    private final Grid grid;
    private final StockTask task;
    private final long[] offset;
    private final List<List<Choice>> choices = new ArrayList<>();
    private final List<LinearExprBuilder> totals;
    private final List<IntVar> terms = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    IntervalModel(Grid grid, StockTask task, Budget budget) {
        this.grid = grid;
        this.task = task;
        this.offset = new long[task.slots().copies() + 1];
        this.totals = task.instance().orders().stream()
                .map(order -> LinearExpr.newBuilder())
                .toList();
        for (int k = 0; k < task.slots().copies(); k++) {
            offset[k + 1] = offset[k] + grid.stockLength(task.slots().stock(k)) + 1;
            choices.add(new ArrayList<>());
        }
        List<SortedMap<Integer, Double>> given = task.startByCopy();
        List<IntervalVar> intervals = new ArrayList<>();
        for (int j = 0; j < task.levels().size(); j++) {
            budget.stopIfOver();
            addLevel(j, given).ifPresent(intervals::add);
        }
        model.addNoOverlap(intervals);
        for (int k = 0; k < choices.size(); k++) {
            budget.stopIfOver();
            addStock(k);
        }
        for (int i = 0; i < totals.size(); i++) {
            model.addGreaterOrEqual(totals.get(i), grid.minTotal(i));
            model.addLessOrEqual(totals.get(i), grid.maxTotal(i));
        }
        model.minimize(DoubleLinearExpr.weightedSum(
                terms.toArray(IntVar[]::new),
                costs.stream().mapToDouble(cost -> cost).toArray()));
    }

    private Optional<IntervalVar> addLevel(int j, List<SortedMap<Integer, Double>> given) {
        Pattern level = task.levels().get(j);
        int low =
                level.items().keySet().stream().mapToInt(grid::minLength).max().orElseThrow();
        int high =
                level.items().keySet().stream().mapToInt(grid::maxLength).min().orElseThrow();
        if (low > high) {
            return Optional.empty();
        }
        IntVar start = model.newIntVar(0, offset[choices.size()], "");
        IntVar size = model.newIntVar(low, high, "");
        IntVar end = model.newIntVar(0, offset[choices.size()] + high, "");
        BoolVar present = model.newBoolVar("");
        List<Literal> places = new ArrayList<>(List.of(present.not()));
        for (int k = 0; k < choices.size(); k++) {
            if (level.fits(task.instance().stock(task.slots().stock(k)))) {
                Choice choice = new Choice(level, model.newBoolVar(""), model.newIntVar(0, high, ""));
                model.addGreaterOrEqual(start, offset[k]).onlyEnforceIf(choice.chosen());
                model.addLessThan(end, offset[k + 1]).onlyEnforceIf(choice.chosen());
                model.addEquality(choice.size(), size).onlyEnforceIf(choice.chosen());
                model.addEquality(choice.size(), 0)
                        .onlyEnforceIf(choice.chosen().not());
                level.items().forEach((i, n) -> totals.get(i).addTerm(choice.size(), n));
                terms.add(choice.size());
                costs.add(level.lengthCost(task.instance(), task.slots().stock(k)) / grid.precision());
                if (task.start().isPresent()) {
                    model.addHint(choice.chosen(), given.get(k).containsKey(j));
                }
                places.add(choice.chosen());
                choices.get(k).add(choice);
            }
        }
        model.addExactlyOne(places);
        return Optional.of(model.newOptionalIntervalVar(start, size, end, present, ""));
    }

    /** The stock's length is implied by the intervals, and stated again for the engine's linear relaxation. */
    private void addStock(int k) {
        BoolVar used = model.newBoolVar("");
        Map<Integer, Literal> treated = new TreeMap<>();
        LinearExprBuilder length = LinearExpr.newBuilder();
        for (Choice choice : choices.get(k)) {
            model.addImplication(
                    choice.chosen(), treated.computeIfAbsent(choice.level().treatment(), g -> model.newBoolVar("")));
            length.add(choice.size());
        }
        model.addExactlyOne(
                Stream.concat(treated.values().stream(), Stream.of(used.not())).toList());
        model.addLessOrEqual(
                length, LinearExpr.term(used, grid.stockLength(task.slots().stock(k))));
        terms.add(used);
        costs.add(task.instance().stockCost(task.slots().stock(k)));
    }

    void solve(Context context, Budget budget, Consumer<Plan> plans) {
        CpSat.reportSize(model, context.listener());
        CpSat.minimise(
                model,
                budget,
                engine -> engine.setAbsoluteGapLimit(context.effort().gap() * task.scale()),
                value -> plans.accept(task.slots()
                        .plan(k -> choices.get(k).stream()
                                .filter(choice -> value.applyAsLong(choice.size()) > 0)
                                .map(choice -> new Level(
                                        grid.length(value.applyAsLong(choice.size())),
                                        choice.level().items()))
                                .toList())));
    }
}
