package org.cutlab.colgen.internal.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;

/** Multipliers for the master's rows, in the objective's units. Any values of the right signs give a bound. */
public final class Duals {
    /** By order, per unit length of an item. */
    final double[] order;

    /** By type, per stock; never negative. */
    final double[] scarcity;

    /** By limit: not negative for "at least", not positive for "at most". */
    final double[] limit;

    /** By open stock, per unit length; never negative. */
    final double[] length;

    /** By open stock, for its one filling; never negative. */
    final double[] filling;

    private final List<BranchingConstraint> limits;

    Duals(Subproblem problem) {
        limits = problem.limits();
        order = new double[problem.grouped().demands().size()];
        scarcity = new double[problem.grouped().types().size()];
        limit = new double[problem.limits().size()];
        length = new double[problem.open().size()];
        filling = new double[problem.open().size()];
    }

    /** These duals for another subproblem of the same instance. Rows that it adds get zero. */
    Duals carriedTo(Subproblem other) {
        Duals carried = new Duals(other);
        for (int group : other.groups()) {
            for (int i : other.grouped().group(group).orders()) {
                carried.order[i] = order[i];
            }
        }
        System.arraycopy(scarcity, 0, carried.scarcity, 0, scarcity.length);
        System.arraycopy(length, 0, carried.length, 0, Math.min(length.length, carried.length.length));
        System.arraycopy(filling, 0, carried.filling, 0, Math.min(filling.length, carried.filling.length));
        Arrays.setAll(
                carried.limit,
                r -> IntStream.range(0, limits.size())
                        .filter(old -> limits.get(old).sameRow(other.limits().get(r)))
                        .mapToDouble(old -> limit[old])
                        .sum());
        return carried;
    }

    /** The point that lies a share of the way from these duals to others. */
    Duals towards(Duals other, double share, Subproblem problem) {
        Duals mixed = new Duals(problem);
        mix(order, other.order, share, mixed.order);
        mix(scarcity, other.scarcity, share, mixed.scarcity);
        mix(limit, other.limit, share, mixed.limit);
        mix(length, other.length, share, mixed.length);
        mix(filling, other.filling, share, mixed.filling);
        return mixed;
    }

    private static void mix(double[] from, double[] to, double share, double[] result) {
        Arrays.setAll(result, n -> from[n] + share * (to[n] - from[n]));
    }

    double reducedCost(Subproblem problem, MasterColumn masterColumn) {
        Column column = masterColumn.column();
        double cost = problem.grouped().itemCost(column);
        for (Band band : column.bands()) {
            cost -= band.length() * band.pattern().sum(order);
        }
        if (!masterColumn.isFromSupply()) {
            return cost + filling[masterColumn.open()] + length[masterColumn.open()] * column.length();
        }
        for (int r = 0; r < limit.length; r++) {
            cost -= limit[r] == 0
                    ? 0
                    : limit[r] * problem.limits().get(r).quantity().in(problem.grouped(), column);
        }
        return cost + problem.stockCost(column.type()) + scarcity[column.type()];
    }
}
