package org.cutlab.colgen.internal.bounds;

import java.util.List;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.jspecify.annotations.Nullable;

/** The plans within some limits on stocks, with the best prices and bound that are known for them. Its parent has all but the last limit. */
final class SupplyNode {
    final @Nullable SupplyNode parent;
    final List<BranchingConstraint> limits;
    double[] prices;
    double bound = Double.NEGATIVE_INFINITY;

    /** What growing the trees has lately added to the bound, each time. */
    double growth = Double.POSITIVE_INFINITY;

    SupplyNode(@Nullable SupplyNode parent, List<BranchingConstraint> limits, double[] prices) {
        this.parent = parent;
        this.limits = limits;
        this.prices = prices;
    }

    SupplyNode with(BranchingConstraint limit) {
        SupplyNode child = new SupplyNode(this, limit.addedTo(limits), prices);
        child.bound = bound;
        child.growth = growth;
        return child;
    }

    /** Keeps the prices if their bound is the best so far. */
    void offer(double[] tried, double itsBound) {
        prices = itsBound > bound ? tried : prices;
        bound = itsBound > bound ? itsBound : bound;
    }
}
