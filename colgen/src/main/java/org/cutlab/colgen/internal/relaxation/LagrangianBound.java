package org.cutlab.colgen.internal.relaxation;

import java.util.List;

/**
 * A Lagrangian bound, kept in a form that can be evaluated again at other stock prices and under further limits. The orders' rows
 * and the limits on levels are relaxed with their duals; the choice of stocks under the supply and the limits on stocks is then
 * made exactly, by {@link StockChoice}.
 *
 * @param duals from which the rest follows
 * @param netCosts by the subproblem's groups and then by rank: at most a stock's cost less the worth of its best cutting
 */
public record LagrangianBound(Duals duals, double constant, List<double[]> netCosts) {
    /** The one that these duals give for a subproblem. */
    public static LagrangianBound at(Duals duals, Subproblem problem, PricingContext context) {
        return new Pricing(problem, context).price(duals.carriedTo(problem)).bound();
    }

    /** The net cost of a stock for the subproblem's first group. */
    public double netCost(int rank) {
        return netCosts.get(0)[rank];
    }

    /** A lower bound for a subproblem that differs from its own at most in its prices and in tighter limits. */
    public double boundFor(Subproblem problem) {
        double bound = constant;
        for (int n = 0; n < netCosts.size(); n++) {
            bound += StockChoice.cheapest(problem, problem.groups().get(n), netCosts.get(n));
        }
        return bound;
    }
}
