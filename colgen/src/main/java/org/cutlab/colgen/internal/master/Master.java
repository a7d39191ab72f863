package org.cutlab.colgen.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.core.Budget;
import org.cutlab.engines.internal.lp.LinearProgram;

/**
 * The restricted master program, on CLP.
 *
 * <pre>
 * min  Σ_c cost_c λ_c
 *      least_i ≤ Σ_c length_ic λ_c ≤ most_i      each order i
 *      Σ_{c on k} λ_c ≤ supply_k                 each stock type k
 *      Σ_c quantity_c λ_c ≤ or ≥ value           each limit
 * </pre>
 *
 * An open stock adds a length variable for each of its patterns, a row for its length, and a row that allows it one filling. Rows
 * that ask for something have a slack at a high penalty, so the program is always feasible.
 */
final class Master implements AutoCloseable {
    private static final double ZERO = 1e-7;

    private final Subproblem problem;
    private final GroupedInstance grouped;
    private final Effort effort;
    private final LinearProgram lp = LinearProgram.growing(1e-9);
    private final Map<Integer, Integer> orderRows = new LinkedHashMap<>();
    private final Map<Integer, Integer> supplyRows = new LinkedHashMap<>();
    private final Map<Integer, Integer> lengthRows = new LinkedHashMap<>();
    private final Map<Integer, Integer> fillingRows = new LinkedHashMap<>();
    private final List<Integer> limitRows = new ArrayList<>();
    private final List<Integer> slacks = new ArrayList<>();
    private final List<List<Integer>> keptLengths = new ArrayList<>();
    private final Map<MasterColumn, Integer> columns = new LinkedHashMap<>();
    private final double[] scratch;
    private double penalty;

    Master(Subproblem problem, double[] wanted, double penalty, Effort effort) {
        this.problem = problem;
        this.grouped = problem.grouped();
        this.effort = effort;
        this.penalty = penalty;
        this.scratch = new double[grouped.demands().size()];
        for (int group : problem.groups()) {
            Arrays.stream(grouped.group(group).orders())
                    .filter(i -> grouped.demand(i).hasItemIn(wanted[i]) || problem.least(i) * rowScale(i) > ZERO)
                    .forEach(this::orderRow);
        }
        problem.limits().forEach(this::addLimit);
        problem.open().forEach(this::addOpen);
    }

    /** An order's row counts in stocks' areas, or in its own total if that is smaller. */
    private double rowScale(int order) {
        Demand demand = grouped.demand(order);
        return 1 / Math.max(demand.shortest(), Math.min(demand.most(), grouped.areaUnit() / demand.width()));
    }

    private int orderRow(int order) {
        return orderRows.computeIfAbsent(order, i -> {
            int row =
                    lp.addRow(Math.min(problem.least(i), problem.most(i)) * rowScale(i), problem.most(i) * rowScale(i));
            addSlack(row);
            if (problem.allowsSurplus()) {
                Group group = grouped.group(grouped.instance().treatment(i));
                double cheapest = IntStream.range(0, grouped.types().size())
                        .mapToDouble(type -> group.cost(i, type))
                        .min()
                        .orElse(0);
                lp.set(
                        row,
                        lp.addColumn(0, Double.POSITIVE_INFINITY, -cheapest / rowScale(i) / grouped.costUnit()),
                        -1);
            }
            return row;
        });
    }

    private void addLimit(BranchingConstraint limit) {
        int row = limit.atLeast() ? lp.addRow(limit.value(), Double.POSITIVE_INFINITY) : atMost(limit.value());
        limitRows.add(row);
        if (limit.atLeast()) {
            addSlack(row);
        }
    }

    private void addSlack(int row) {
        int slack = lp.addColumn(0, Double.POSITIVE_INFINITY, penalty);
        lp.set(row, slack, 1);
        slacks.add(slack);
    }

    private void addOpen(OpenStock stock) {
        Column kept = stock.kept();
        double length = grouped.type(kept.type()).length();
        int row = atMost(Math.max(1, kept.shortestLength() / length));
        List<Integer> variables = new ArrayList<>();
        for (Band band : kept.bands()) {
            Pattern pattern = band.pattern();
            int share = lp.addColumn(
                    band.levels() * pattern.shortest() / length,
                    band.levels() * Math.max(pattern.shortest(), pattern.longest()) / length,
                    length * grouped.group(kept.group()).cost(pattern, kept.type()) / grouped.costUnit());
            lp.set(row, share, 1);
            for (int n = 0; n < pattern.size(); n++) {
                lp.set(orderRow(pattern.order(n)), share, pattern.count(n) * length * rowScale(pattern.order(n)));
            }
            variables.add(share);
        }
        lengthRows.put(keptLengths.size(), row);
        keptLengths.add(variables);
        effort.add(2.0 * variables.size());
    }

    boolean has(MasterColumn masterColumn) {
        return columns.containsKey(masterColumn);
    }

    void add(MasterColumn masterColumn) {
        if (has(masterColumn)) {
            return;
        }
        Column column = masterColumn.column();
        double cost = grouped.itemCost(column) + (masterColumn.isFromSupply() ? problem.stockCost(column.type()) : 0);
        int variable = lp.addColumn(0, Double.POSITIVE_INFINITY, cost / grouped.costUnit());
        columns.put(masterColumn, variable);
        column.addLengths(scratch, 1);
        for (Band band : column.bands()) {
            for (int n = 0; n < band.pattern().size(); n++) {
                int i = band.pattern().order(n);
                if (scratch[i] != 0) {
                    lp.set(orderRow(i), variable, scratch[i] * rowScale(i));
                    scratch[i] = 0;
                }
            }
        }
        if (masterColumn.isFromSupply()) {
            lp.set(supplyRows.computeIfAbsent(column.type(), type -> atMost(problem.supply()[type])), variable, 1);
            for (int r = 0; r < limitRows.size(); r++) {
                int amount = problem.limits().get(r).quantity().in(grouped, column);
                if (amount != 0) {
                    lp.set(limitRows.get(r), variable, amount);
                }
            }
        } else {
            lp.set(fillingRows.computeIfAbsent(masterColumn.open(), open -> atMost(1)), variable, 1);
            lp.set(
                    Objects.requireNonNull(lengthRows.get(masterColumn.open())),
                    variable,
                    column.length() / grouped.type(column.type()).length());
        }
        effort.add(3);
    }

    private int atMost(double value) {
        return lp.addRow(Double.NEGATIVE_INFINITY, value);
    }

    /** Returns whether the engine found the optimum. */
    boolean solve(Budget budget) {
        budget.stopIfOver();
        boolean solved = lp.solve(budget);
        effort.countIterations(lp.iterations());
        effort.add(60
                + 0.5 * columns.size()
                + rows()
                + (solved ? lp.iterations() : 0) * (1 + 0.02 * rows() + 0.005 * columns.size()));
        return solved;
    }

    int rows() {
        return orderRows.size() + supplyRows.size() + limitRows.size() + lengthRows.size() + fillingRows.size();
    }

    int columns() {
        return columns.size();
    }

    double value() {
        return problem.constant() + lp.objective() * grouped.costUnit();
    }

    boolean usesSlack() {
        return slacks.stream().anyMatch(slack -> lp.value(slack) > ZERO);
    }

    void raisePenalty(double factor) {
        penalty *= factor;
        slacks.forEach(slack -> lp.setCost(slack, penalty));
    }

    Duals duals() {
        Duals duals = new Duals(problem);
        double unit = grouped.costUnit();
        orderRows.forEach((i, row) -> duals.order[i] = lp.dual(row) * unit * rowScale(i));
        supplyRows.forEach((type, row) -> duals.scarcity[type] = Math.max(0, -lp.dual(row) * unit));
        fillingRows.forEach((open, row) -> duals.filling[open] = Math.max(0, -lp.dual(row) * unit));
        lengthRows.forEach((open, row) -> duals.length[open] = Math.max(
                0,
                -lp.dual(row)
                        * unit
                        / grouped.type(problem.open().get(open).kept().type()).length()));
        for (int r = 0; r < limitRows.size(); r++) {
            double dual = lp.dual(limitRows.get(r)) * unit;
            duals.limit[r] = problem.limits().get(r).atLeast() ? Math.max(0, dual) : Math.min(0, dual);
        }
        return duals;
    }

    /** The solution, with up to {@code spares} unused columns of least reduced cost. */
    Fractional solution(int spares) {
        Map<MasterColumn, Double> weights = new LinkedHashMap<>();
        List<Map.Entry<MasterColumn, Double>> unused = new ArrayList<>();
        columns.forEach((masterColumn, variable) -> {
            double weight = lp.value(variable);
            if (weight > 1e-9) {
                weights.put(masterColumn, weight);
            } else {
                unused.add(Map.entry(masterColumn, lp.reducedCost(variable)));
            }
        });
        unused.sort(Map.Entry.comparingByValue());
        List<Column> kept =
                IntStream.range(0, keptLengths.size()).mapToObj(this::kept).toList();
        return new Fractional(
                value(),
                !usesSlack(),
                weights,
                unused.stream().limit(spares).map(Map.Entry::getKey).toList(),
                kept);
    }

    private Column kept(int open) {
        Column kept = problem.open().get(open).kept();
        List<Band> bands = new ArrayList<>();
        for (Band band : kept.bands()) {
            double length = lp.value(keptLengths.get(open).get(bands.size()))
                    * grouped.type(kept.type()).length();
            Pattern pattern = band.pattern();
            bands.add(new Band(
                    pattern,
                    band.levels(),
                    Math.max(band.levels() * pattern.shortest(), Math.min(band.levels() * pattern.longest(), length))));
        }
        return new Column(kept.group(), kept.type(), bands);
    }

    @Override
    public void close() {
        lp.close();
    }
}
