package org.cutlab.models.cp;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.ChocoRun;
import org.cutlab.engines.Condition;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.choco.RestartSearch;
import org.cutlab.engines.internal.choco.RestartSearch.Dive;
import org.cutlab.models.Formulation;
import org.cutlab.models.Grid;
import org.cutlab.models.StockLevel;

/** CP_CO of Luo (2022): model (4.2), with treatments and the scheduling cost, which the thesis states only for other models. */
public final class CountingCp {
    private CountingCp() {}

    public static Formulation<CountVariables> formulation() {
        return Formulation.<CountVariables>onGrid(
                        (model, instance, parameters) -> new CountVariables(model, Grid.of(instance, parameters)),
                        List.of(
                                Rule.defining(
                                        "4.2b", "A level's items are no wider than the stock.", CountingCp::width),
                                Rule.defining(
                                        "4.2c", "A level is at most as long as its items may be.", CountingCp::longest),
                                Rule.defining(
                                        "4.2d",
                                        "A level is at least as long as its items must be.",
                                        CountingCp::shortest),
                                Rule.defining("4.2e", "Each order gets its least area.", GridVariables::leastArea),
                                Rule.defining(
                                        "4.2f",
                                        "No order gets more than its greatest area.",
                                        GridVariables::greatestArea),
                                LevelRules.STOCK_LENGTH,
                                Rule.defining("4.2h", "A level is used if it has an item.", CountingCp::filled),
                                LevelRules.USED,
                                Rule.defining(
                                        "4.2j", "A level has at most maxPartitions items.", CountingCp::partitions),
                                LevelRules.LENGTHS,
                                LevelRules.LONGER_FIRST,
                                LevelRules.USED_FIRST,
                                Rule.defining(
                                        "treatment",
                                        "A stock has the treatment of each of its items.",
                                        CountingCp::treatment)))
                .withSearch("tailored", CountingCp::search);
    }

    /** It fills levels as far as it can, and its neighbourhoods cut a few stocks anew. */
    private static boolean search(ChocoRun choco, CountVariables v) {
        List<IntVar[]> byStock = v.stocks().stream()
                .map(k -> choco.variables(k.levels().stream()
                        .flatMap(j -> Stream.concat(v.counts(j).values().stream(), Stream.of(v.length(j))))
                        .toList()))
                .toList();
        return RestartSearch.run(choco, List.of(Dive.LARGEST, Dive.WEIGHTED, Dive.LARGEST, Dive.RANDOM), byStock);
    }

    /** Σ_i w_i x_ijk ≤ W_k s_jk. */
    private static void width(Model model, CountVariables v) {
        for (StockLevel j : v.levels()) {
            model.add(sum(v.orders(), i -> v.items(i, j).times(v.grid().width(i)))
                    .atMost(v.filled(j).times(v.grid().stockWidth(j.copy().stock()))));
        }
    }

    /** x_ijk > 0 ⇒ y_jk ≤ P ρ_i^max. */
    private static void longest(Model model, CountVariables v) {
        v.levels()
                .forEach(j -> v.counts(j)
                        .forEach((i, x) -> model.implies(
                                isCut(x), v.length(j).atMost(v.grid().maxLength(i)))));
    }

    /** x_ijk > 0 ⇒ y_jk ≥ P ρ_i^min. */
    private static void shortest(Model model, CountVariables v) {
        v.levels()
                .forEach(j -> v.counts(j)
                        .forEach((i, x) -> model.implies(
                                isCut(x), v.length(j).atLeast(v.grid().minLength(i)))));
    }

    /** s_jk = any(x_ijk > 0). */
    private static void filled(Model model, CountVariables v) {
        for (StockLevel j : v.levels()) {
            model.add(v.filled(j)
                    .equalTo(model.any(v.counts(j).values().stream()
                            .map(x -> model.truth(isCut(x)))
                            .toList())));
        }
    }

    /** Σ_i x_ijk ≤ η. The thesis limits each order alone. */
    private static void partitions(Model model, CountVariables v) {
        v.levels()
                .forEach(j ->
                        model.add(sum(v.counts(j).values()).atMost(v.instance().maxPartitions())));
    }

    /** x_ijk > 0 ⇒ t_k is i's treatment. */
    private static void treatment(Model model, CountVariables v) {
        for (StockLevel j : v.instance().treatments() > 1 ? v.levels() : List.<StockLevel>of()) {
            v.counts(j)
                    .forEach((i, x) -> model.implies(
                            isCut(x), v.treatment(j.copy()).equalTo(v.instance().treatment(i))));
        }
    }

    private static Condition isCut(Variable x) {
        return x.equalTo(0).not();
    }
}
