package org.cutlab.heuristics.internal.colgen.master;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.colgen.data.Band;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Demand;
import org.cutlab.heuristics.internal.colgen.data.Effort;
import org.cutlab.heuristics.internal.colgen.data.Group;
import org.cutlab.heuristics.internal.colgen.data.Pattern;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.models.internal.mip.OrTools;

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
    private static final int UNTIMED_ROWS = 150;

    private final Subproblem problem;
    private final Shop shop;
    private final Effort effort;
    private final MPSolver solver = OrTools.solver("CLP");
    private final MPObjective objective = solver.objective();
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final Map<Integer, MPConstraint> orderRows = new LinkedHashMap<>();
    private final Map<Integer, MPConstraint> supplyRows = new LinkedHashMap<>();
    private final Map<Integer, MPConstraint> lengthRows = new LinkedHashMap<>();
    private final Map<Integer, MPConstraint> fillingRows = new LinkedHashMap<>();
    private final List<MPConstraint> limitRows = new ArrayList<>();
    private final List<MPVariable> slacks = new ArrayList<>();
    private final List<List<MPVariable>> keptLengths = new ArrayList<>();
    private final Map<Placed, MPVariable> columns = new LinkedHashMap<>();
    private final double[] scratch;
    private double penalty;

    Master(Subproblem problem, double[] wanted, double penalty, Effort effort) {
        this.problem = problem;
        this.shop = problem.shop();
        this.effort = effort;
        this.penalty = penalty;
        this.scratch = new double[shop.demands().size()];
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-9);
        for (int group : problem.groups()) {
            Arrays.stream(shop.group(group).orders())
                    .filter(i -> shop.demand(i).hasItemIn(wanted[i]) || problem.least(i) * rowScale(i) > ZERO)
                    .forEach(this::orderRow);
        }
        problem.limits().forEach(this::addLimit);
        problem.open().forEach(this::addOpen);
    }

    /** An order's row counts in stocks' areas, or in its own total if that is smaller. */
    private double rowScale(int order) {
        Demand demand = shop.demand(order);
        return 1 / Math.max(demand.shortest(), Math.min(demand.most(), shop.areaUnit() / demand.width()));
    }

    private MPConstraint orderRow(int order) {
        return orderRows.computeIfAbsent(order, i -> {
            MPConstraint row = solver.makeConstraint(
                    Math.min(problem.least(i), problem.most(i)) * rowScale(i), problem.most(i) * rowScale(i));
            addSlack(row);
            if (problem.allowsSurplus()) {
                Group group = shop.group(shop.instance().treatment(i));
                MPVariable surplus = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
                row.setCoefficient(surplus, -1);
                double cheapest = IntStream.range(0, shop.types().size())
                        .mapToDouble(type -> group.cost(i, type))
                        .min()
                        .orElse(0);
                objective.setCoefficient(surplus, -cheapest / rowScale(i) / shop.costUnit());
            }
            return row;
        });
    }

    private void addLimit(Limit limit) {
        MPConstraint row = limit.atLeast()
                ? solver.makeConstraint(limit.value(), Double.POSITIVE_INFINITY)
                : solver.makeConstraint(Double.NEGATIVE_INFINITY, limit.value());
        limitRows.add(row);
        if (limit.atLeast()) {
            addSlack(row);
        }
    }

    private void addSlack(MPConstraint row) {
        MPVariable slack = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        row.setCoefficient(slack, 1);
        objective.setCoefficient(slack, penalty);
        slacks.add(slack);
    }

    private void addOpen(OpenStock stock) {
        Column kept = stock.kept();
        double length = shop.type(kept.type()).length();
        MPConstraint row = solver.makeConstraint(Double.NEGATIVE_INFINITY, Math.max(1, kept.shortestLength() / length));
        List<MPVariable> variables = new ArrayList<>();
        for (Band band : kept.bands()) {
            Pattern pattern = band.pattern();
            MPVariable share = solver.makeNumVar(
                    band.levels() * pattern.shortest() / length,
                    band.levels() * Math.max(pattern.shortest(), pattern.longest()) / length,
                    "");
            row.setCoefficient(share, 1);
            for (int n = 0; n < pattern.size(); n++) {
                orderRow(pattern.order(n))
                        .setCoefficient(share, pattern.count(n) * length * rowScale(pattern.order(n)));
            }
            objective.setCoefficient(
                    share, length * shop.group(kept.group()).cost(pattern, kept.type()) / shop.costUnit());
            variables.add(share);
        }
        lengthRows.put(keptLengths.size(), row);
        keptLengths.add(variables);
        effort.add(2.0 * variables.size());
    }

    boolean has(Placed placed) {
        return columns.containsKey(placed);
    }

    void add(Placed placed) {
        if (has(placed)) {
            return;
        }
        Column column = placed.column();
        MPVariable variable = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        columns.put(placed, variable);
        column.addLengths(scratch, 1);
        for (Band band : column.bands()) {
            for (int n = 0; n < band.pattern().size(); n++) {
                int i = band.pattern().order(n);
                if (scratch[i] != 0) {
                    orderRow(i).setCoefficient(variable, scratch[i] * rowScale(i));
                    scratch[i] = 0;
                }
            }
        }
        double cost = shop.itemCost(column);
        if (placed.isFromSupply()) {
            cost += problem.stockCost(column.type());
            supplyRows
                    .computeIfAbsent(column.type(), type -> atMost(problem.supply()[type]))
                    .setCoefficient(variable, 1);
            for (int r = 0; r < limitRows.size(); r++) {
                int amount = problem.limits().get(r).quantity().in(shop, column);
                if (amount != 0) {
                    limitRows.get(r).setCoefficient(variable, amount);
                }
            }
        } else {
            fillingRows.computeIfAbsent(placed.open(), open -> atMost(1)).setCoefficient(variable, 1);
            Objects.requireNonNull(lengthRows.get(placed.open()))
                    .setCoefficient(
                            variable, column.length() / shop.type(column.type()).length());
        }
        objective.setCoefficient(variable, cost / shop.costUnit());
        effort.add(3);
    }

    private MPConstraint atMost(int value) {
        return solver.makeConstraint(Double.NEGATIVE_INFINITY, value);
    }

    /** Returns whether the engine found the optimum. */
    boolean solve(Budget budget) {
        budget.stopIfOver();
        // Under a limit the engine asks the system for the time at every pivot, which a small program cannot afford.
        if (rows() > UNTIMED_ROWS) {
            solver.setTimeLimit((long) (1000 * Math.min(1e6, budget.remainingSeconds())) + 1);
        }
        boolean solved = solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
        effort.add(60
                + 0.5 * columns.size()
                + rows()
                + (solved ? solver.iterations() : 0) * (1 + 0.02 * rows() + 0.005 * columns.size()));
        return solved;
    }

    int rows() {
        return orderRows.size() + supplyRows.size() + limitRows.size() + lengthRows.size() + fillingRows.size();
    }

    int columns() {
        return columns.size();
    }

    double value() {
        return problem.constant() + objective.value() * shop.costUnit();
    }

    boolean usesSlack() {
        return slacks.stream().anyMatch(slack -> slack.solutionValue() > ZERO);
    }

    void raisePenalty(double factor) {
        penalty *= factor;
        slacks.forEach(slack -> objective.setCoefficient(slack, penalty));
    }

    Duals duals() {
        Duals duals = new Duals(problem);
        double unit = shop.costUnit();
        orderRows.forEach((i, row) -> duals.order[i] = row.dualValue() * unit * rowScale(i));
        supplyRows.forEach((type, row) -> duals.scarcity[type] = Math.max(0, -row.dualValue() * unit));
        fillingRows.forEach((open, row) -> duals.filling[open] = Math.max(0, -row.dualValue() * unit));
        lengthRows.forEach((open, row) -> duals.length[open] = Math.max(
                0,
                -row.dualValue()
                        * unit
                        / shop.type(problem.open().get(open).kept().type()).length()));
        for (int r = 0; r < limitRows.size(); r++) {
            double dual = limitRows.get(r).dualValue() * unit;
            duals.limit[r] = problem.limits().get(r).atLeast() ? Math.max(0, dual) : Math.min(0, dual);
        }
        return duals;
    }

    /** The solution, with up to {@code spares} unused columns of least reduced cost. */
    Fractional solution(int spares) {
        Map<Placed, Double> weights = new LinkedHashMap<>();
        List<Map.Entry<Placed, Double>> unused = new ArrayList<>();
        columns.forEach((placed, variable) -> {
            double weight = variable.solutionValue();
            if (weight > 1e-9) {
                weights.put(placed, weight);
            } else {
                unused.add(Map.entry(placed, variable.reducedCost()));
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
            MPVariable share = keptLengths.get(open).get(bands.size());
            double withinBounds = Math.max(share.lb(), Math.min(share.ub(), share.solutionValue()));
            bands.add(new Band(
                    band.pattern(),
                    band.levels(),
                    withinBounds * shop.type(kept.type()).length()));
        }
        return new Column(kept.group(), kept.type(), bands);
    }

    @Override
    public void close() {
        solver.delete();
        parameters.delete();
    }
}
