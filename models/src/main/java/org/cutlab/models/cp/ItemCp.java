package org.cutlab.models.cp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.choco.RestartSearch;
import org.cutlab.engines.internal.choco.RestartSearch.Dive;
import org.cutlab.models.Formulation;
import org.cutlab.models.Grid;

/** CP_IT of Luo (2022): model (4.4), with treatments and the scheduling cost. An item on the dummy level adds no area and limits no length. */
public final class ItemCp {
    private ItemCp() {}

    public static Formulation<ItemVariables> formulation() {
        return Formulation.<ItemVariables>onGrid(
                        (model, instance, parameters) -> new ItemVariables(model, Grid.of(instance, parameters)),
                        List.of(
                                Rule.defining("4.4b", "A level's items are no wider than the stock.", ItemCp::pack),
                                Rule.defining(
                                        "4.4c", "A level is at most as long as its items may be.", ItemCp::longest),
                                Rule.defining(
                                        "4.4d", "A level is at least as long as its items must be.", ItemCp::shortest),
                                Rule.defining(
                                        "4.4e",
                                        "No order gets more than its greatest area.",
                                        GridVariables::greatestArea),
                                Rule.defining("4.4f", "Each order gets its least area.", GridVariables::leastArea),
                                Rule.defining("4.4g", "A level has at most maxPartitions items.", ItemCp::partitions),
                                Rule.defining("4.4h", "A level is used if it has an item.", ItemCp::filled),
                                LevelRules.STOCK_LENGTH,
                                LevelRules.USED,
                                LevelRules.LENGTHS,
                                LevelRules.LONGER_FIRST,
                                LevelRules.USED_FIRST,
                                Rule.symmetry(
                                        "4.2.2.4",
                                        "An order's items take the levels in their order.",
                                        ItemCp::itemsInOrder),
                                Rule.defining(
                                        "treatment",
                                        "A stock has the treatment of each of its items.",
                                        ItemCp::treatment)))
                .withSearch(
                        "tailored",
                        (choco, v) -> RestartSearch.run(
                                choco, List.of(Dive.SMALLEST, Dive.WEIGHTED, Dive.SMALLEST, Dive.RANDOM)));
    }

    /** pack(Ω, x, w), with Ω_jk ≤ W_k (4.4j), and room for all items on the dummy level (4.4k). */
    private static void pack(Model model, ItemVariables v) {
        int[] widths = v.orders().stream()
                .flatMapToInt(i -> v.items(i).stream().mapToInt(x -> v.grid().width(i)))
                .toArray();
        List<Variable> loads = new ArrayList<>();
        v.levels()
                .forEach(j ->
                        loads.add(model.measure(0, v.grid().stockWidth(j.copy().stock()), "load", j)));
        loads.add(model.measure(0, IntStream.of(widths).asLongStream().sum(), "load", "dummy"));
        model.pack(v.allItems(), widths, loads);
    }

    /** y[x_ip] ≤ P ρ_i^max. */
    private static void longest(Model model, ItemVariables v) {
        v.orders()
                .forEach(i -> v.items(i)
                        .forEach(x -> model.add(v.lengthOf(x).atMost(v.grid().maxLength(i)))));
    }

    /** x_ip ≠ D ⇒ y[x_ip] ≥ P ρ_i^min. */
    private static void shortest(Model model, ItemVariables v) {
        v.orders()
                .forEach(i -> v.items(i)
                        .forEach(x -> model.implies(
                                x.equalTo(v.dummy()).not(),
                                v.lengthOf(x).atLeast(v.grid().minLength(i)))));
    }

    /** count(x, j) ≤ η. */
    private static void partitions(Model model, ItemVariables v) {
        v.levels().forEach(j -> model.add(v.occupancy(j).atMost(v.instance().maxPartitions())));
    }

    /** s_jk = (count(x, j) > 0). */
    private static void filled(Model model, ItemVariables v) {
        v.levels()
                .forEach(j -> model.add(v.filled(j)
                        .equalTo(model.truth(v.occupancy(j).equalTo(0).not()))));
    }

    /** x_ip ≤ x_i(p+1). */
    private static void itemsInOrder(Model model, ItemVariables v) {
        for (int i : v.orders()) {
            List<Variable> x = v.items(i);
            IntStream.range(1, x.size()).forEach(p -> model.add(x.get(p - 1).atMost(x.get(p))));
        }
    }

    /** t[x_ip] is i's treatment, as is that of the dummy level. */
    private static void treatment(Model model, ItemVariables v) {
        for (int i : v.instance().treatments() > 1 ? v.orders() : List.<Integer>of()) {
            int own = v.instance().treatment(i);
            List<Variable> table = Stream.concat(
                            v.levels().stream().map(j -> v.treatment(j.copy())),
                            Stream.of(model.integer(own, own, "t", "dummy")))
                    .toList();
            v.items(i).forEach(x -> model.add(model.element(table, x).equalTo(own)));
        }
    }
}
