package org.cutlab.heuristics.internal.sequential.levels;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Minimisation;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;

/**
 * MIP^S2 of Luo (2022), model (4.13), on SCIP. x_ijh counts order i's items on level j of width h, and s_jh opens the level.
 *
 * <pre>
 * min  α Σ W_h s_jh − β Σ w_i x_ijh
 *      Σ_i w_i x_ijh ≤ W_h s_jh,  Σ_i x_ijh ≤ η s_jh      each level    (4.13b, 4.13c)
 *      least_i ≤ Σ_jh x_ijh ≤ most_i                      each order    (4.13d, 4.13e)
 * </pre>
 *
 * The levels are not ordered by fill (4.13f), since SCIP's rounding cannot meet those rows and often finds no solution.
 */
final class MipLevelMaker implements LevelMaker {
    private record LevelVariables(int width, int number, Variable open, List<Variable> counts, Expression fill) {}

    @Override
    public long size(LevelTask task) {
        return task.size();
    }

    @Override
    public Optional<List<Row>> pack(Context context, LevelTask task, List<Row> start, Budget budget) {
        Model model = Model.on(Engine.SCIP, budget);
        List<LevelVariables> levels = new ArrayList<>();
        for (int h = 0; h < task.widths().size(); h++) {
            for (int j = 0; j < task.widths().get(h).levels(); j++) {
                levels.add(addLevel(model, task, h, j));
            }
        }
        for (int d = 0; d < task.demands().size(); d++) {
            int demand = d;
            model.add(sum(levels, level -> level.counts().get(demand))
                    .between(
                            task.demands().get(d).least(), task.demands().get(d).most()));
        }
        Weights weights = task.instance().weights();
        Minimisation search = context.minimise(
                model,
                sum(
                        levels,
                        level -> level.open()
                                .times(weights.stock()
                                        * task.widths().get(level.width()).width())
                                .minus(level.fill().times(weights.fulfilled()))),
                weights.stock() * task.need());
        if (!start.isEmpty()) {
            search.startingFrom(Solution.of(model, values(task, levels, start)));
        }
        AtomicReference<List<Row>> best = new AtomicReference<>();
        search.run(solution -> best.set(levels.stream()
                .flatMap(level ->
                        task
                                .row(
                                        level.width(),
                                        level.counts().stream()
                                                .mapToInt(solution::count)
                                                .toArray())
                                .stream())
                .toList()));
        return Optional.ofNullable(best.get());
    }

    private static LevelVariables addLevel(Model model, LevelTask task, int h, int j) {
        Variable open = model.binary("s", j, h);
        List<Variable> counts = task.demands().stream()
                .map(demand -> model.integer(0, demand.most(), "x", demand.order(), j, h))
                .toList();
        Expression fill = sum(IntStream.range(0, counts.size())
                .mapToObj(d -> counts.get(d).times(task.demands().get(d).width()))
                .toList());
        model.add(fill.atMost(open.times(task.widths().get(h).width())));
        if (task.instance().maxPartitions() != Instance.UNLIMITED) {
            model.add(sum(counts).atMost(open.times(task.instance().maxPartitions())));
        }
        return new LevelVariables(h, j, open, counts, fill);
    }

    private static Map<Variable, Integer> values(LevelTask task, List<LevelVariables> levels, List<Row> start) {
        List<List<Pattern>> byWidth = IntStream.range(0, task.widths().size())
                .mapToObj(h -> LevelTask.at(h, start))
                .toList();
        Map<Variable, Integer> values = new HashMap<>();
        for (LevelVariables level : levels) {
            if (level.number() < byWidth.get(level.width()).size()) {
                Pattern pattern = byWidth.get(level.width()).get(level.number());
                values.put(level.open(), 1);
                for (int d = 0; d < task.demands().size(); d++) {
                    values.put(
                            level.counts().get(d),
                            pattern.items().getOrDefault(task.demands().get(d).order(), 0));
                }
            }
        }
        return values;
    }
}
