package org.cutlab.heuristics.internal.sequential.levels;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.engines.ChocoRun;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.Grid;

/**
 * CP^S2 of Luo (2022), model (4.14), on Choco. x_ip is the level of order i's p-th item, or the dummy level D, which is last.
 *
 * <pre>
 * min  α Σ_j W_j (Ω_j > 0) − β Σ_ip w_i (x_ip ≠ D)
 *      pack(Ω, x, w),  Ω_j ≤ W_j,  count(x, j) ≤ η        (4.14c, 4.14d)
 *      x_ip ≠ D for p ≤ least_i;  p runs to most_i        (4.14e, 4.14f)
 *      x_ip ≤ x_i(p+1)                                    (4.14g)
 * </pre>
 */
final class CpLevelMaker implements LevelMaker {
    private static final int BITS_PER_VARIABLE = 16;

    /** The domains, of a bit per item and level, outweigh the variables. */
    @Override
    public long size(LevelTask task) {
        return task.levels()
                * task.demands().stream().mapToLong(LevelTask.Demand::most).sum()
                / BITS_PER_VARIABLE;
    }

    @Override
    public Optional<List<Row>> pack(Context context, LevelTask task, List<Row> start, Budget budget) {
        Model model = Model.on(Engine.CHOCO, budget);
        int[] widthOf = IntStream.range(0, task.widths().size())
                .flatMap(h -> IntStream.range(0, task.widths().get(h).levels()).map(j -> h))
                .toArray();
        List<List<Variable>> x = task.demands().stream()
                .map(demand -> items(model, demand, widthOf.length))
                .toList();
        List<Variable> all = x.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            return Optional.of(List.of());
        }
        Grid grid = context.grid();
        int[] w = task.demands().stream()
                .flatMapToInt(demand -> IntStream.range(0, demand.most()).map(p -> grid.width(demand.order())))
                .toArray();
        long total = Arrays.stream(w).asLongStream().sum();
        if (total >= Integer.MAX_VALUE / 2) {
            throw new InputException("the widths are too fine for levels=cp; use levels=mip");
        }
        List<Variable> loads = IntStream.rangeClosed(0, widthOf.length)
                .mapToObj(j -> model.measure(
                        0,
                        j == widthOf.length
                                ? total
                                : grid.stockWidth(task.widths().get(widthOf[j]).stock()),
                        "load",
                        j))
                .toList();
        model.pack(all, w, loads);
        Weights weights = task.instance().weights();
        LevelTask.Demand any = task.demands().get(0);
        // What the dummy level holds is what the other levels do not.
        List<Expression> costs = new ArrayList<>(
                List.of(loads.get(widthOf.length).times(weights.fulfilled() * any.width() / grid.width(any.order()))));
        for (int j = 0; j < widthOf.length; j++) {
            if (task.instance().maxPartitions() < all.size()) {
                model.count(all, j, task.instance().maxPartitions());
            }
            costs.add(model.truth(loads.get(j).atLeast(1))
                    .times(weights.stock() * task.widths().get(widthOf[j]).width()));
        }
        return context.minimise(model, sum(costs), 0)
                .searching((choco, items) -> branch(choco, task, items, start), x)
                .best()
                .map(solution -> decode(task, x, widthOf, solution));
    }

    private static List<Variable> items(Model model, LevelTask.Demand demand, int dummy) {
        List<Variable> items = new ArrayList<>();
        for (int p = 0; p < demand.most(); p++) {
            items.add(model.integer(0, dummy, "x", demand.order(), p));
            if (p < demand.least()) {
                model.add(items.get(p).equalTo(dummy).not());
            }
            if (p > 0) {
                model.add(items.get(p - 1).atMost(items.get(p)));
            }
        }
        return items;
    }

    /** Widest items first, each to its level in the start if it can, and otherwise to the first that takes it. */
    private static boolean branch(ChocoRun choco, LevelTask task, List<List<Variable>> x, List<Row> start) {
        Map<IntVar, Integer> target = new HashMap<>();
        int[] placed = new int[x.size()];
        int first = 0;
        for (int h = 0; h < task.widths().size(); h++) {
            List<Pattern> patterns = LevelTask.at(h, start);
            for (int j = 0; j < patterns.size(); j++) {
                for (int d = 0; d < x.size(); d++) {
                    for (int n = patterns.get(j)
                                    .items()
                                    .getOrDefault(task.demands().get(d).order(), 0);
                            n > 0;
                            n--) {
                        target.put(choco.variable(x.get(d).get(placed[d]++)), first + j);
                    }
                }
            }
            first += task.widths().get(h).levels();
        }
        int otherwise = start.isEmpty() ? 0 : first;
        IntVar[] widestFirst = IntStream.range(0, x.size())
                .boxed()
                .sorted(Comparator.comparingDouble(d -> -task.demands().get(d).width()))
                .flatMap(d -> x.get(d).stream())
                .map(choco::variable)
                .toArray(IntVar[]::new);
        choco.solver()
                .setSearch(Search.intVarSearch(
                        new InputOrder<>(choco.solver().getModel()),
                        item -> {
                            int level = target.getOrDefault(item, otherwise);
                            return item.contains(level) ? level : item.getLB();
                        },
                        widestFirst));
        return choco.loop();
    }

    private static List<Row> decode(LevelTask task, List<List<Variable>> x, int[] widthOf, Solution solution) {
        int[][] counts = new int[widthOf.length + 1][x.size()];
        for (int d = 0; d < x.size(); d++) {
            for (Variable item : x.get(d)) {
                counts[solution.count(item)][d]++;
            }
        }
        return IntStream.range(0, widthOf.length)
                .boxed()
                .flatMap(j -> task.row(widthOf[j], counts[j]).stream())
                .toList();
    }
}
