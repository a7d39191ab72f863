package org.cutlab.colgen.internal.primal;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;

/** For orders with one length each: the cheapest whole numbers of known columns that cover the demand, on SCIP. */
public final class Cover {
    // It pays when at most so many orders ask for at least so many items each, so that columns repeat.
    private static final int MOST_ORDERS = 70;
    private static final int FEWEST_ITEMS = 4;

    // SCIP's effort for a column, since it counts none itself.
    private static final double EFFORT = 90;
    // The search is limited by nodes, so that it repeats from run to run.
    private static final String SETTINGS = """
            limits/nodes = 150
            limits/gap = 1e-8
            separating/maxroundsroot = 2
            presolving/maxrounds = 1
            """;

    private Cover() {}

    public static boolean suits(GroupedInstance grouped) {
        int orders = grouped.demands.size();
        return grouped.rigid()
                && orders <= MOST_ORDERS
                && grouped.demands.stream().mapToDouble(Demand::maxItems).sum() >= FEWEST_ITEMS * orders;
    }

    public static void run(List<Column> seeds, PricingContext context, Incumbent incumbent) {
        GroupedInstance grouped = context.grouped;
        Model model = Model.on(Engine.SCIP, context.budget);
        Map<Column, Variable> times = new LinkedHashMap<>();
        Map<Integer, List<Expression>> uses = new TreeMap<>();
        Map<Integer, List<Expression>> items = new TreeMap<>();
        List<Expression> costs = new ArrayList<>();
        for (Column column : Stream.of(incumbent.seen(), seeds, incumbent.bestAttempt())
                .flatMap(List::stream)
                .distinct()
                .toList()) {
            StockType type = grouped.type(column.type());
            Variable variable = model.integer(0, type.count(), "times");
            times.put(column, variable);
            uses.computeIfAbsent(column.type(), unseen -> new ArrayList<>()).add(variable);
            costs.add(variable.times(type.cost() + type.lengthCost() * column.length()));
            column.forEachTotal(new double[grouped.demands.size()], (i, length) -> {
                Expression cut =
                        variable.times(Math.rint(length / grouped.demand(i).shortest()));
                items.computeIfAbsent(i, unseen -> new ArrayList<>()).add(cut);
            });
        }
        uses.forEach(
                (type, taken) -> model.add(sum(taken).atMost(grouped.type(type).count())));
        items.forEach((i, cut) -> model.add(sum(cut).atLeast(grouped.demand(i).maxItems())));
        context.effort.solve(EFFORT * (100 + times.size()), 0);
        model.minimise(sum(costs)).withSettings(SETTINGS).best().ifPresent(solution -> {
            double[] wanted = grouped.totals.clone();
            List<Column> plan = new ArrayList<>();
            times.forEach((column, variable) -> plan.addAll(Collections.nCopies(solution.count(variable), column)));
            plan.replaceAll(column -> column.within(grouped.demands, wanted));
            incumbent.offerPlan(plan);
        });
    }
}
