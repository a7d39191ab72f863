package org.cutlab.colgen.internal;

import java.util.List;
import org.cutlab.colgen.internal.bound.Decomposition;
import org.cutlab.colgen.internal.bound.JointTree;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.sets.SetCosts;
import org.jspecify.annotations.Nullable;

/** The search for a better bound than the root's. */
final class Prover {
    private final PricingContext context;
    private final Incumbent incumbent;
    private final Root root;
    private final @Nullable Decomposition decomposition;
    private final @Nullable JointTree tree;
    private @Nullable JointTree lastResort;
    private int rounds;

    Prover(Root root, List<SetCosts> costs, PricingContext context, Incumbent incumbent) {
        boolean several = context.grouped().groups().size() > 1;
        this.context = context;
        this.incumbent = incumbent;
        this.root = root;
        this.decomposition = several && !context.grouped().huge()
                ? new Decomposition(root.seeds(), root.prices(), costs, context, incumbent)
                : null;
        this.tree = several || context.grouped().huge() ? null : JointTree.of(root.seeds(), context, incumbent);
    }

    StockPrices stockPrices() {
        return decomposition == null ? root.stockPrices() : decomposition.stockPrices();
    }

    /** Spends about so much effort. */
    void advance(double effort) {
        boolean growing = decomposition != null ? decomposition.advance(effort) : tree != null && tree.advance(effort);
        // Without a plan after some rounds there may be none, which only a tree over all groups can always prove.
        boolean doubtful = ++rounds > 3 && incumbent.best().isEmpty() && decomposition != null;
        if ((!growing || doubtful) && !incumbent.finished()) {
            lastResort = lastResort != null
                    ? lastResort
                    : JointTree.overSingleStocks(context, incumbent).orElse(null);
            if (lastResort != null) {
                lastResort.advance(effort);
            }
        }
    }
}
