package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.engines.internal.lp.Simplex;

/** Picks one known plan for each group so that the stocks suffice, at least cost: a short depth-first search on a set-packing program. */
public final class Recombination {
    // The program is nearly whole, so a few parts and nodes find what there is.
    private static final int PARTS_PER_GROUP = 60;
    private static final int MOST_NODES = 60;

    /** In cost units, for a group without a plan. */
    private static final double PENALTY = 1e5;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final Incumbent incumbent;
    private final Simplex lp = new Simplex(Tolerances.NEGLIGIBLE);
    private final List<Incumbent.Part> parts = new ArrayList<>();
    private int nodesLeft = MOST_NODES;

    /** It takes each group's part of the best plan, and its cheapest parts at the prices. */
    public Recombination(double[] prices, PricingContext context, Incumbent incumbent) {
        this.grouped = context.grouped;
        this.context = context;
        this.incumbent = incumbent;
        for (int group : grouped.allGroups) {
            List<Incumbent.Part> known = new ArrayList<>(incumbent.parts(group));
            context.effort.make(known.size());
            known.sort(Comparator.comparingDouble(part -> part.usage().at(prices)));
            parts.addAll(known.subList(0, Math.min(PARTS_PER_GROUP, known.size())));
            incumbent.best().ifPresent(plan -> parts.add(Incumbent.Part.of(grouped, group, plan)));
            lp.addRow(1, 1);
        }
        Map<Integer, Integer> rows = new HashMap<>();
        int[] supply = grouped.counts();
        for (Incumbent.Part part : parts) {
            Usage usage = part.usage();
            int column = lp.addColumn(0, 1, usage.cost() / grouped.costUnit);
            lp.set(part.group(), column, 1);
            for (int n = 0; n < usage.size(); n++) {
                int row = rows.computeIfAbsent(usage.type(n), type -> lp.addRow(0, supply[type]));
                lp.set(row, column, usage.amount(n));
            }
        }
        grouped.allGroups.forEach(group -> lp.set(group, lp.addColumn(0, Double.POSITIVE_INFINITY, PENALTY), 1));
    }

    public void search() {
        boolean solved = nodesLeft-- > 0 && lp.solve(context.budget);
        context.effort.solve(nodesLeft < 0 ? 0 : lp.work(), 0);
        context.effort.visit(2 * parts.size());
        if (!solved || lp.objective() * grouped.costUnit >= incumbent.cutoff()) {
            return;
        }
        int chosen = -1;
        List<Column> plan = new ArrayList<>();
        for (int n = 0; n < parts.size(); n++) {
            if (lp.value(n) > 1 - Tolerances.WHOLE) {
                plan.addAll(parts.get(n).columns());
            } else if (lp.value(n) > (chosen < 0 ? Tolerances.WHOLE : lp.value(chosen))) {
                chosen = n;
            }
        }
        if (chosen < 0) {
            incumbent.offerPlan(plan);
        }
        for (int value = 1; chosen >= 0 && value >= 0; value--) {
            lp.setBounds(chosen, value, value);
            search();
            lp.setBounds(chosen, 0, 1);
        }
    }
}
