package org.cutlab.heuristics.internal.sequential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.groups.Grouping;
import org.cutlab.heuristics.internal.sequential.levels.GreedyLevels;
import org.cutlab.heuristics.internal.sequential.levels.LevelMaker;
import org.cutlab.heuristics.internal.sequential.levels.LevelTask;
import org.cutlab.heuristics.internal.sequential.levels.Row;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Overlap;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.heuristics.internal.sequential.stocks.GreedyStocks;
import org.cutlab.heuristics.internal.sequential.stocks.StockAssigner;
import org.cutlab.heuristics.internal.sequential.stocks.StockTask;
import org.cutlab.models.internal.StockCopies;

/**
 * Steps 2 and 3 for one grouping after another. With h seconds left, each group's model gets h / (|G| + 1), and step 3 the
 * rest. A group keeps its levels when it recurs, and a list of levels is assigned only once.
 */
final class Rounds {
    private final Context context;
    private final Instance instance;
    private final LevelMaker maker;
    private final StockAssigner assigner;
    private final boolean greedy;
    private final Budget budget;
    private final StockCopies stockCopies;
    private final Random random;
    private final Map<List<Integer>, Optional<List<Row>>> packed = new HashMap<>();
    private final Set<List<Pattern>> assigned = new HashSet<>();

    Rounds(Context context, LevelMaker maker, StockAssigner assigner, boolean greedy, Budget budget) {
        this.context = context;
        this.instance = context.instance();
        this.maker = maker;
        this.assigner = assigner;
        this.greedy = greedy;
        this.budget = budget;
        this.stockCopies = new StockCopies(instance);
        this.random = new Random(budget.seed());
    }

    /** A step's answer, or none if its slice ends while it builds its model. */
    static <T> Optional<T> within(Budget slice, Function<Budget, Optional<T>> step) {
        try {
            return step.apply(slice);
        } catch (Budget.OverException e) {
            return Optional.empty();
        }
    }

    void play(Grouping grouping) {
        if (!greedy && !grouping.groups().stream().allMatch(this::reachesEveryArea)) {
            return;
        }
        Optional<Plan> early = greedy
                ? greedyPlan(grouping.groups().stream()
                        .flatMap(group -> packed
                                .getOrDefault(group, Optional.empty())
                                .or(() -> GreedyLevels.pack(task(group), budget))
                                .stream())
                        .flatMap(List::stream)
                        .map(Row::pattern)
                        .toList())
                : Optional.empty();
        double seconds = budget.remainingSeconds() / (grouping.groups().size() + 1);
        List<Pattern> levels = new ArrayList<>();
        for (List<Integer> group : grouping.groups()) {
            budget.stopIfOver();
            Optional<List<Row>> rows =
                    packed.computeIfAbsent(group, unseen -> pack(task(group), budget.slice(seconds)));
            if (rows.isEmpty() && !greedy) {
                return;
            }
            rows.orElse(List.of()).forEach(row -> levels.add(row.pattern()));
        }
        if (assigned.add(levels)) {
            Optional<Plan> start = Stream.concat(early.stream(), greedy ? greedyPlan(levels).stream() : Stream.empty())
                    .min(Comparator.comparingDouble(
                            plan -> Checker.check(instance, plan).objective()));
            assign(start.map(plan -> StockTask.from(plan, instance, stockCopies, levels))
                    .orElseGet(() -> new StockTask(instance, stockCopies, levels, Optional.empty())));
        }
    }

    private boolean reachesEveryArea(List<Integer> group) {
        return group.stream().allMatch(Overlap.of(instance, group)::reaches);
    }

    /** The greedy start of step 3 serves the orders whose area cannot be met at their group's lengths. */
    private LevelTask task(List<Integer> group) {
        LevelTask task = LevelTask.of(instance, group);
        return greedy ? task.withoutUnreachable() : task;
    }

    private Optional<List<Row>> pack(LevelTask whole, Budget slice) {
        Optional<List<Row>> start = greedy ? GreedyLevels.pack(whole, budget) : Optional.empty();
        LevelTask task = start.map(whole::around).orElse(whole);
        if (start.isPresent() && maker.size(task) > context.effort().largest()) {
            return start;
        }
        Optional<List<Row>> found = within(slice, part -> maker.pack(context, task, start.orElse(List.of()), part));
        return Stream.concat(found.stream(), start.stream()).min(Comparator.comparingDouble(task::objective));
    }

    private Optional<Plan> greedyPlan(List<Pattern> levels) {
        return new GreedyStocks(instance, levels, random).best(budget, context.listener()::plan);
    }

    private void assign(StockTask task) {
        if (task.start().isEmpty() || assigner.size(task) <= context.effort().largest()) {
            assigner.assign(context, task, budget, context.listener()::plan);
        }
    }
}
