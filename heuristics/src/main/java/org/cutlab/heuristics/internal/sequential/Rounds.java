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
import java.util.function.BiFunction;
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
    private final Parts parts;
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
        this.parts = new Parts(context);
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
        Optional<Plan> early = greedy ? greedyPlan(grouping) : planOnParts(grouping);
        levels(grouping, this::packOnce).filter(assigned::add).ifPresent(levels -> {
            StockTask plain = taskFor(levels);
            Optional<Plan> start = greedy
                    ? Stream.concat(early.stream(), greedyPlan(levels).stream())
                            .min(Comparator.comparingDouble(
                                    plan -> Checker.check(instance, plan).objective()))
                    : early.or(() -> parts.isLarge(plain) ? parts.plan(assigner, plain, budget) : Optional.empty());
            assign(start.map(plain::startingFrom).orElse(plain));
        });
    }

    /** Step 2. Without greedy starts it fails with its first group that does. */
    private Optional<List<Pattern>> levels(
            Grouping grouping, BiFunction<List<Integer>, Budget, Optional<List<Row>>> packer) {
        double seconds = budget.remainingSeconds() / (grouping.groups().size() + 1);
        List<Pattern> levels = new ArrayList<>();
        for (List<Integer> group : grouping.groups()) {
            budget.stopIfOver();
            Optional<List<Row>> rows = packer.apply(group, budget.slice(seconds));
            if (rows.isEmpty() && !greedy) {
                return Optional.empty();
            }
            rows.orElse(List.of()).forEach(row -> levels.add(row.pattern()));
        }
        return Optional.of(levels);
    }

    private StockTask taskFor(List<Pattern> levels) {
        return new StockTask(instance, stockCopies, levels, Optional.empty());
    }

    /** Where step 2 has large models, a plan comes before they take their time. */
    private Optional<Plan> planOnParts(Grouping grouping) {
        if (grouping.groups().stream().map(this::task).noneMatch(parts::isLarge)) {
            return Optional.empty();
        }
        return levels(
                        grouping,
                        (group, slice) -> packed.containsKey(group) || !parts.isLarge(task(group))
                                ? packOnce(group, slice)
                                : parts.levels(maker, task(group), slice))
                .flatMap(levels -> parts.plan(assigner, taskFor(levels), budget));
    }

    private Optional<Plan> greedyPlan(Grouping grouping) {
        return levels(
                        grouping,
                        (group, slice) -> packed.getOrDefault(group, Optional.empty())
                                .or(() -> GreedyLevels.pack(task(group), budget)))
                .flatMap(this::greedyPlan);
    }

    private boolean reachesEveryArea(List<Integer> group) {
        return group.stream().allMatch(Overlap.of(instance, group)::reaches);
    }

    /** The greedy start of step 3 serves the orders whose area cannot be met at their group's lengths. */
    private LevelTask task(List<Integer> group) {
        LevelTask task = LevelTask.of(instance, group);
        return greedy ? task.withoutUnreachable() : task;
    }

    /** A group that merely ran out of time is tried again when it recurs. */
    private Optional<List<Row>> packOnce(List<Integer> group, Budget slice) {
        Optional<List<Row>> rows = packed.containsKey(group) ? packed.get(group) : pack(task(group), slice);
        if (rows.isPresent() || !slice.isOver()) {
            packed.put(group, rows);
        }
        return rows;
    }

    private Optional<List<Row>> pack(LevelTask whole, Budget slice) {
        Optional<List<Row>> greedyStart = greedy ? GreedyLevels.pack(whole, budget) : Optional.empty();
        LevelTask task = greedyStart.map(whole::around).orElse(whole);
        Optional<List<Row>> start =
                greedyStart.or(() -> parts.isLarge(whole) ? parts.levels(maker, whole, slice) : Optional.empty());
        if (start.isPresent() && maker.size(task) > context.effort().largest()) {
            return start;
        }
        Optional<List<Row>> found = within(slice, time -> maker.pack(context, task, start.orElse(List.of()), time));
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
