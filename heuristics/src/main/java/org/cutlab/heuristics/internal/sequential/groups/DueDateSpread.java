package org.cutlab.heuristics.internal.sequential.groups;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.coil.Instance;
import org.cutlab.engines.ChocoRun;
import org.cutlab.engines.Minimisation;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Context;

/**
 * The objective of Luo (2022), model (6.5): min Σ_i (d_i − t_{x_i})² over whole centres t_r ≥ t_{r+1}. Dates are counted from
 * the first, and scaled to at most 1000 steps when they span more or are not whole. Orders without one add nothing.
 */
final class DueDateSpread {
    private final Context context;
    private final Instance instance;
    private final Conflicts conflicts;
    private final int[] due;
    private final int span;

    DueDateSpread(Context context, Conflicts conflicts) {
        this.context = context;
        this.instance = context.instance();
        this.conflicts = conflicts;
        double[] dates = instance.orders().stream()
                .flatMapToDouble(order -> order.due().stream())
                .sorted()
                .toArray();
        double range = dates[dates.length - 1] - dates[0];
        int steps = (int) Math.min(1000, Math.sqrt(1e9 / dates.length));
        double scale = range == 0 || (range <= steps && Arrays.stream(dates).allMatch(date -> date % 1 == 0))
                ? 1
                : steps / range;
        this.span = (int) Math.round(range * scale);
        this.due = instance.orders().stream()
                .mapToInt(order -> (int) Math.round((order.due().orElse(dates[0] + range) - dates[0]) * scale))
                .toArray();
    }

    Minimisation minimise(Model model, List<Variable> x, int groups) {
        List<Variable> t = IntStream.range(0, groups)
                .mapToObj(r -> model.integer(0, span, "t", r))
                .toList();
        for (int r = 1; r < groups; r++) {
            model.add(t.get(r - 1).atLeast(t.get(r)));
        }
        List<Variable> squares = new ArrayList<>();
        for (int i = 0; i < x.size(); i++) {
            if (instance.order(i).due().isPresent()) {
                Variable distance = model.variable(model.element(t, x.get(i)).minus(due[i]));
                squares.add(model.product(distance, distance));
            }
        }
        return context.minimise(model, sum(squares), 0)
                .searching(
                        (choco, targets) -> branchTowards(targets, choco, choco.variables(x), choco.variables(t)),
                        merged(groups));
    }

    /** Branches on the labels and then the centres, each time on the value nearest to that in the given groups. */
    private boolean branchTowards(List<List<Integer>> groups, ChocoRun choco, IntVar[] x, IntVar[] t) {
        Map<IntVar, Integer> target = new HashMap<>();
        for (int r = 0; r < groups.size(); r++) {
            for (int i : groups.get(r)) {
                target.put(x[i], r);
            }
            if (r < t.length) {
                target.put(t[r], (int) Math.round(mean(groups.get(r))));
            }
        }
        choco.solver()
                .setSearch(Search.intVarSearch(
                        new InputOrder<>(choco.solver().getModel()),
                        variable -> nearest(variable, target.getOrDefault(variable, 0)),
                        Stream.concat(Arrays.stream(x), Arrays.stream(t)).toArray(IntVar[]::new)));
        return choco.loop();
    }

    private static int nearest(IntVar variable, int value) {
        int above = variable.nextValue(value - 1);
        int below = variable.previousValue(value);
        return (long) above - value <= (long) value - below ? above : below;
    }

    /** Ward's method, latest group first: merges the two groups that add least spread, while conflicts allow. */
    private List<List<Integer>> merged(int count) {
        List<List<Integer>> groups =
                IntStream.range(0, due.length).mapToObj(List::of).collect(Collectors.toCollection(ArrayList::new));
        while (groups.size() > count) {
            double least = Double.POSITIVE_INFINITY;
            int[] pair = {};
            for (int r = 0; r < groups.size(); r++) {
                for (int s = 0; s < r; s++) {
                    double added = addedSpread(groups.get(r), groups.get(s));
                    if (added < least) {
                        least = added;
                        pair = new int[] {s, r};
                    }
                }
            }
            if (pair.length == 0) {
                break;
            }
            groups.set(
                    pair[0],
                    Stream.concat(groups.get(pair[0]).stream(), groups.remove(pair[1]).stream())
                            .toList());
        }
        groups.sort(Comparator.comparingDouble(group -> -mean(group)));
        return groups;
    }

    private double addedSpread(List<Integer> one, List<Integer> other) {
        if (one.stream().anyMatch(i -> other.stream().anyMatch(j -> conflicts.between(i, j)))) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.pow(mean(one) - mean(other), 2) * one.size() * other.size() / (one.size() + other.size());
    }

    private double mean(List<Integer> group) {
        return group.stream().mapToInt(i -> due[i]).average().orElseThrow();
    }
}
