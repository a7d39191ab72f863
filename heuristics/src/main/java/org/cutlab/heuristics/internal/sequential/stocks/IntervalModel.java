package org.cutlab.heuristics.internal.sequential.stocks;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.engines.Condition;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Minimisation;
import org.cutlab.engines.Model;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.Grid;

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
    private record Choice(Pattern level, Variable chosen, Variable size) {}

    private final Model model;
    private final Grid grid;
    private final StockTask task;
    private final Periods periods;
    private final List<List<Choice>> choices = new ArrayList<>();
    private final List<List<Expression>> totals;
    private final List<Expression> costs = new ArrayList<>();
    private final Map<Variable, Integer> hints = new HashMap<>();

    IntervalModel(Grid grid, StockTask task, Budget budget) {
        this.model = Model.on(Engine.CPSAT, budget);
        this.grid = grid;
        this.task = task;
        this.periods = Periods.of(IntStream.range(0, task.stockCopies().copies())
                .mapToLong(k -> grid.stockLength(task.stockCopies().stock(k)))
                .toArray());
        this.totals = task.termsByOrder();
        IntStream.range(0, periods.size()).forEach(k -> choices.add(new ArrayList<>()));
        List<SortedMap<Integer, Double>> given = task.startByCopy();
        List<Interval> intervals = new ArrayList<>();
        for (int j = 0; j < task.levels().size(); j++) {
            addLevel(j, given).ifPresent(intervals::add);
        }
        model.scheduling().cumulative(intervals, y -> 1, 1);
        IntStream.range(0, periods.size()).forEach(this::addStock);
        for (int i = 0; i < totals.size(); i++) {
            model.add(sum(totals.get(i)).between((double) grid.minTotal(i), (double) grid.maxTotal(i)));
        }
    }

    private Optional<Interval> addLevel(int j, List<SortedMap<Integer, Double>> given) {
        Pattern level = task.levels().get(j);
        int low =
                level.items().keySet().stream().mapToInt(grid::minLength).max().orElseThrow();
        int high =
                level.items().keySet().stream().mapToInt(grid::maxLength).min().orElseThrow();
        if (low > high) {
            return Optional.empty();
        }
        Interval y = model.scheduling().interval(periods.horizon(), low, high, true, "y", j);
        List<Variable> places = new ArrayList<>();
        for (int k = 0; k < periods.size(); k++) {
            int stock = task.stockCopies().stock(k);
            if (task.allowed().test(level, stock)) {
                Choice choice = new Choice(level, model.binary("b", j, k), model.measure(0, high, "size", j, k));
                Condition chosen = choice.chosen().equalTo(1);
                model.implies(chosen, y.start().atLeast((double) periods.start(k)));
                model.implies(chosen, y.start().plus(y.span()).atMost((double) periods.end(k)));
                model.implies(chosen, choice.size().equalTo(y.span()));
                model.implies(chosen.not(), choice.size().equalTo(0));
                level.items().forEach((i, n) -> totals.get(i).add(choice.size().times(n)));
                costs.add(choice.size().times(level.lengthCost(task.instance(), stock) / grid.precision()));
                hints.put(choice.chosen(), given.get(k).containsKey(j) ? 1 : 0);
                places.add(choice.chosen());
                choices.get(k).add(choice);
            }
        }
        model.add(sum(places).equalTo(y.present()));
        return Optional.of(y);
    }

    /** The stock's length is implied by the intervals, and stated again for the engine's linear relaxation. */
    private void addStock(int k) {
        int stock = task.stockCopies().stock(k);
        Variable used = model.binary("c", k);
        Map<Integer, Variable> treated = new TreeMap<>();
        for (Choice choice : choices.get(k)) {
            model.add(choice.chosen()
                    .atMost(treated.computeIfAbsent(choice.level().treatment(), g -> model.binary("t", g, k))));
        }
        model.add(sum(treated.values()).equalTo(used));
        model.add(sum(choices.get(k), Choice::size).atMost(used.times(grid.stockLength(stock))));
        costs.add(used.times(task.instance().stockCost(stock)));
    }

    void solve(Context context, Consumer<Plan> plans) {
        Minimisation search = context.minimise(model, sum(costs), task.scale());
        if (task.start().isPresent()) {
            search.startingFrom(hints);
        }
        search.run(solution -> plans.accept(task.stockCopies()
                .plan(k -> choices.get(k).stream()
                        .filter(choice -> solution.count(choice.size()) > 0)
                        .map(choice -> new Level(
                                grid.length(solution.count(choice.size())),
                                choice.level().items()))
                        .toList())));
    }
}
