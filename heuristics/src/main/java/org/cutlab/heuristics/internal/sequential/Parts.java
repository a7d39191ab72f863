package org.cutlab.heuristics.internal.sequential;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongFunction;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.levels.Batches;
import org.cutlab.heuristics.internal.sequential.levels.LevelMaker;
import org.cutlab.heuristics.internal.sequential.levels.LevelTask;
import org.cutlab.heuristics.internal.sequential.levels.Row;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Effort;
import org.cutlab.heuristics.internal.sequential.stocks.Shortlists;
import org.cutlab.heuristics.internal.sequential.stocks.StockAssigner;
import org.cutlab.heuristics.internal.sequential.stocks.StockTask;

/**
 * First solutions for steps 2 and 3. On a large model an open engine can spend all its time on the first linear program. So a step
 * solves a small part of its own model first, and doubles the part until it has a solution or has become the whole.
 */
final class Parts {
    /** Of the step's remaining time, for each part. */
    private static final double SHARE = 0.4;

    /** In nodes. A part of step 2 only has to give levels to start from. */
    private static final int STALL = 50;

    private final Context context;
    private final Context brief;
    private final Map<LevelTask, List<Row>> found = new HashMap<>();

    Parts(Context context) {
        Effort effort = context.effort();
        this.context = context;
        this.brief = new Context(
                context.instance(),
                context.grid(),
                new Effort(effort.gap(), STALL, effort.largest(), effort.part()),
                context.listener());
    }

    boolean isLarge(LevelTask task) {
        return isLarge(task.size());
    }

    boolean isLarge(StockTask task) {
        return isLarge(perLevel(task) * task.distinct().size());
    }

    private boolean isLarge(long variables) {
        return context.effort().part() > 0 && variables >= 2L * context.effort().part();
    }

    /** The variables of model (4.16) for each distinct level. Parts are sized by the MIPs, so that they are the same for every model. */
    private static long perLevel(StockTask task) {
        return 2L * Math.max(1, task.stockCopies().copies());
    }

    Optional<List<Row>> levels(LevelMaker maker, LevelTask whole, Budget budget) {
        Optional<List<Row>> rows = Optional.ofNullable(found.get(whole))
                .or(() -> doubling(
                        whole.size(),
                        budget,
                        size -> new Batches(whole, size)
                                .pack(part -> maker.pack(brief, part, List.of(), slice(budget)))));
        rows.ifPresent(levels -> found.put(whole, levels));
        return rows;
    }

    /** Each plan also goes to the listener. */
    Optional<Plan> plan(StockAssigner assigner, StockTask whole, Budget budget) {
        return doubling(perLevel(whole) * whole.distinct().size(), budget, size -> {
            StockTask part = Shortlists.of(whole, (int) Math.ceil((double) size / perLevel(whole)));
            return assign(assigner, context.forFeasibility(), part, budget)
                    .map(first -> assign(assigner, context, part.startingFrom(first), budget)
                            .orElse(first));
        });
    }

    private static Optional<Plan> assign(StockAssigner assigner, Context context, StockTask part, Budget budget) {
        AtomicReference<Plan> last = new AtomicReference<>();
        Rounds.within(slice(budget), time -> {
            assigner.assign(context, part, time, plan -> {
                last.set(plan);
                context.listener().plan(plan);
            });
            return Optional.empty();
        });
        return Optional.ofNullable(last.get());
    }

    private static Budget slice(Budget budget) {
        return budget.slice(SHARE * budget.remainingSeconds());
    }

    private <T> Optional<T> doubling(long whole, Budget budget, LongFunction<Optional<T>> solver) {
        long size = context.effort().part();
        Optional<T> solution;
        do {
            long variables = size;
            solution = Rounds.within(budget, time -> solver.apply(variables));
            size *= 2;
        } while (solution.isEmpty() && 2 * size <= whole && !budget.isOver());
        return solution;
    }
}
