package org.cutlab.precast.internal.local;

import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Plan;

/** Passes on only the plans with fewer bins, which spares the checker. */
final class Incumbent {
    private final Listener<Plan> listener;
    private int bins = Integer.MAX_VALUE;

    Incumbent(Listener<Plan> listener) {
        this.listener = listener;
    }

    void offer(Plan plan) {
        if (plan.bins().size() < bins) {
            bins = plan.bins().size();
            listener.plan(plan);
        }
    }

    /** The cost of a sequence. */
    double nest(Instance instance, int[] sequence, Budget budget) {
        budget.stopIfOver();
        BestFit.Nested nested = BestFit.of(instance, sequence);
        offer(nested.plan());
        return nested.cost();
    }
}
