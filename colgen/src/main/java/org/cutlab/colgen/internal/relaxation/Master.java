package org.cutlab.colgen.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.core.Budget;
import org.cutlab.engines.internal.lp.LinearProgram;

/**
 * The restricted master program.
 *
 * <pre>
 * min  Σ_c cost_c λ_c
 *      least_i ≤ Σ_c length_ic λ_c ≤ most_i      each order i
 *      Σ_{c on k} λ_c ≤ supply_k                 each stock type k
 *      Σ_c quantity_c λ_c ≤ or ≥ value           each limit
 * </pre>
 *
 * Rows that ask for something have a slack at a high penalty, so the program is always feasible.
 */
final class Master implements AutoCloseable {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Subproblem problem;
    private final GroupedInstance grouped;
    private final Effort effort;
    private final LinearProgram lp;
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> slacks = new ArrayList<>();

    // A row's number is kept plus one, so that zero stands for none. The limits have the first rows.
    private final int[] orderRows;
    private final int[] supplyRows;

    // The variable of the first column. Those of the others follow it.
    private final int first;
    private final double[] scratch;
    private int rows;
    private double penalty;

    Master(Subproblem problem, double[] wanted, PricingContext context) {
        this.problem = problem;
        this.grouped = problem.grouped();
        this.effort = context.effort;
        this.penalty = context.penalty;
        this.scratch = new double[wanted.length];
        this.orderRows = new int[wanted.length];
        this.supplyRows = new int[grouped.types.size()];
        List<Integer> orders = new ArrayList<>();
        for (int group : problem.groups()) {
            for (int i : grouped.group(group).orders) {
                if (grouped.demand(i).hasItemIn(wanted[i])
                        || problem.least(i) * grouped.rowScale(i) > Tolerances.NEGLIGIBLE) {
                    orders.add(i);
                }
            }
        }
        this.lp = LinearProgram.growing(
                orders.size() + Math.min(supplyRows.length, 3 * orders.size()), Tolerances.PROGRAM);
        for (BranchingConstraint limit : problem.limits()) {
            addRow(limit.atLeast() ? limit.value() : -NONE, limit.atLeast() ? NONE : limit.value());
        }
        for (int i : orders) {
            double scale = grouped.rowScale(i);
            orderRows[i] = addRow(Math.min(problem.least(i), wanted[i]) * scale, wanted[i] * scale);
            if (problem.covering()) {
                lp.set(rows - 1, lp.addColumn(0, NONE, -grouped.cheapest(i) / scale / grouped.costUnit), -1);
            }
        }
        this.first = lp.columns();
        effort.make(4 + rows);
    }

    /** Returns its number plus one. */
    private int addRow(double least, double most) {
        int row = lp.addRow(least, most);
        if (least > -NONE) {
            slacks.add(lp.columns());
            lp.set(row, lp.addColumn(0, NONE, penalty), 1);
        }
        return ++rows;
    }

    void add(Column column) {
        int type = column.type();
        int variable = lp.addColumn(0, NONE, (grouped.itemCost(column) + problem.stockCost(type)) / grouped.costUnit);
        columns.add(column);
        column.forEachTotal(scratch, (i, length) -> lp.set(orderRows[i] - 1, variable, length * grouped.rowScale(i)));
        supplyRows[type] = supplyRows[type] == 0 ? addRow(-NONE, problem.supply()[type]) : supplyRows[type];
        lp.set(supplyRows[type] - 1, variable, 1);
        for (int r = 0; r < problem.limits().size(); r++) {
            int amount = problem.limits().get(r).quantity().in(grouped, column);
            if (amount != 0) {
                lp.set(r, variable, amount);
            }
        }
        effort.make(1);
    }

    /** Returns whether the engine found the optimum. */
    boolean solve(Budget budget) {
        budget.stopIfOver();
        boolean solved = lp.solve(budget);
        effort.solve(lp.work(), lp.iterations());
        return solved;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns.size();
    }

    double value() {
        return lp.objective() * grouped.costUnit;
    }

    boolean usesSlack() {
        return slacks.stream().anyMatch(slack -> lp.value(slack) > Tolerances.NEGLIGIBLE);
    }

    void raisePenalty(double factor) {
        penalty *= factor;
        slacks.forEach(slack -> lp.setCost(slack, penalty));
    }

    Duals duals() {
        Duals duals = new Duals(problem);
        double unit = grouped.costUnit;
        for (int i = 0; i < orderRows.length; i++) {
            duals.order[i] = orderRows[i] == 0 ? 0 : lp.dual(orderRows[i] - 1) * unit * grouped.rowScale(i);
        }
        for (int type = 0; type < supplyRows.length; type++) {
            duals.scarcity[type] = supplyRows[type] == 0 ? 0 : Math.max(0, -lp.dual(supplyRows[type] - 1) * unit);
        }
        for (int r = 0; r < duals.limit.length; r++) {
            duals.limit[r] =
                    unit * (problem.limits().get(r).atLeast() ? Math.max(0, lp.dual(r)) : Math.min(0, lp.dual(r)));
        }
        return duals;
    }

    /** The solution, with about so many unused columns of least reduced cost. */
    Fractional solution(int spares) {
        List<Fractional.Share> shares = new ArrayList<>();
        List<Column> seeds = new ArrayList<>();
        double[] costs = new double[columns.size()];
        for (int c = 0; c < costs.length; c++) {
            costs[c] = lp.value(first + c) > Tolerances.PROGRAM ? NONE : lp.reducedCost(first + c);
            if (costs[c] == NONE) {
                shares.add(new Fractional.Share(columns.get(c), lp.value(first + c)));
                seeds.add(columns.get(c));
            }
        }
        double[] sorted = costs.clone();
        Arrays.sort(sorted);
        double limit = Math.min(Double.MAX_VALUE, spares < sorted.length ? sorted[spares] : NONE);
        for (int c = costs.length - 1; c >= 0 && seeds.size() <= shares.size() + 2 * spares; c--) {
            if (costs[c] <= limit) {
                seeds.add(columns.get(c));
            }
        }
        effort.visit(40 + 3 * costs.length);
        return new Fractional(value(), !usesSlack(), shares, seeds);
    }

    @Override
    public void close() {
        lp.close();
    }
}
