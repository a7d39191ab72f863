package org.cutlab.models.cp;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.choco.RestartSearch;
import org.cutlab.engines.internal.choco.RestartSearch.Dive;
import org.cutlab.models.Formulation;
import org.cutlab.models.Grid;
import org.cutlab.models.StockLevel;

/**
 * CP_ST of Luo (2022): model (4.3), with treatments and the scheduling cost. The dummy order has no width, and suits every length and
 * treatment.
 */
public final class StockCp {
    private StockCp() {}

    public static Formulation<PartitionVariables> formulation() {
        return Formulation.<PartitionVariables>onGrid(
                        (model, instance, parameters) -> new PartitionVariables(model, Grid.of(instance, parameters)),
                        List.of(
                                Rule.defining("4.3b", "A level's items are no wider than the stock.", StockCp::width),
                                Rule.defining(
                                        "4.3c", "A level is at most as long as its items may be.", StockCp::longest),
                                Rule.defining(
                                        "4.3d", "A level is at least as long as its items must be.", StockCp::shortest),
                                Rule.defining("4.3e", "Each order gets its least area.", GridVariables::leastArea),
                                Rule.defining(
                                        "4.3f",
                                        "No order gets more than its greatest area.",
                                        GridVariables::greatestArea),
                                Rule.defining("4.3g", "A level is used if it has an item.", StockCp::filled),
                                LevelRules.STOCK_LENGTH,
                                LevelRules.USED,
                                LevelRules.LENGTHS,
                                LevelRules.LONGER_FIRST,
                                LevelRules.USED_FIRST,
                                Rule.symmetry(
                                        "4.2.2.4",
                                        "A stock's levels go by length, and then by their orders.",
                                        StockCp::lexicographic),
                                Rule.defining(
                                        "treatment",
                                        "A stock has the treatment of each of its items.",
                                        StockCp::treatment)))
                .withSearch(
                        "tailored",
                        (choco, v) -> RestartSearch.run(
                                choco, List.of(Dive.SMALLEST, Dive.WEIGHTED, Dive.SMALLEST, Dive.RANDOM)));
    }

    /** Σ_l w[x_jkl] ≤ W_k s_jk. */
    private static void width(Model model, PartitionVariables v) {
        for (StockLevel j : v.levels()) {
            model.add(sum(v.partitions(j), x -> v.lookUp(x, v.grid()::width, 0))
                    .atMost(v.filled(j).times(v.grid().stockWidth(j.copy().stock()))));
        }
    }

    /** y_jk ≤ P ρ^max[x_jkl]. */
    private static void longest(Model model, PartitionVariables v) {
        v.levels()
                .forEach(j -> v.partitions(j)
                        .forEach(x -> model.add(v.length(j).atMost(v.lookUp(x, v.grid()::maxLength, v.longest())))));
    }

    /** y_jk ≥ P ρ^min[x_jkl]. */
    private static void shortest(Model model, PartitionVariables v) {
        v.levels()
                .forEach(j -> v.partitions(j)
                        .forEach(x -> model.add(v.length(j).atLeast(v.lookUp(x, v.grid()::minLength, 0)))));
    }

    /** s_jk = any(x_jkl ≠ D). */
    private static void filled(Model model, PartitionVariables v) {
        for (StockLevel j : v.levels()) {
            model.add(v.filled(j)
                    .equalTo(model.any(v.partitions(j).stream()
                            .map(x -> model.truth(x.equalTo(v.dummy()).not()))
                            .toList())));
        }
    }

    /** (y_jk, x_jk) ≥lex (y_(j+1)k, x_(j+1)k). The thesis orders the x alone, which together with (4.5a) can exclude every optimum. */
    private static void lexicographic(Model model, PartitionVariables v) {
        Function<StockLevel, List<Variable>> key = j ->
                Stream.concat(Stream.of(v.length(j)), v.partitions(j).stream()).toList();
        v.forEachNeighbour((j, next) -> model.lexAtLeast(key.apply(j), key.apply(next)));
    }

    /** t_k is the treatment of x_jkl, unless that is D. */
    private static void treatment(Model model, PartitionVariables v) {
        Instance instance = v.instance();
        for (StockLevel j : instance.treatments() > 1 ? v.levels() : List.<StockLevel>of()) {
            for (Variable x : v.partitions(j)) {
                model.add(v.treatment(j.copy()).atLeast(v.lookUp(x, instance::treatment, 0)));
                model.add(v.treatment(j.copy()).atMost(v.lookUp(x, instance::treatment, instance.treatments())));
            }
        }
    }
}
