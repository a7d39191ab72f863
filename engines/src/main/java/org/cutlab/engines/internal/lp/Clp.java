package org.cutlab.engines.internal.lp;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.core.Budget;

/**
 * CLP's primal simplex method, called directly. OR-Tools' own way into CLP takes over the process's Ctrl-C handler for the length
 * of each solve, which swallows the signal, and with two threads may never give the handler back.
 */
final class Clp implements LinearProgram {
    private static final int OPTIMAL = 0;
    private static final int OUT_OF_ITERATIONS = 3;

    /** The budget is looked at after so many iterations. */
    private static final int STRETCH = 2000;

    /** A solve that needs more stretches than this is cycling. */
    private static final int MOST_STRETCHES = 200;

    private record Range(double least, double most) {}

    private record Entry(int row, double value) {}

    private record Column(Range range, List<Entry> entries) {}

    private final Pointer model = ClpLibrary.Clp_newModel();
    private final List<Range> newRows = new ArrayList<>();
    private final List<Column> newColumns = new ArrayList<>();
    private double[] costs = new double[64];
    private int rows;
    private int columns;
    private long iterations;
    private double objective;
    private double[] values = {};
    private double[] reducedCosts = {};
    private double[] duals = {};

    Clp(double primalTolerance) {
        ClpLibrary.Clp_setLogLevel(model, 0);
        ClpLibrary.Clp_setPrimalTolerance(model, primalTolerance);
        ClpLibrary.Clp_setMaximumIterations(model, STRETCH);
        // CLP crashes on a program without entries.
        set(addRow(0, 0), addColumn(0, 0, 0), 1);
    }

    @Override
    public int addRow(double least, double most) {
        newRows.add(new Range(least, most));
        return rows++;
    }

    @Override
    public int addColumn(double least, double most, double cost) {
        newColumns.add(new Column(new Range(least, most), new ArrayList<>()));
        costs = columns < costs.length ? costs : Arrays.copyOf(costs, 2 * columns);
        setCost(columns, cost);
        return columns++;
    }

    @Override
    public void set(int row, int column, double value) {
        newColumns.get(column - columns + newColumns.size()).entries().add(new Entry(row, value));
    }

    /** CLP aborts the process on a cost of 1e25. */
    @Override
    public void setCost(int column, double cost) {
        costs[column] = Math.max(-1e20, Math.min(1e20, cost));
    }

    @Override
    public boolean solve(Budget budget) {
        passRows();
        passColumns();
        ClpLibrary.Clp_objective(model).write(0, costs, 0, columns);
        iterations = 0;
        int status = OUT_OF_ITERATIONS;
        for (int n = 0; n < MOST_STRETCHES && status == OUT_OF_ITERATIONS && !budget.isOver(); n++) {
            status = ClpLibrary.Clp_primal(model, 0);
            iterations += ClpLibrary.Clp_numberIterations(model);
        }
        if (status == OPTIMAL) {
            objective = ClpLibrary.Clp_objectiveValue(model);
            values = ClpLibrary.Clp_getColSolution(model).getDoubleArray(0, columns);
            reducedCosts = ClpLibrary.Clp_getReducedCost(model).getDoubleArray(0, columns);
            duals = ClpLibrary.Clp_getRowPrice(model).getDoubleArray(0, rows);
        }
        return status == OPTIMAL;
    }

    private void passRows() {
        int size = newRows.size();
        if (size > 0) {
            double[] least = new double[size];
            double[] most = new double[size];
            Arrays.setAll(least, n -> newRows.get(n).least());
            Arrays.setAll(most, n -> newRows.get(n).most());
            ClpLibrary.Clp_addRows(model, size, least, most, new int[size + 1], new int[1], new double[1]);
            newRows.clear();
        }
    }

    private void passColumns() {
        int size = newColumns.size();
        double[] least = new double[size];
        double[] most = new double[size];
        int[] starts = new int[size + 1];
        for (int n = 0; n < size; n++) {
            least[n] = newColumns.get(n).range().least();
            most[n] = newColumns.get(n).range().most();
            starts[n + 1] = starts[n] + newColumns.get(n).entries().size();
        }
        int[] entryRows = new int[starts[size] + 1];
        double[] entries = new double[starts[size] + 1];
        int at = 0;
        for (Column column : newColumns) {
            for (Entry entry : column.entries()) {
                entryRows[at] = entry.row();
                entries[at++] = entry.value();
            }
        }
        if (size > 0) {
            ClpLibrary.Clp_addColumns(model, size, least, most, new double[size], starts, entryRows, entries);
            newColumns.clear();
        }
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double value(int column) {
        return values[column];
    }

    @Override
    public double reducedCost(int column) {
        return reducedCosts[column];
    }

    @Override
    public double dual(int row) {
        return duals[row];
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public void close() {
        ClpLibrary.Clp_deleteModel(model);
    }
}
