package org.cutlab.colgen.internal.bounds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.colgen.internal.relaxation.PricingContext;

/** Moves the stock prices towards the best bound, by a box-step method: a {@link PriceModel} proposes, and the {@link GroupTrees} evaluate. */
final class PriceSearch {

    private static final PriceTuning TUNING = PriceTuning.USUAL;

    // The box grows and shrinks by this factor, within these limits.
    private static final double RESIZE = 1.5;
    private static final double SMALLEST_RADIUS = 1e-3;
    private static final double LARGEST_RADIUS = 2;

    private final GroupTrees trees;
    private final PriceModel model;
    private double radius = TUNING.radius();
    private boolean converged;

    PriceSearch(GroupTrees trees, PricingContext context) {
        this.trees = trees;
        this.model = new PriceModel(context);
    }

    /**
     * Takes steps until one leaves less to gain than is worthwhile, or the bound reaches the cutoff. The trees stay at the last prices tried.
     *
     * @return how the groups share the stocks there; empty if the model failed
     */
    List<Map<GroupSolution, Double>> run(SupplyNode current, double worthwhile, double cutoff) {
        List<Map<GroupSolution, Double>> mixes = List.of();
        converged = false;
        for (int step = 0; step < TUNING.steps() && !converged && current.bound < cutoff; step++) {
            trees.takeSolutions().forEach(model::add);
            Optional<PriceModel.Proposal> proposal = model.solve(current.prices, radius, trees::allows);
            if (proposal.isEmpty()) {
                return List.of();
            }
            mixes = proposal.get().mixes();
            evaluate(current, proposal.get(), worthwhile, cutoff);
        }
        return mixes;
    }

    boolean converged() {
        return converged;
    }

    private void evaluate(SupplyNode current, PriceModel.Proposal proposal, double worthwhile, double cutoff) {
        double promised = Math.max(0, Math.min(proposal.promise(), cutoff + 10 * worthwhile) - current.bound);
        trees.moveTo(proposal.prices(), current.limits);
        double reached = trees.settle(TUNING.slack() * Math.min(promised, 100 * worthwhile));
        double gained = reached - current.bound;
        current.offer(proposal.prices(), reached);
        boolean widens = proposal.boxed() && gained > TUNING.trust() * promised;
        radius = Math.max(
                SMALLEST_RADIUS,
                Math.min(LARGEST_RADIUS, radius * (widens ? RESIZE : gained < -promised / 2 ? 1 / RESIZE : 1)));
        converged = promised - Math.max(0, gained) <= worthwhile && !(widens && promised > TUNING.trust() * worthwhile);
    }
}
