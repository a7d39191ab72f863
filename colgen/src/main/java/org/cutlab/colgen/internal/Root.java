package org.cutlab.colgen.internal;

import java.util.List;
import org.cutlab.coil.Plan;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.master.ColumnGeneration;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.master.Subproblem;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;

/**
 * The relaxation of the whole instance.
 *
 * @param seeds its columns
 * @param prices by type, what one more stock would be worth
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
record Root(List<MasterColumn> seeds, double[] prices) {
    /** A very large root is cut short at this share of the time, so that there is some left for plans. */
    private static final double MOST_TIME = 0.35;

    StockPrices stockPrices() {
        return new StockPrices(prices, List.of());
    }

    static Root solve(PricingContext context, Incumbent incumbent, Listener<Plan> listener) {
        GroupedInstance grouped = context.grouped();
        List<MasterColumn> start = incumbent.best().orElse(List.of()).stream()
                .distinct()
                .map(MasterColumn::fromSupply)
                .toList();
        double tolerance = grouped.rigid()
                ? 0
                : 1e-4 * grouped.costUnit() * grouped.demands().size();
        Budget slice = context.budget()
                .slice(Math.max(
                        2,
                        (grouped.huge() ? MOST_TIME / 2 : MOST_TIME)
                                * context.budget().limitSeconds()));
        try (ColumnGeneration root = new ColumnGeneration(
                Subproblem.whole(grouped).withSurplus(), start, new PricingContext(grouped, slice, context.effort()))) {
            try {
                root.guessDuals();
                incumbent.prove(root.bound());
                while (!root.done() && !incumbent.finished()) {
                    root.round(tolerance);
                    incumbent.prove(root.bound());
                }
                return new Root(root.solved() ? root.solution().columns() : start, root.scarcity());
            } catch (Budget.OverException e) {
                return new Root(List.of(), root.scarcity());
            } finally {
                listener.model(root.columns(), root.rows());
                if (!incumbent.provedInfeasible()) {
                    listener.statistic("rootBound", incumbent.bound());
                }
                listener.log(
                        "The root relaxation ended with " + root.rows() + " rows and " + root.columns() + " columns");
            }
        }
    }
}
