package org.cutlab.colgen.internal.master;

import java.util.List;

/**
 * A Lagrangian bound, kept in a form that can be evaluated again at other stock prices and under further limits. The orders' rows
 * and the limits on levels are relaxed with their duals; the choice of stocks under the supply and the limits on stocks is then
 * made exactly, by {@link StockChoice}.
 */
public final class Certificate {
    private final double constant;
    private final List<double[]> netCosts;

    /** The net costs go by the subproblem's groups and then by rank: at most a stock's cost less the worth of its best cutting. */
    Certificate(double constant, List<double[]> netCosts) {
        this.constant = constant;
        this.netCosts = netCosts;
    }

    /** The certificate that these duals give for a subproblem. */
    public static Certificate at(Duals duals, Subproblem problem, PricingContext context) {
        return new Pricing(problem, problem.wanted(), context)
                .price(duals.carriedTo(problem))
                .certificate();
    }

    public double constant() {
        return constant;
    }

    /** The net cost of a stock for the subproblem's first group. */
    public double netCost(int rank) {
        return netCosts.get(0)[rank];
    }

    /** A lower bound for a subproblem that differs from the certified one at most in its prices and in tighter limits. */
    public double boundFor(Subproblem problem) {
        double bound = constant;
        for (int n = 0; n < netCosts.size(); n++) {
            bound += StockChoice.cheapest(problem, problem.groups().get(n), netCosts.get(n));
        }
        return bound;
    }
}
