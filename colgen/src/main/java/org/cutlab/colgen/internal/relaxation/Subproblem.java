package org.cutlab.colgen.internal.relaxation;

import java.util.BitSet;
import java.util.List;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;

/**
 * What a master is built for: some groups, under branching limits or after the decisions of a dive. Subproblems share their arrays,
 * which never change.
 *
 * @param supply by type, how many stocks are to be had
 * @param prices what each type costs on top of its own cost
 * @param delivered by order, the sum of item lengths that is already cut
 * @param margin the share of a full level that is asked for beyond each order's least total; above zero, the master gives no bound
 * @param covering whether the master may deliver too much and take the surplus back, and fixed sizes get proper columns, which hold no
 *     more items than are left. The bound still holds, as leaving items uncut is always possible, and the master converges faster. Its
 *     solution is then no plan, even if whole.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Subproblem(
        GroupedInstance grouped,
        List<Integer> groups,
        List<BranchingConstraint> limits,
        int[] supply,
        double[] prices,
        double[] delivered,
        double margin,
        boolean covering) {
    public static Subproblem of(GroupedInstance grouped, List<Integer> groups) {
        double[] delivered = new double[grouped.demands.size()];
        int[] supply = grouped.counts();
        return new Subproblem(grouped, groups, List.of(), supply, new double[supply.length], delivered, 0, false);
    }

    public static Subproblem whole(GroupedInstance grouped) {
        return of(grouped, grouped.allGroups);
    }

    public Subproblem withLimits(List<BranchingConstraint> value) {
        return new Subproblem(grouped, groups, value, supply, prices, delivered, margin, covering);
    }

    public Subproblem withSupply(int[] value) {
        return new Subproblem(grouped, groups, limits, value, prices, delivered, margin, covering);
    }

    public Subproblem withPrices(double[] value) {
        return new Subproblem(grouped, groups, limits, supply, value, delivered, margin, covering);
    }

    public Subproblem withMargin(double value) {
        return new Subproblem(grouped, groups, limits, supply, prices, delivered, value, covering);
    }

    public Subproblem asCover() {
        return new Subproblem(grouped, groups, limits, supply, prices, delivered, margin, true);
    }

    /** What is left when these columns are cut. It must have no limits. */
    public Subproblem after(List<Column> columns) {
        int[] left = supply.clone();
        double[] totals = delivered.clone();
        for (Column column : columns) {
            column.addLengths(totals, 1);
            left[column.type()]--;
        }
        return new Subproblem(grouped, groups, limits, left, prices, totals, margin, covering);
    }

    /** The other orders count as met. */
    public Subproblem only(BitSet orders) {
        double[] totals = grouped.totals.clone();
        orders.stream().forEach(i -> totals[i] = delivered[i]);
        return new Subproblem(grouped, groups, limits, supply, prices, totals, margin, covering);
    }

    double least(int order) {
        return grouped.demand(order).least()
                + (margin == 0 ? 0 : margin * grouped.spareLevel(order))
                - delivered[order];
    }

    double stockCost(int type) {
        return grouped.type(type).cost() + prices[type];
    }

    /** By order, how much more length it can take. */
    public double[] wanted() {
        double[] wanted = new double[delivered.length];
        for (int group : groups) {
            for (int i : grouped.group(group).orders) {
                wanted[i] = Math.max(0, grouped.demand(i).most() - delivered[i]);
            }
        }
        return wanted;
    }
}
