package org.cutlab.engines.internal.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.cutlab.core.Budget;
import org.cutlab.engines.internal.OrTools;

/** Glop, through OR-Tools. */
final class Glop implements LinearProgram {
    private final MPSolver solver = OrTools.solver("GLOP");
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final MPObjective objective = solver.objective();
    private final List<MPConstraint> rows = new ArrayList<>();
    private final List<MPVariable> columns = new ArrayList<>();

    @Override
    public int addRow(double least, double most) {
        rows.add(solver.makeConstraint(least, most));
        return rows.size() - 1;
    }

    @Override
    public int addColumn(double least, double most, double cost) {
        columns.add(solver.makeNumVar(least, most, ""));
        setCost(columns.size() - 1, cost);
        return columns.size() - 1;
    }

    @Override
    public void set(int row, int column, double value) {
        rows.get(row).setCoefficient(columns.get(column), value);
    }

    @Override
    public void setCost(int column, double cost) {
        objective.setCoefficient(columns.get(column), cost);
    }

    @Override
    public boolean solve(Budget budget) {
        return OrTools.solve(solver, parameters, budget) == MPSolver.ResultStatus.OPTIMAL;
    }

    @Override
    public double objective() {
        return objective.value();
    }

    @Override
    public double value(int column) {
        return columns.get(column).solutionValue();
    }

    @Override
    public double reducedCost(int column) {
        return columns.get(column).reducedCost();
    }

    @Override
    public double dual(int row) {
        return rows.get(row).dualValue();
    }

    @Override
    public long iterations() {
        return solver.iterations();
    }

    @Override
    public int columns() {
        return columns.size();
    }

    @Override
    public void close() {
        solver.delete();
        parameters.delete();
    }
}
