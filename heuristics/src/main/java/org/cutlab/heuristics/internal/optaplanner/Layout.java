package org.cutlab.heuristics.internal.optaplanner;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.cloner.SolutionCloner;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** The planning solution. It keeps every rule of the problem, except that an order may fall short of its least area. */
@PlanningSolution(solutionCloner = Layout.Cloner.class)
public final class Layout {
    /** Cuttings never change, so clones share them. */
    public static final class Cloner implements SolutionCloner<Layout> {
        @Override
        public Layout cloneSolution(Layout original) {
            Layout clone = new Layout(original.tables, original.budget, k -> original.cutting(k));
            clone.score = original.score;
            return clone;
        }
    }

    final Tables tables;
    final Budget budget;

    /** Kept up to date by {@link LayoutScore}. */
    final Tally tally;

    @PlanningEntityCollectionProperty
    final List<StockCopy> copies;

    @PlanningScore
    @Nullable
    HardSoftLongScore score;

    Layout(Tables tables, Budget budget, IntFunction<Cutting> cuttings) {
        this.tables = tables;
        this.budget = budget;
        this.tally = new Tally(tables);
        this.copies = IntStream.range(0, tables.stockCopies.copies())
                .mapToObj(k -> new StockCopy(tables.stockCopies.stock(k), cuttings.apply(k)))
                .toList();
    }

    static Layout of(Tables tables, Budget budget, Plan plan) {
        List<List<Level>> levels = tables.stockCopies.arrange(plan);
        return new Layout(tables, budget, k -> Cutting.of(levels.get(k))).counted();
    }

    /** There are too many cuttings to list: moves make them. */
    @ValueRangeProvider(id = "cuttings")
    public List<Cutting> getCuttings() {
        return List.of(Cutting.NONE);
    }

    /** Brings the tally up to date from scratch. */
    Layout counted() {
        tally.clear();
        copies.forEach(copy -> tally.count(copy, 1));
        return this;
    }

    Cutting cutting(int k) {
        return copies.get(k).cutting;
    }

    Plan plan() {
        return tables.stockCopies.plan(k -> cutting(k).levels());
    }
}
