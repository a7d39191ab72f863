package org.cutlab.heuristics.internal.sequential.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Overlap;
import org.cutlab.heuristics.internal.sequential.step.StallingSearch;
import org.cutlab.models.internal.choco.Choco;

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
        Model model = Choco.model(budget);
        IntVar[] x = model.intVarArray("x", conflicts.orders(), 0, groups - 1, false);
        List<Grouping> found = new ArrayList<>();
        separateConflicts(model, x, budget);
        hopeless.forEach(
                orders -> model.notAllEqual(orders.stream().map(i -> x[i]).toArray(IntVar[]::new))
                        .post());
        Map<List<Integer>, BoolVar> together = new HashMap<>();
        returned.stream()
                .filter(earlier -> earlier.groups().size() <= groups)
                .forEach(earlier -> cut(model, x, earlier, together, budget));
        if (conflicts.byDueDate()) {
            new DueDateSpread(context.instance(), conflicts).minimise(model, x, groups);
        } else {
            minimiseGroups(model, x, groups);
        }
        StallingSearch.run(
                context,
                model.getSolver(),
                budget,
                () -> found.add(
                        Grouping.of(Arrays.stream(x).mapToInt(IntVar::getValue).toArray())));
        Optional<Grouping> best = found.stream().reduce((worse, better) -> better);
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

    private void separateConflicts(Model model, IntVar[] x, Budget budget) {
        for (int i = 0; i < x.length; i++) {
            budget.stopIfOver();
            for (int other = 0; other < i; other++) {
                if (conflicts.between(i, other)) {
                    model.arithm(x[i], "!=", x[other]).post();
                }
            }
        }
    }

    /** Labels are interchangeable, so a clique takes the first ones. */
    private void minimiseGroups(Model model, IntVar[] x, int groups) {
        List<Integer> clique = conflicts.clique();
        for (int r = 0; r < clique.size(); r++) {
            model.arithm(x[clique.get(r)], "=", r).post();
        }
        IntVar last = model.intVar("last", 0, groups - 1);
        model.max(last, x).post();
        model.setObjective(Model.MINIMIZE, last);
        model.getSolver()
                .setSearch(Search.inputOrderLBSearch(
                        conflicts.byEnd().stream().map(i -> x[i]).toArray(IntVar[]::new)));
    }

    private void cut(Model model, IntVar[] x, Grouping earlier, Map<List<Integer>, BoolVar> together, Budget budget) {
        BiFunction<Integer, Integer, BoolVar> same = (i, other) -> together.computeIfAbsent(
                List.of(i, other), pair -> model.arithm(x[i], "=", x[other]).reify());
        List<BoolVar> changes = new ArrayList<>();
        List<List<Integer>> groups = earlier.groups();
        boolean mayJoin = conflicts.byDueDate() || groups.size() == x.length;
        for (int r = 0; r < groups.size(); r++) {
            budget.stopIfOver();
            int first = groups.get(r).get(0);
            groups.get(r).stream()
                    .skip(1)
                    .forEach(i -> changes.add(same.apply(first, i).not()));
            groups.subList(0, mayJoin ? r : 0).stream()
                    .map(group -> group.get(0))
                    .filter(other -> !conflicts.between(first, other))
                    .forEach(other -> changes.add(same.apply(other, first)));
        }
        (changes.isEmpty() ? model.falseConstraint() : model.sum(changes.toArray(BoolVar[]::new), ">=", 1)).post();
    }
}
