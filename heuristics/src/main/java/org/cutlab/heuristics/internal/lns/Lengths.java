package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.models.internal.LengthProgram;
import org.cutlab.models.internal.parts.Portion;

/** Settles the lengths of some new layouts, together with those of a few others that share their orders. */
final class Lengths {
    /** Each further layout gives the program more freedom, and another row. */
    private static final int NEIGHBOURS = 6;

    private Lengths() {}

    /**
     * Gives them their best lengths, if any keep each order from its floor to its greatest total.
     *
     * @param copies how many of each take part
     * @return the layouts that now stand for the new ones
     */
    static List<Layout> settle(
            Draft draft, List<Layout> fresh, int copies, IntToDoubleFunction floors, Random random, Budget budget) {
        List<Layout> others = draft.layouts();
        others.removeIf(other -> fresh.contains(other)
                || draft.copies(other) != copies
                || fresh.stream().noneMatch(other::sharesAnOrderWith));
        Collections.shuffle(others, random);
        List<Layout> layouts = new ArrayList<>(fresh);
        layouts.addAll(others.subList(0, Math.min(NEIGHBOURS, others.size())));

        Map<Integer, Double> inside = new TreeMap<>();
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        for (Layout layout : layouts) {
            counts.merge(layout.stock(), 1, Integer::sum);
            for (int n = 0; n < layout.orders.length; n++) {
                inside.merge(layout.orders[n], copies * layout.totals[n], Double::sum);
            }
        }
        Instance whole = draft.instance;
        List<Order> orders = new ArrayList<>();
        inside.forEach((i, own) -> {
            double outside = draft.total(i) - own;
            Window window = new Window(Math.max(0, floors.applyAsDouble(i) - outside), draft.most(i) - outside);
            orders.add(window.shareOf(whole, i, copies));
        });
        Portion portion =
                Portion.of(whole, List.copyOf(inside.keySet()), counts).withOrders(orders);
        Plan plan = portion.inward(
                new Plan(layouts.stream().map(layout -> layout.cut).toList()));
        Optional<Plan> settled = LengthProgram.optimise(portion.instance(), plan, budget);
        if (settled.isEmpty()) {
            return fresh;
        }
        List<Layout> result = new ArrayList<>();
        for (Cut cut : portion.outward(settled.get(), length -> length)) {
            Layout old = layouts.get(result.size());
            Layout layout = new Layout(whole, cut);
            layout.failures = old.failures;
            draft.remove(old, copies);
            draft.add(layout, copies);
            result.add(layout);
        }
        return result.subList(0, fresh.size());
    }
}
