package org.cutlab.models.internal;

import java.util.List;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.internal.Tolerances;

/** The area that an engine's noise puts above an order's greatest. At a price of 1 its reward can be worth many stocks. */
final class Surplus {
    private final Instance instance;
    private final double[] delivered;

    private Surplus(Instance instance, Plan plan) {
        this.instance = instance;
        this.delivered = new double[instance.orders().size()];
        for (Cut cut : plan.cuts()) {
            for (Level level : cut.levels()) {
                level.items().forEach((i, items) -> delivered[i] += area(i, items, level));
            }
        }
    }

    /** The plan with shorter levels, if it has an unearned reward and they keep the rules; otherwise the plan as it is. */
    static Plan removed(Instance instance, Plan plan) {
        if (!Checker.check(instance, plan).parts().containsKey(Tolerances.UNEARNED)) {
            return plan;
        }
        Surplus surplus = new Surplus(instance, plan);
        Plan shorter = new Plan(plan.cuts().stream().map(surplus::shortened).toList());
        return Checker.holdsStrictly(instance, shorter) ? shorter : plan;
    }

    private double area(int order, int items, Level level) {
        return items * instance.order(order).width() * level.length();
    }

    private Cut shortened(Cut cut) {
        List<Level> levels = cut.levels().stream().map(this::shortened).toList();
        return new Cut(cut.stock(), levels);
    }

    private Level shortened(Level level) {
        double share = 1;
        for (int i : level.items().keySet()) {
            share = Math.min(share, AreaBound.greatestArea(instance.order(i)) / delivered[i]);
        }
        return new Level(share * level.length(), level.items());
    }
}
