package org.cutlab.colgen.internal.primal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.relaxation.PricingContext;

/** Simulated annealing on a {@link Draft} of all orders, in ever longer cycles. It begins anew from each plan that other steps find. */
public final class RuinAndRecreate implements Step {
    // The first cycle's moves for each order, and each next one's growth. Short cycles gain early, and long ones more.
    private static final double FIRST_CYCLE = 45;
    private static final double GROWTH = 1.5;

    private final PricingContext context;
    private final Incumbent incumbent;
    private final Random random;
    private final int[] orders;
    private AnnealingTuning tuning = AnnealingTuning.REPAIR;
    private Draft draft;
    private double known = Double.POSITIVE_INFINITY;
    private double cycle;
    private double moves;

    public RuinAndRecreate(PricingContext context, Incumbent incumbent, Random random) {
        this.context = context;
        this.incumbent = incumbent;
        this.random = random;
        this.orders = IntStream.range(0, context.grouped.demands.size()).toArray();
        this.cycle = FIRST_CYCLE * orders.length;
        this.draft = new Draft(context, orders, context.grouped.counts(), tuning, random);
        draft.reset(incumbent.bestAttempt());
    }

    @Override
    public boolean advance(double effort) {
        double until = context.effort.spent() + effort;
        do {
            // Without a plan, short cycles of quick repair alternate with long ones of annealing.
            boolean repairs = tuning.equals(AnnealingTuning.REPAIR);
            boolean ends = ++moves > (repairs ? cycle / 4 : cycle);
            moves = ends ? 0 : moves;
            cycle *= ends ? GROWTH : 1;
            draft.cycles += ends ? 1 : 0;
            if (ends || incumbent.objective() < known) {
                restart(repairs);
            }
            draft.move(tuning.hot() * Math.pow(tuning.cold() / tuning.hot(), moves / cycle), incumbent.cutoff());
            if (incumbent.best().isEmpty()) {
                incumbent.offerAttempt(List.copyOf(draft.columns));
            } else if (draft.lacking().length == 0 && draft.cost() < incumbent.cutoff()) {
                incumbent.offerPlan(draft.columns);
                known = incumbent.objective();
            }
        } while (context.effort.spent() < until && !incumbent.finished());
        return true;
    }

    private void restart(boolean repairs) {
        if (Double.isInfinite(known)) {
            AnnealingTuning planned = incumbent.onlyStocksCount() ? AnnealingTuning.ROAMING : AnnealingTuning.USUAL;
            AnnealingTuning next = repairs ? AnnealingTuning.ROAMING : AnnealingTuning.REPAIR;
            tuning = incumbent.best().isPresent() ? planned : next;
            draft = new Draft(context, orders, context.grouped.counts(), tuning, random);
        }
        known = incumbent.objective();
        draft.reset(incumbent.bestAttempt());
    }
}
