package org.cutlab.colgen.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/** Says what stood in the way of a plan, from the attempt that came nearest to one. */
final class Shortfalls {
    private static final int MOST_NAMED = 8;

    private Shortfalls() {}

    static String describe(List<Component> components) {
        boolean proven = components.stream().anyMatch(component -> component.incumbent.provedInfeasible());
        return components.stream()
                .filter(component -> proven ? component.incumbent.provedInfeasible() : !component.hasPlan())
                .limit(MOST_NAMED)
                .map(component -> describe(component.grouped, component.incumbent.bestAttempt()))
                .collect(Collectors.joining("\n"));
    }

    private static String describe(GroupedInstance grouped, List<Column> attempt) {
        double[] totals = Plans.totals(grouped, attempt);
        int[] left = Subproblem.whole(grouped).after(attempt).supply();
        List<String> orders = new ArrayList<>();
        Set<String> stocks = new LinkedHashSet<>();
        for (int i = 0; i < totals.length; i++) {
            double lack = grouped.demand(i).lack(totals[i]) / grouped.demand(i).least();
            for (int type = 0; lack > 0 && type < left.length; type++) {
                if (left[type] == 0 && grouped.fits(i, type)) {
                    grouped.type(type)
                            .stocks()
                            .forEach(k -> stocks.add(grouped.instance.stock(k).id()));
                }
            }
            if (lack > 0) {
                orders.add(grouped.instance.order(i).id() + " (by " + (int) Math.ceil(100 * lack) + " %)");
            }
        }
        return "the nearest attempt leaves these orders short: " + named(orders)
                + (stocks.isEmpty() ? "" : "; it uses up these stocks that fit them: " + named(List.copyOf(stocks)));
    }

    private static String named(List<String> all) {
        return String.join(", ", all.subList(0, Math.min(MOST_NAMED, all.size())))
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }
}
