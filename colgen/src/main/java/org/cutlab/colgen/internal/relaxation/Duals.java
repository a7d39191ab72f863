package org.cutlab.colgen.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.relaxation.pricing.Profits;

/** Multipliers for the master's rows, in the objective's units. Any values of the right signs give a bound. */
public final class Duals {
    /** By order, per unit length of an item. */
    final double[] order;

    /** By type, per stock; never negative. */
    final double[] scarcity;

    /** By limit: not negative for "at least", not positive for "at most". */
    final double[] limit;

    private final List<BranchingConstraint> limits;

    Duals(Subproblem problem) {
        limits = problem.limits();
        order = new double[problem.grouped().demands.size()];
        scarcity = new double[problem.grouped().types.size()];
        limit = new double[problem.limits().size()];
    }

    /** What a unit length of one item is worth on a type. */
    public double profit(Group group, int item, int type) {
        return order[item] - group.cost(item, type);
    }

    /** These duals for another subproblem of the same instance. Rows that it adds get zero. */
    Duals carriedTo(Subproblem other) {
        Duals carried = new Duals(other);
        for (int group : other.groups()) {
            for (int i : other.grouped().group(group).orders) {
                carried.order[i] = order[i];
            }
        }
        System.arraycopy(scarcity, 0, carried.scarcity, 0, scarcity.length);
        for (int r = 0; r < carried.limit.length; r++) {
            for (int old = 0; old < limit.length; old++) {
                carried.limit[r] = limits.get(old).sameRow(other.limits().get(r)) ? limit[old] : carried.limit[r];
            }
        }
        return carried;
    }

    /** The point that lies a share of the way from these duals to others. */
    Duals towards(Duals other, double share, Subproblem problem) {
        Duals mixed = new Duals(problem);
        mix(order, other.order, share, mixed.order);
        mix(scarcity, other.scarcity, share, mixed.scarcity);
        mix(limit, other.limit, share, mixed.limit);
        return mixed;
    }

    private static void mix(double[] from, double[] to, double share, double[] result) {
        Arrays.setAll(result, n -> from[n] + share * (to[n] - from[n]));
    }

    /** What a {@link Subproblem#margin margin} of one level adds to a group's Lagrangian. */
    public double costOfMargin(GroupedInstance grouped, int group) {
        return IntStream.of(grouped.group(group).orders)
                .mapToDouble(i -> Math.max(0, order[i]) * grouped.spareLevel(i))
                .sum();
    }

    /** By rank, what the limits on stocks pay a group for each stock. */
    double[] stockBonus(Subproblem problem, int group) {
        double[] bonus = new double[scarcity.length + 1];
        for (int r = 0; r < limit.length; r++) {
            Quantity quantity = problem.limits().get(r).quantity();
            if (quantity.kind() == Quantity.Kind.STOCKS && quantity.group() == group && quantity.end() > 0) {
                bonus[quantity.end() - 1] += limit[r];
            }
        }
        for (int rank = scarcity.length - 1; rank >= 0; rank--) {
            bonus[rank] += bonus[rank + 1];
        }
        return bonus;
    }

    /** Sets what a group's levels are worth on a type. */
    void fill(Profits profits, Subproblem problem, int number, int type) {
        Group group = problem.grouped().group(number);
        double[] costs = group.costs(type);
        for (int n = 0; n < costs.length; n++) {
            int i = group.orders[n];
            boolean met = !problem.grouped().demand(i).hasItemIn(problem.grouped().totals[i] - problem.delivered()[i]);
            profits.perLength[i] = met ? Double.NEGATIVE_INFINITY : order[i] - costs[n];
            profits.perItem[i] = 0;
        }
        group.bar(profits.perLength, type);
        profits.perLevel = 0;
        profits.perPattern.clear();
        for (int r = 0; r < limit.length; r++) {
            Quantity quantity = problem.limits().get(r).quantity();
            if (limit[r] != 0
                    && quantity.kind() != Quantity.Kind.STOCKS
                    && quantity.covers(problem.grouped(), number, type)) {
                if (quantity.pattern() != null) {
                    profits.perPattern.add(new Profits.Bonus(quantity.pattern(), limit[r]));
                } else if (quantity.kind() == Quantity.Kind.ITEMS) {
                    profits.perItem[quantity.order()] += limit[r];
                } else {
                    profits.perLevel += limit[r];
                }
            }
        }
    }

    double reducedCost(Subproblem problem, Column column) {
        double cost = problem.grouped().itemCost(column) + problem.stockCost(column.type()) + scarcity[column.type()];
        for (Band band : column.bands()) {
            cost -= band.length() * band.pattern().sum(order);
        }
        for (int r = 0; r < limit.length; r++) {
            cost -= limit[r] == 0 ? 0 : limit[r] * limits.get(r).quantity().in(problem.grouped(), column);
        }
        return cost;
    }

    /** By type, what one more stock is worth. */
    public double[] scarcity() {
        return scarcity.clone();
    }
}
