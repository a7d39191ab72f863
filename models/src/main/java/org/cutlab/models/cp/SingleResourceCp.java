package org.cutlab.models.cp;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import org.cutlab.core.Parameter;
import org.cutlab.engines.ChocoRun;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.models.Formulation;
import org.cutlab.models.Grid;
import org.cutlab.models.StockCopy;
import org.cutlab.models.internal.cpsr.Horizon;
import org.cutlab.models.internal.cpsr.NeighbourhoodSearch;

/** CP_SR of Luo (2022): model (4.1), with the treatments of model (5.1) and the scheduling cost (6.3). */
public final class SingleResourceCp {
    private SingleResourceCp() {}

    public static Formulation<IntervalVariables> formulation() {
        return Formulation.<IntervalVariables>onGrid(
                        (model, instance, parameters) -> new IntervalVariables(model, Grid.of(instance, parameters)),
                        List.of(
                                Rule.defining(
                                        "4.1c",
                                        "The items at each step are no wider than the stock there, and it is used.",
                                        SingleResourceCp::width),
                                Rule.defining(
                                        "4.1e",
                                        "There are at most maxPartitions items at each step.",
                                        SingleResourceCp::partitions),
                                Rule.defining(
                                        "4.1f",
                                        "Items that meet have the same start and end, so they form a level.",
                                        SingleResourceCp::guillotine),
                                Rule.defining("4.1g", "Each order gets its least area.", GridVariables::leastArea),
                                Rule.defining(
                                        "4.1h",
                                        "No order gets more than its greatest area.",
                                        GridVariables::greatestArea),
                                Rule.implied(
                                        "4.1i",
                                        "No item covers the step between two stocks.",
                                        SingleResourceCp::withinStocks),
                                Rule.defining(
                                        "5.1",
                                        "A stock has the treatment of each of its items.",
                                        SingleResourceCp::treatment),
                                offChoco(Rule.symmetry(
                                        "item-order",
                                        "An order's items go from left to right, the absent ones last.",
                                        SingleResourceCp::itemsInOrder)),
                                offChoco(Rule.symmetry(
                                        "left-packed",
                                        "A stock's levels follow each other from its start, the longest first.",
                                        SingleResourceCp::leftPacked)),
                                offChoco(Rule.implied(
                                        "stock-area",
                                        "A stock's items have no more area than it.",
                                        SingleResourceCp::stockArea))))
                .withParameter(Parameter.flag("symmetry", true, "state the symmetry rules")
                        .addedLater())
                .withSearch("tailored", SingleResourceCp::search);
    }

    private static boolean search(ChocoRun choco, IntervalVariables v) {
        return NeighbourhoodSearch.run(
                choco,
                new Horizon(
                        v.grid(),
                        v.periods(),
                        v.horizon(),
                        v.horizon().stream().map(v::treatment).toList(),
                        v.orders().stream().map(v::items).toList()));
    }

    /** These rules are not in the thesis. They make up for what a decomposition of the intervals loses. */
    private static Rule<IntervalVariables> offChoco(Rule<IntervalVariables> rule) {
        return rule.when(parameters -> !"choco".equals(parameters.all().get("engine")));
    }

    /** Ω = Σ_k pulse(c_k, W_k) − Σ_ip pulse(x_ip, w_i) (4.1b) is never negative. The stocks are optional, unlike in (4.1l). */
    private static void width(Model model, IntervalVariables v) {
        int[] widths = v.orders().stream().mapToInt(v.grid()::width).toArray();
        model.scheduling()
                .cumulative(
                        v.allItems(),
                        x -> widths[v.orderOf(x)],
                        v.periods(),
                        v.horizon().stream()
                                .mapToInt(k -> v.grid().stockWidth(k.stock()))
                                .toArray(),
                        v.horizon().stream().map(v::used).toList());
    }

    /** Γ = Σ_ip pulse(x_ip, 1) (4.1d) is at most η. */
    private static void partitions(Model model, IntervalVariables v) {
        model.scheduling().cumulative(v.allItems(), x -> 1, v.instance().maxPartitions());
    }

    /** alwaysConstant(g, x_ip, true, true). */
    private static void guillotine(Model model, IntervalVariables v) {
        model.scheduling().alwaysConstant(v.allItems(), v.periods());
    }

    /** forbidExtent(x_ip, F). No stock gives any width at a forbidden step, so (4.1c) implies it. */
    private static void withinStocks(Model model, IntervalVariables v) {
        model.scheduling().forbidExtent(v.allItems(), v.periods());
    }

    /** alwaysEqual(μ, x_ip, the treatment of i) (5.1a), where μ is constant on each stock (5.1b). */
    private static void treatment(Model model, IntervalVariables v) {
        if (v.instance().treatments() > 1) {
            model.scheduling()
                    .alwaysEqual(
                            v.allItems(),
                            x -> v.instance().treatment(v.orderOf(x)),
                            v.periods(),
                            v.horizon().stream().map(v::treatment).toList());
        }
    }

    /** start(x_ip) ≤ start(x_i(p+1)), where an absent item starts at the horizon's end. */
    private static void itemsInOrder(Model model, IntervalVariables v) {
        for (int i : v.orders()) {
            List<Interval> x = v.items(i);
            for (int p = 1; p < x.size(); p++) {
                model.add(x.get(p - 1).start().atMost(x.get(p).start()));
                model.add(x.get(p - 1).present().atLeast(x.get(p).present()));
            }
        }
    }

    private static void leftPacked(Model model, IntervalVariables v) {
        model.scheduling().packLeft(v.periods());
    }

    /** Σ_i w_i T_ik ≤ W_k L_k c_k. */
    private static void stockArea(Model model, IntervalVariables v) {
        Grid grid = v.grid();
        for (StockCopy k : v.stocks()) {
            model.add(sum(v.orders(), i -> v.length(i, k).times(grid.width(i)))
                    .atMost(v.used(k).times((double) grid.stockWidth(k.stock()) * grid.stockLength(k.stock()))));
        }
    }
}
