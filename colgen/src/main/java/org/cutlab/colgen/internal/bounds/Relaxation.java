package org.cutlab.colgen.internal.bounds;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.Duals;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.colgen.internal.relaxation.Subproblem;
import org.cutlab.core.Listener;

/** Column generation on the whole instance. It hands on its {@link Root} when it has converged, or earlier if that takes long. */
public final class Relaxation implements Step {
    /** The effort after which the other steps no longer wait. */
    private static final double PATIENCE = 5e6;

    /** In cost units for each order, how near to its optimum a root with flexible lengths is solved. The last rounds gain little. */
    private static final double TOLERANCE = 1e-4;

    /** Where exact pricing would gain a whole stock, its searches may be so many times as long. */
    private static final int THOROUGH = 300;

    private final PricingContext context;
    private final GroupedInstance grouped;
    private final Incumbent incumbent;
    private final Listener<?> listener;
    private final Consumer<Root> onRoot;
    private final ColumnGeneration generation;
    private double spent;
    private boolean handedOn;

    public Relaxation(PricingContext context, Incumbent incumbent, Listener<?> listener, Consumer<Root> onRoot) {
        this.listener = listener;
        this.context = context;
        this.grouped = context.grouped;
        this.incumbent = incumbent;
        this.onRoot = onRoot;
        Set<Column> seeds = new LinkedHashSet<>(incumbent.bestAttempt());
        this.generation = new ColumnGeneration(Subproblem.whole(grouped).asCover(), seeds, context);
    }

    @Override
    public boolean advance(double effort) {
        double start = context.effort.spent();
        if (generation.done()) {
            return false;
        } else if (spent == 0) {
            generation.guessDuals();
        }
        do {
            generation.round(grouped.rigid() ? 0 : TOLERANCE * grouped.costUnit * grouped.demands.size());
            incumbent.prove(generation.bound());
        } while (!generation.done() && !incumbent.finished() && context.effort.spent() < start + effort);
        spent += context.effort.spent() - start;
        if (!handedOn && (generation.done() || incumbent.finished() || spent >= PATIENCE)) {
            handedOn = true;
            handOn(generation.solution(), generation.proof().map(LagrangianBound::duals));
        }
        return true;
    }

    private void handOn(Optional<Fractional> solution, Optional<Duals> duals) {
        double[] prices = duals.map(Duals::scarcity).orElse(new double[grouped.types.size()]);
        GroupedInstance ranked = grouped.huge() ? grouped : grouped.rankedFor(prices, context.budget);
        generation.reportSize(listener);
        onRoot.accept(Root.of(ranked, solution, duals, prices));
        if (grouped.rigid()
                && solution.isPresent()
                && incumbent.wouldGain(solution.get().value())) {
            generation.priceThoroughly(THOROUGH);
        }
    }

    @Override
    public void close() {
        generation.close();
    }
}
