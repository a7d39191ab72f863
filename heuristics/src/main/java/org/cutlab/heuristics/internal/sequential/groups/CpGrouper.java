package org.cutlab.heuristics.internal.sequential.groups;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.cutlab.core.Budget;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Minimisation;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Overlap;

/**
 * CP^S1 of Luo (2022), models (4.11) and (6.5), on Choco. x_i is the group of order i.
 *
 * <pre>
 * min  max_i x_i, or {@link DueDateSpread} with due dates
 *      x_i ≠ x_i'                              each conflict            (4.11b)
 *      some earlier group is split             each earlier grouping    (4.12)
 *      not all of x_i, x_a and x_b are equal   each order i that was out of reach beside a and b
 * </pre>
 *
 * Where groups must be able to merge, the cut is also met by joining two earlier groups.
 */
final class CpGrouper implements Grouper {
    private final Context context;
    private final Conflicts conflicts;
    private final List<Grouping> returned = new ArrayList<>();
    private final Set<List<Integer>> hopeless = new LinkedHashSet<>();

    CpGrouper(Context context, Conflicts conflicts) {
        this.context = context;
        this.conflicts = conflicts;
    }

    @Override
    public Optional<Grouping> next(int groups, Budget budget) {
        if (groups < conflicts.clique().size()) {
            return Optional.empty();
        }
        Model model = Model.on(Engine.CHOCO, budget);
        List<Variable> x = IntStream.range(0, conflicts.orders())
                .mapToObj(i -> model.integer(0, groups - 1L, "x", i))
                .toList();
        Map<List<Integer>, Variable> together = new HashMap<>();
        BiFunction<Integer, Integer, Variable> same = (i, other) -> together.computeIfAbsent(
                List.of(i, other), pair -> model.truth(x.get(i).equalTo(x.get(other))));
        separateConflicts(model, x);
        hopeless.forEach(orders -> model.add(sum(
                        orders.subList(1, orders.size()),
                        i -> same.apply(orders.get(0), i).not())
                .atLeast(1)));
        returned.stream()
                .filter(earlier -> earlier.groups().size() <= groups)
                .forEach(earlier -> cut(model, earlier, same));
        Minimisation search = conflicts.byDueDate()
                ? new DueDateSpread(context, conflicts).minimise(model, x, groups)
                : minimiseGroups(model, x);
        Optional<Grouping> best = search.best()
                .map(solution ->
                        Grouping.of(x.stream().mapToInt(solution::count).toArray()));
        best.ifPresent(returned::add);
        best.ifPresent(grouping -> grouping.groups().forEach(this::learn));
        return best;
    }

    /** An order whose area cannot be met at its group's lengths fails in every group with the orders that set those. */
    private void learn(List<Integer> group) {
        Overlap overlap = Overlap.of(context.instance(), group);
        group.stream()
                .filter(i -> !overlap.reaches(i))
                .map(i -> Stream.of(i, overlap.floor(), overlap.ceiling())
                        .distinct()
                        .sorted()
                        .toList())
                .filter(orders -> orders.size() > 1)
                .forEach(hopeless::add);
    }

    private void separateConflicts(Model model, List<Variable> x) {
        for (int i = 0; i < x.size(); i++) {
            for (int other = 0; other < i; other++) {
                if (conflicts.between(i, other)) {
                    model.add(x.get(i).equalTo(x.get(other)).not());
                }
            }
        }
    }

    /** Labels are interchangeable, so a clique takes the first ones. */
    private Minimisation minimiseGroups(Model model, List<Variable> x) {
        List<Integer> clique = conflicts.clique();
        for (int r = 0; r < clique.size(); r++) {
            model.add(x.get(clique.get(r)).equalTo(r));
        }
        return context.minimise(model, model.max(x), 0)
                .searching(
                        (choco, byEnd) -> {
                            choco.solver().setSearch(Search.inputOrderLBSearch(choco.variables(byEnd)));
                            return choco.loop();
                        },
                        conflicts.byEnd().stream().map(x::get).toList());
    }

    private void cut(Model model, Grouping earlier, BiFunction<Integer, Integer, Variable> same) {
        List<Expression> changes = new ArrayList<>();
        List<List<Integer>> groups = earlier.groups();
        boolean mayJoin = conflicts.byDueDate() || groups.size() == conflicts.orders();
        for (int r = 0; r < groups.size(); r++) {
            int first = groups.get(r).get(0);
            groups.get(r).stream()
                    .skip(1)
                    .forEach(i -> changes.add(same.apply(first, i).not()));
            groups.subList(0, mayJoin ? r : 0).stream()
                    .map(group -> group.get(0))
                    .filter(other -> !conflicts.between(first, other))
                    .forEach(other -> changes.add(same.apply(other, first)));
        }
        model.add(sum(changes).atLeast(1));
    }
}
