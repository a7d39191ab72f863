package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import java.util.List;
import org.cutlab.core.Parameter;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.models.CoilRules;
import org.cutlab.models.Formulation;
import org.cutlab.models.StockType;
import org.cutlab.models.mip.ArcFlowVariables.Network;

/**
 * The arc-flow model for two stages of Macedo, Alves and Valério de Carvalho (2010), with exact levels. A flow f along a stock lays levels,
 * and for each length h a flow x across it lays items. With one level on a stock, it is the model of Valério de Carvalho (1999).
 *
 * <pre>
 * min  Σ_t cost_t c_t + Σ_it (rate_it − β) w_i ρ_i x_t(i)
 *      f and x are conserved, less a loss at any node
 *      Σ_g out(f_gt) = c_t                      each type t
 *      out(x_ght) = f_gt(h)                     each treatment g, length h and type t
 *      fewest_i ≤ Σ_t x_t(i) ≤ most_i           each order i
 * </pre>
 *
 * Here out is the flow from position 0, and f(h) and x(i) are the flows on all arcs of a length and of an order.
 */
public final class ArcFlowMip {
    /** The default keeps the time to a refusal at about a second. */
    private static final Parameter<Integer> ARCS =
            Parameter.integer("arcs", 500_000, 1, 20_000_000, "the most arcs that the graphs may have");

    private ArcFlowMip() {}

    public static Formulation<ArcFlowVariables> formulation() {
        return Formulation.<ArcFlowVariables>withRealLengths(
                        (model, instance, values) -> new ArcFlowVariables(model, instance, values.get(ARCS), false),
                        List.of(
                                Rule.defining(
                                        "stocks", "Each path along a type is one used stock.", ArcFlowMip::stocks),
                                Rule.defining(
                                        "flow-along",
                                        "A level starts where another ends, or at the stock's start.",
                                        ArcFlowMip::flowAlong),
                                Rule.defining(
                                        "levels", "Each path across is one level of its length.", ArcFlowMip::levels),
                                Rule.defining(
                                        "flow-across",
                                        "An item starts where another ends, or at the stock's edge.",
                                        ArcFlowMip::flowAcross),
                                Rule.defining(
                                        "items",
                                        "Each order gets a number of items that has its area.",
                                        PatternMip::items),
                                CoilRules.USED_FIRST))
                .onStockTypes(
                        (model, instance, values) -> new ArcFlowVariables(model, instance, values.get(ARCS), true))
                .withParameter(ARCS);
    }

    /** Σ_g out(f_gt) = c_t. */
    private static void stocks(Model model, ArcFlowVariables v) {
        for (StockType t : v.types()) {
            model.add(sum(v.networks(t), network -> network.along().patterns()).equalTo(v.used(t)));
        }
    }

    private static void flowAlong(Model model, ArcFlowVariables v) {
        v.networks().forEach(network -> network.along().conserve(model));
    }

    /** out(x_ght) = f_gt(h). */
    private static void levels(Model model, ArcFlowVariables v) {
        for (Network network : v.networks()) {
            network.across()
                    .forEach((h, x) ->
                            model.add(x.patterns().equalTo(network.along().flow(h))));
        }
    }

    private static void flowAcross(Model model, ArcFlowVariables v) {
        v.networks().forEach(network -> network.across().values().forEach(x -> x.conserve(model)));
    }
}
