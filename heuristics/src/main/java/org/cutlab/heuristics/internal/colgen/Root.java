package org.cutlab.heuristics.internal.colgen;

import java.util.List;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Market;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.master.ColumnGeneration;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;
import org.cutlab.heuristics.internal.colgen.master.Workbench;

/**
 * The relaxation of the whole instance.
 *
 * @param seeds its columns
 * @param prices by type, what one more stock would be worth
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
record Root(List<Placed> seeds, double[] prices) {
    /** A very large root is cut short at this share of the time, so that there is some left for plans. */
    private static final double MOST_TIME = 0.35;

    Market market() {
        return new Market(prices, List.of());
    }

    static Root solve(Workbench bench, Findings findings, Listener<Plan> listener) {
        Shop shop = bench.shop();
        List<Placed> start = findings.best().orElse(List.of()).stream()
                .distinct()
                .map(Placed::fromSupply)
                .toList();
        double tolerance =
                shop.rigid() ? 0 : 1e-4 * shop.costUnit() * shop.demands().size();
        Budget slice = bench.budget()
                .slice(Math.max(
                        2,
                        (shop.huge() ? MOST_TIME / 2 : MOST_TIME)
                                * bench.budget().limitSeconds()));
        try (ColumnGeneration root = new ColumnGeneration(
                Subproblem.whole(shop).withSurplus(), start, new Workbench(shop, slice, bench.effort()))) {
            try {
                root.guessDuals();
                findings.prove(root.bound());
                while (!root.done() && !findings.finished()) {
                    root.round(tolerance);
                    findings.prove(root.bound());
                }
                return new Root(root.solved() ? root.solution().columns() : start, root.scarcity());
            } catch (Budget.OverException e) {
                return new Root(List.of(), root.scarcity());
            } finally {
                listener.model(root.columns(), root.rows());
            }
        }
    }
}
