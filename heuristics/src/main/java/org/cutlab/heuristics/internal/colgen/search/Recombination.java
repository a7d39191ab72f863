package org.cutlab.heuristics.internal.colgen.search;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.data.Usage;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.models.internal.mip.OrTools;

/** Picks one known plan for each group so that the stocks suffice, at least cost: a set-packing program on SCIP. */
public final class Recombination {
    private static final int PARTS_PER_GROUP = 80;

    private Recombination() {}

    /** The prices only decide which parts are worth a variable. */
    public static void run(double[] prices, Workbench bench, Findings findings) {
        Shop shop = bench.shop();
        MPSolver solver = OrTools.solver("SCIP");
        try {
            List<MPConstraint> counts = shop.types().stream()
                    .map(type -> solver.makeConstraint(0, type.count()))
                    .toList();
            Map<MPVariable, Findings.Part> choices = new LinkedHashMap<>();
            for (int group = 0; group < shop.groups().size(); group++) {
                MPConstraint one = solver.makeConstraint(1, 1);
                for (Findings.Part part : promising(group, prices, shop, findings)) {
                    MPVariable chosen = solver.makeBoolVar("");
                    one.setCoefficient(chosen, 1);
                    part.usage()
                            .stocks()
                            .forEach((type, amount) -> counts.get(type).setCoefficient(chosen, amount));
                    solver.objective().setCoefficient(chosen, part.usage().cost() / shop.costUnit());
                    choices.put(chosen, part);
                }
            }
            if (QuickMip.solve(solver, bench)) {
                findings.offerPlan(choices.entrySet().stream()
                        .filter(choice -> choice.getKey().solutionValue() > 0.5)
                        .flatMap(choice -> choice.getValue().columns().stream())
                        .toList());
            }
        } finally {
            solver.delete();
        }
    }

    /** The group's part of the best plan, and its cheapest parts at the prices. */
    private static List<Findings.Part> promising(int group, double[] prices, Shop shop, Findings findings) {
        Stream<Findings.Part> incumbent = findings.best().stream()
                .map(plan ->
                        plan.stream().filter(column -> column.group() == group).toList())
                .map(columns -> new Findings.Part(columns, Usage.of(shop, columns)));
        return Stream.concat(
                        incumbent,
                        findings.parts(group).stream()
                                .sorted(Comparator.comparingDouble(
                                        part -> part.usage().at(prices)))
                                .limit(PARTS_PER_GROUP))
                .distinct()
                .toList();
    }
}
