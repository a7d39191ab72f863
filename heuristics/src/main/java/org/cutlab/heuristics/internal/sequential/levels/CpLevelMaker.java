package org.cutlab.heuristics.internal.sequential.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.heuristics.internal.sequential.step.StallingSearch;
import org.cutlab.models.internal.choco.Choco;
import org.cutlab.models.internal.choco.RealObjective;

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
        Model model = Choco.model(budget);
        int[] widthOf = IntStream.range(0, task.widths().size())
                .flatMap(h -> IntStream.range(0, task.widths().get(h).levels()).map(j -> h))
                .toArray();
        List<List<IntVar>> x = task.demands().stream()
                .map(demand -> items(model, demand, widthOf.length, budget))
                .toList();
        IntVar[] all = x.stream().flatMap(List::stream).toArray(IntVar[]::new);
        if (all.length == 0) {
            return Optional.of(List.of());
        }
        int[] w = task.demands().stream()
                .flatMapToInt(demand -> IntStream.range(0, demand.most())
                        .map(p -> context.grid().width(demand.order())))
                .toArray();
        long total = Arrays.stream(w).asLongStream().sum();
        if (total >= Integer.MAX_VALUE / 2) {
            throw new InputException("the widths are too fine for levels=cp; use levels=mip");
        }
        IntVar[] loads = IntStream.rangeClosed(0, widthOf.length)
                .mapToObj(j -> model.intVar(
                        0,
                        j == widthOf.length
                                ? (int) total
                                : context.grid()
                                        .stockWidth(
                                                task.widths().get(widthOf[j]).stock()),
                        true))
                .toArray(IntVar[]::new);
        model.binPacking(all, w, loads, 0).post();

        Weights weights = task.instance().weights();
        List<IntVar> terms = new ArrayList<>(List.of(loads[widthOf.length]));
        // What the dummy level holds is what the other levels do not.
        List<Double> costs = new ArrayList<>(List.of(weights.fulfilled()
                * task.demands().get(0).width()
                / context.grid().width(task.demands().get(0).order())));
        for (int j = 0; j < widthOf.length; j++) {
            budget.stopIfOver();
            if (task.instance().maxPartitions() < all.length) {
                model.count(j, all, model.intVar(0, task.instance().maxPartitions()))
                        .post();
            }
            terms.add(model.arithm(loads[j], ">", 0).reify());
            costs.add(weights.stock() * task.widths().get(widthOf[j]).width());
        }
        branch(model, task, x, start);
        context.listener().model(model.getNbVars(), model.getNbCstrs());

        AtomicReference<List<Row>> best = new AtomicReference<>();
        Choco.minimise(
                model,
                new RealObjective(terms, costs),
                budget,
                StallingSearch.watch(context, model.getSolver(), () -> best.set(decode(task, x, widthOf))));
        return Optional.ofNullable(best.get());
    }

    private static List<IntVar> items(Model model, LevelTask.Demand demand, int dummy, Budget budget) {
        List<IntVar> items = new ArrayList<>();
        for (int p = 0; p < demand.most(); p++) {
            budget.stopIfOver();
            items.add(model.intVar(0, dummy, false));
            if (p < demand.least()) {
                model.arithm(items.get(p), "!=", dummy).post();
            }
            if (p > 0) {
                model.arithm(items.get(p - 1), "<=", items.get(p)).post();
            }
        }
        return items;
    }

    /** Widest items first, each to its level in the start if it can, and otherwise to the first that takes it. */
    private static void branch(Model model, LevelTask task, List<List<IntVar>> x, List<Row> start) {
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
                        target.put(x.get(d).get(placed[d]++), first + j);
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
                .toArray(IntVar[]::new);
        model.getSolver()
                .setSearch(Search.intVarSearch(
                        new InputOrder<>(model),
                        item -> {
                            int level = target.getOrDefault(item, otherwise);
                            return item.contains(level) ? level : item.getLB();
                        },
                        widestFirst));
    }

    private static List<Row> decode(LevelTask task, List<List<IntVar>> x, int[] widthOf) {
        int[][] counts = new int[widthOf.length + 1][x.size()];
        for (int d = 0; d < x.size(); d++) {
            for (IntVar item : x.get(d)) {
                counts[item.getValue()][d]++;
            }
        }
        return IntStream.range(0, widthOf.length)
                .boxed()
                .flatMap(j -> task.row(widthOf[j], counts[j]).stream())
                .toList();
    }
}
