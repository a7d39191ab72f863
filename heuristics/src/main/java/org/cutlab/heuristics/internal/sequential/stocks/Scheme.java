package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Pattern;

/** The integer part of a MIP for step 3: which level may go where. The lengths are left to {@link MonolithicMip} or {@link Benders}. */
interface Scheme {
    /** z copies of a level on a bin. */
    record Placement(Pattern level, Variable z) {}

    /** A stock that is used if {@code open} is 1. */
    record Bin(int stock, Variable open, List<Placement> placements) {}

    /** The task's start in a program's variables: a value for each integer one, and the total length of each placement. */
    record Start(Map<Variable, Integer> counts, Map<Variable, Double> lengths) {
        Start() {
            this(new HashMap<>(), new HashMap<>());
        }

        void place(Variable z, double length) {
            counts.merge(z, 1, Integer::sum);
            lengths.merge(z, length, Double::sum);
        }
    }

    /** About how many placements there are. */
    long size(StockTask task);

    /** Adds the variables and the rules among them, and writes the task's start, if it has one, into {@code start}. */
    List<Bin> add(Model model, StockTask task, Start start);

    /**
     * The plan of a solution. Copies of a level on a bin share their total length evenly, and bins of one kind take its stocks
     * in turn.
     */
    static Plan decode(StockTask task, List<Bin> bins, Solution solution, ToDoubleFunction<Placement> totalLength) {
        List<Cut> cuts = new ArrayList<>();
        for (Bin bin : bins) {
            List<Level> levels = new ArrayList<>();
            for (Placement placement : bin.placements()) {
                int copies = solution.count(placement.z());
                if (copies > 0) {
                    levels.addAll(Collections.nCopies(
                            copies,
                            new Level(
                                    totalLength.applyAsDouble(placement) / copies,
                                    placement.level().items())));
                }
            }
            cuts.add(new Cut(bin.stock(), levels));
        }
        return task.stockCopies().plan(task.stockCopies().arrange(new Plan(cuts))::get);
    }
}
