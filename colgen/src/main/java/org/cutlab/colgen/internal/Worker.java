package org.cutlab.colgen.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.data.Turns;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;

/** One thread's steps for one component. A step is made when its first turn comes. */
final class Worker implements AutoCloseable {
    // A turn is this share of the effort so far, within limits. Short ones react sooner, and lose more to switching.
    private static final double TURN_SHARE = 0.05;
    private static final double SHORTEST_TURN = 3000;
    private static final double LONGEST_TURN = 250_000;

    final Component component;
    final Incumbent incumbent;
    final Random random;
    final Set<Strategy> allowed;

    /** It gets the statistics. */
    final Listener<?> listener;

    private final Turns<Strategy> turns;
    private final Map<Strategy, Step> steps = new EnumMap<>(Strategy.class);
    private PricingContext context;
    private double spent;

    Worker(Component component, Set<Strategy> allowed, Budget budget, Effort effort, Listener<?> listener) {
        this.component = component;
        this.incumbent = component.incumbent;
        this.allowed = allowed;
        this.listener = listener;
        this.random = new Random(budget.seed());
        this.context = new PricingContext(component.grouped, budget, effort);
        this.turns = new Turns<>(allowed.stream().sorted().toList());
    }

    /** For the types as the root ranks them, once there is one. */
    PricingContext context() {
        if (component.hasRoot() && !context.grouped.equals(root().grouped())) {
            context = context.on(root().grouped());
        }
        return context;
    }

    Root root() {
        return component.root();
    }

    /** Gives the next step its turn. Returns false if none applies. */
    boolean advance() {
        context.budget.stopIfOver();
        Optional<Strategy> next =
                turns.next(row -> row.isOnce() && steps.containsKey(row) ? 0 : row.share.applyAsDouble(component));
        next.ifPresent(this::run);
        return next.isPresent();
    }

    private void run(Strategy row) {
        double turn = Math.max(SHORTEST_TURN, Math.min(LONGEST_TURN, TURN_SHARE * spent));
        double start = context.effort.spent();
        double bound = incumbent.bound();
        double objective = incumbent.objective();
        boolean busy = false;
        try {
            busy = steps.computeIfAbsent(row, unseen -> row.factory.apply(this)).advance(turn);
        } finally {
            double used = context.effort.spent() - start;
            // The step from no plan to a first one, and that to a proof that there is none, have no size.
            double saved = Double.isFinite(objective) ? objective - incumbent.objective() : 0;
            double gain = incumbent.provedInfeasible()
                    ? 0
                    : Math.min(incumbent.bound(), objective) - Math.min(bound, objective) + saved;
            spent += used;
            component.spent = spent;
            turns.charge(busy ? used + 1 : Math.max(used, turn), gain);
            listener.count("effort." + row.id(), Math.rint(used));
            listener.count("gain." + row.id(), gain);
        }
        if (row == Strategy.TREE || row == Strategy.DECOMPOSITION) {
            component.stalled = !busy;
        }
    }

    @Override
    public void close() {
        steps.values().forEach(Step::close);
    }
}
