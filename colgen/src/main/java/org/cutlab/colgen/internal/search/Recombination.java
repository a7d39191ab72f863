package org.cutlab.colgen.internal.search;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;

/** Picks one known plan for each group so that the stocks suffice, at least cost: a set-packing program on SCIP. */
public final class Recombination {
    private static final int PARTS_PER_GROUP = 80;

    private Recombination() {}

    /** The prices only decide which parts are worth a variable. */
    public static void run(double[] prices, PricingContext context, Incumbent incumbent) {
        GroupedInstance grouped = context.grouped();
        Model model = Model.on(Engine.SCIP, context.budget());
        Map<Integer, List<Expression>> uses = new TreeMap<>();
        Map<Variable, Incumbent.Part> choices = new LinkedHashMap<>();
        for (int group = 0; group < grouped.groups().size(); group++) {
            List<Variable> own = new ArrayList<>();
            for (Incumbent.Part part : promising(group, prices, grouped, incumbent)) {
                Variable chosen = model.binary("part");
                part.usage()
                        .stocks()
                        .forEach((type, amount) -> uses.computeIfAbsent(type, unseen -> new ArrayList<>())
                                .add(chosen.times(amount)));
                own.add(chosen);
                choices.put(chosen, part);
            }
            model.add(sum(own).equalTo(1));
        }
        QuickMip.limitStocks(model, grouped, uses);
        QuickMip.solve(
                        model,
                        sum(
                                choices.entrySet(),
                                choice -> choice.getKey()
                                        .times(choice.getValue().usage().cost())),
                        context)
                .ifPresent(solution -> incumbent.offerPlan(choices.entrySet().stream()
                        .filter(choice -> solution.count(choice.getKey()) == 1)
                        .flatMap(choice -> choice.getValue().columns().stream())
                        .toList()));
    }

    /** The group's part of the best plan, and its cheapest parts at the prices. */
    private static List<Incumbent.Part> promising(
            int group, double[] prices, GroupedInstance grouped, Incumbent incumbent) {
        Stream<Incumbent.Part> best = incumbent.best().stream()
                .map(plan ->
                        plan.stream().filter(column -> column.group() == group).toList())
                .map(columns -> new Incumbent.Part(columns, Usage.of(grouped, columns)));
        return Stream.concat(
                        best,
                        incumbent.parts(group).stream()
                                .sorted(Comparator.comparingDouble(
                                        part -> part.usage().at(prices)))
                                .limit(PARTS_PER_GROUP))
                .distinct()
                .toList();
    }
}
