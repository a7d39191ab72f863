package org.cutlab.heuristics.internal.sequential.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Context;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.mip.Point;
import org.cutlab.models.internal.mip.Program;
import org.cutlab.models.internal.mip.Scip;
import org.cutlab.models.internal.mip.Sum;
import org.cutlab.models.internal.mip.Variable;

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
    private record Slot(int width, int number, Variable open, List<Variable> counts, Sum fill) {}

    @Override
    public long size(LevelTask task) {
        return task.levels() * (task.demands().size() + 1);
    }

    @Override
    public Optional<List<Row>> pack(Context context, LevelTask task, List<Row> start, Budget budget) {
        Program program = new Program(budget);
        Weights weights = task.instance().weights();
        List<Slot> slots = new ArrayList<>();
        Sum objective = new Sum();
        for (int h = 0; h < task.widths().size(); h++) {
            for (int j = 0; j < task.widths().get(h).levels(); j++) {
                Slot slot = addLevel(program, task, h, j);
                objective
                        .plus(weights.stock() * task.widths().get(h).width(), slot.open())
                        .plus(-weights.fulfilled(), slot.fill());
                slots.add(slot);
            }
        }
        for (int d = 0; d < task.demands().size(); d++) {
            Sum items = new Sum();
            for (Slot slot : slots) {
                items.plus(1, slot.counts().get(d));
            }
            program.between(
                    task.demands().get(d).least(), items, task.demands().get(d).most());
        }
        program.minimise(objective);
        context.listener().model(program.variables(), program.constraints());

        double scale = weights.stock()
                * task.demands().stream()
                        .mapToDouble(demand -> demand.most() * demand.width())
                        .sum();
        Scip scip = new Scip(program)
                .stoppingAt(context.effort().gap() * scale, context.effort().stall());
        if (!start.isEmpty()) {
            scip.startingFrom(encode(program, task, slots, start));
        }
        AtomicReference<List<Row>> best = new AtomicReference<>();
        scip.solve(
                budget,
                (solution, bound) -> best.set(slots.stream()
                        .flatMap(slot ->
                                task
                                        .row(
                                                slot.width(),
                                                slot.counts().stream()
                                                        .mapToInt(solution::count)
                                                        .toArray())
                                        .stream())
                        .toList()));
        return Optional.ofNullable(best.get());
    }

    private static Slot addLevel(Program program, LevelTask task, int h, int j) {
        Variable open = program.binary("s_" + j + "_" + h);
        List<Variable> counts = new ArrayList<>();
        Sum fill = new Sum();
        for (LevelTask.Demand demand : task.demands()) {
            Variable count = program.integer("x_" + demand.order() + "_" + j + "_" + h, demand.most());
            counts.add(count);
            fill.plus(demand.width(), count);
        }
        program.atMost(new Sum().plus(1, fill).minus(task.widths().get(h).width(), open), 0);
        if (task.instance().maxPartitions() != Instance.UNLIMITED) {
            program.atMost(Sum.of(counts).minus(task.instance().maxPartitions(), open), 0);
        }
        return new Slot(h, j, open, counts, fill);
    }

    private static Point encode(Program program, LevelTask task, List<Slot> slots, List<Row> start) {
        List<List<Pattern>> byWidth = IntStream.range(0, task.widths().size())
                .mapToObj(h -> LevelTask.at(h, start))
                .toList();
        Point point = program.origin();
        for (Slot slot : slots) {
            if (slot.number() < byWidth.get(slot.width()).size()) {
                Pattern pattern = byWidth.get(slot.width()).get(slot.number());
                point.set(slot.open(), 1);
                for (int d = 0; d < task.demands().size(); d++) {
                    point.set(
                            slot.counts().get(d),
                            pattern.items().getOrDefault(task.demands().get(d).order(), 0));
                }
            }
        }
        return point;
    }
}
