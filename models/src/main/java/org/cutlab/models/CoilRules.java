package org.cutlab.models;

import org.cutlab.coil.internal.AreaBound;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;

/** Rules that most formulations need. They ask only what all {@link CoilVariables} answer, on copies or on types. */
public final class CoilRules {
    public static final Rule<CoilVariables> AREAS =
            Rule.defining("areas", "Each order gets an area within its interval.", CoilRules::areas);

    public static final Rule<CoilVariables> USED_FIRST =
            Rule.symmetry("used-first", "Of stocks that are alike, the used ones come first.", CoilRules::usedFirst);

    private CoilRules() {}

    /** q_i^min ≤ area_i ≤ q_i^max, with the interval narrowed to what whole items can reach. */
    private static void areas(Model model, CoilVariables v) {
        for (int i : v.orders()) {
            model.add(v.area(i).atLeast(AreaBound.leastArea(v.order(i))));
            model.add(v.area(i).atMost(AreaBound.greatestArea(v.order(i))));
        }
    }

    /** c_k ≥ c_(k+1). */
    private static void usedFirst(Model model, CoilVariables v) {
        v.forEachAlikeType((t, next) -> model.add(v.usedOf(t).atLeast(v.usedOf(next))));
    }
}
