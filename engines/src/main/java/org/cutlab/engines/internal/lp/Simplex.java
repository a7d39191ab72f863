package org.cutlab.engines.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.core.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method with bounded variables, for programs of up to some hundred rows that are solved by the thousand. A native
 * engine spends far longer on setting such a program up than on solving it. Each row has a variable of its own, which equals the row's sum.
 * It takes primal steps, and after a change of bounds first dual ones.
 */
public final class Simplex implements LinearProgram {
    private static final double DUAL_TOLERANCE = 1e-8;
    private static final double LEAST_PIVOT = 1e-9;

    /** A dual step has no second pass that prefers large pivots, so it takes no small ones at all. */
    private static final double LEAST_DUAL_PIVOT = 1e-6;

    /** After so many steps without progress, a variable enters at random, which ends any cycle. */
    private static final int STALL = 60;

    private final double tolerance;
    private final List<Variable> columns = new ArrayList<>();
    private final List<Variable> rows = new ArrayList<>();

    /** The variables whose bounds leave them room, and those of them that gained at the last look at all. */
    private Variable[] movable = {};

    private Variable[] candidates = {};
    private int movableCount;
    private int candidateCount;
    private Basis basis = new Basis();
    private double[] duals = {};
    private double[] byRow = {};
    private int solvedColumns;
    private boolean boundsChanged;
    private long iterations;
    private double firstGain;

    public Simplex(double tolerance) {
        this.tolerance = tolerance;
    }

    @Override
    public int addRow(double least, double most) {
        Variable own = new Variable(least, most, 0);
        own.set(rows.size(), -1);
        own.value = 0;
        rows.add(own);
        basis.grow(own);
        return rows.size() - 1;
    }

    @Override
    public int addColumn(double least, double most, double cost) {
        columns.add(new Variable(least, most, cost));
        return columns.size() - 1;
    }

    @Override
    public void set(int row, int column, double value) {
        columns.get(column).set(row, value);
    }

    @Override
    public void setCost(int column, double cost) {
        columns.get(column).cost = cost;
    }

    /** The next solve goes on from the present basis. */
    public void setBounds(int column, double least, double most) {
        bound(columns.get(column), least, most);
    }

    public void setRowBounds(int row, double least, double most) {
        bound(rows.get(row), least, most);
    }

    private void bound(Variable x, double least, double most) {
        x.least = least;
        x.most = most;
        x.value = Math.max(least, Math.min(most, x.value));
        boundsChanged |= solvedColumns > 0;
        if (x.place >= 0) {
            basis.put(x, x.place, basis.valueOf(x));
        }
    }

    @Override
    public boolean solve(Budget budget) {
        iterations = 0;
        basis.work = 0;
        prepare();
        correctValues();
        takeInSlacks();
        if (boundsChanged && !isFeasible()) {
            takeDualSteps();
        }
        boundsChanged = false;
        for (int attempt = 0; attempt < 6 && !budget.isOver(); attempt++) {
            boolean ended = (isFeasible() || (iterate(false, budget) && isFeasible())) && iterate(true, budget);
            double error = correctValues();
            if (ended && error < 1e3 * tolerance && isFeasible()) {
                return true;
            }
            if (!ended && attempt > 0) {
                return false;
            }
            invertAnew();
        }
        return false;
    }

    private void prepare() {
        if (duals.length != rows.size()) {
            duals = new double[rows.size()];
            byRow = new double[rows.size()];
        }
        int all = rows.size() + columns.size();
        if (movable.length < all) {
            movable = new Variable[2 * all];
            candidates = new Variable[2 * all];
        }
        movableCount = 0;
        for (int n = 0; n < all; n++) {
            Variable x = n < rows.size() ? rows.get(n) : columns.get(n - rows.size());
            movable[movableCount] = x;
            movableCount += x.least < x.most ? 1 : 0;
        }
    }

    /** Sets the basic values so that all rows hold, and returns by how much the worst did not. */
    private double correctValues() {
        for (int row = 0; row < byRow.length; row++) {
            byRow[row] = basis.valueOf(rows.get(row));
        }
        for (int c = 0; c < columns.size(); c++) {
            Variable x = columns.get(c);
            double value = basis.valueOf(x);
            for (int n = 0; value != 0 && n < x.size; n++) {
                byRow[x.rows[n]] -= x.entries[n] * value;
            }
        }
        double worst = 0;
        for (int row = 0; row < byRow.length; row++) {
            if (Math.abs(byRow[row]) > 1e-4 * tolerance) {
                worst = Math.max(worst, Math.abs(byRow[row]));
                basis.shift(row, byRow[row]);
            }
        }
        return worst;
    }

    /** A new column with one entry mends its row at once, which spares most programs a first phase. */
    private void takeInSlacks() {
        for (; solvedColumns < columns.size(); solvedColumns++) {
            Variable slack = columns.get(solvedColumns);
            int place = slack.size == 1 ? rows.get(slack.rows[0]).place : -1;
            if (place >= 0 && slack.most == Double.POSITIVE_INFINITY && violation(place) * slack.entries[0] < 0) {
                basis.express(slack);
                double target = violation(place) < 0 ? basis.least[place] : basis.most[place];
                basis.exchange(slack, place, (target - basis.values[place]) / slack.entries[0], target, 0, duals);
            }
        }
    }

    private int violation(int place) {
        double value = basis.values[place];
        return value < basis.least[place] - tolerance ? -1 : value > basis.most[place] + tolerance ? 1 : 0;
    }

    private boolean isFeasible() {
        return worstPlace() < 0;
    }

    /** That of the basic variable which lies furthest outside its bounds, or −1. */
    private int worstPlace() {
        int place = -1;
        double worst = tolerance;
        for (int p = 0; p < basis.size; p++) {
            double below = basis.least[p] - basis.values[p];
            double above = basis.values[p] - basis.most[p];
            if (below > worst || above > worst) {
                place = p;
                worst = Math.max(below, above);
            }
        }
        return place;
    }

    /** Brings the basic variables within their bounds at the least rise in cost. What it leaves undone falls to the primal steps. */
    private void takeDualSteps() {
        for (int step = 0, place; step < 2 * basis.size && (place = worstPlace()) >= 0; step++) {
            int sign = violation(place);
            basis.rowAt(place, byRow);
            Variable entering = null;
            double leastRatio = Double.POSITIVE_INFINITY;
            for (int n = 0; n < movableCount; n++) {
                Variable x = movable[n];
                double rate = x.place >= 0 ? 0 : sign * x.times(byRow);
                if (rate > LEAST_DUAL_PIVOT ? x.value < x.most : rate < -LEAST_DUAL_PIVOT && x.value > x.least) {
                    double ratio = (Math.abs(x.cost - x.times(duals)) + DUAL_TOLERANCE) / Math.abs(rate);
                    entering = ratio < leastRatio ? x : entering;
                    leastRatio = ratio < leastRatio ? ratio : leastRatio;
                }
            }
            basis.work += 25L * movableCount;
            if (entering == null) {
                return;
            }
            basis.express(entering);
            double bound = sign < 0 ? basis.least[place] : basis.most[place];
            double change = (basis.values[place] - bound) / basis.column[place];
            basis.exchange(entering, place, change, bound, entering.cost - entering.times(duals), duals);
            iterations++;
        }
    }

    /** Minimises the cost, or else the sum of the violations. Returns false if it gave up or found no least value. */
    private boolean iterate(boolean onCosts, Budget budget) {
        candidateCount = 0;
        int stalled = 0;
        for (int step = 0; step < 2000 + 200 * rows.size(); step++) {
            if (!onCosts || step % 256 == 0) {
                for (int p = 0; p < basis.size; p++) {
                    basis.column[p] = onCosts ? basis.variables[p].cost : violation(p);
                }
                basis.price(duals);
            }
            Variable entering = choose(candidates, candidateCount, 0.2 * firstGain, onCosts);
            if (entering == null) {
                entering = choose(movable, movableCount, 0, onCosts);
            }
            if (entering == null) {
                return true;
            }
            if (stalled > STALL) {
                entering = candidates[(int) (((iterations * 0x9E3779B97F4A7C15L) >>> 33) % candidateCount)];
            }
            double progress = step(entering, (onCosts ? entering.cost : 0) - entering.times(duals));
            if (progress == Double.POSITIVE_INFINITY || (++iterations % 64 == 0 && budget.isOver())) {
                return false;
            }
            stalled = progress > tolerance ? 0 : stalled + 1;
        }
        return false;
    }

    /** The variable that gains most, if that is more than some amount. All that gain become the candidates. */
    private @Nullable Variable choose(Variable[] among, int count, double toBeat, boolean onCosts) {
        Variable best = null;
        double bestGain = toBeat;
        int kept = 0;
        int work = 0;
        for (int n = 0; n < count; n++) {
            Variable x = among[n];
            if (x.place < 0) {
                work += 6 + 3 * x.size;
                double cost = onCosts ? x.cost : 0;
                double reduced = cost - x.times(duals);
                double gain = reduced < 0 ? (x.value < x.most ? -reduced : 0) : (x.value > x.least ? reduced : 0);
                if (gain > DUAL_TOLERANCE + 1e-11 * Math.abs(cost)) {
                    candidates[kept++] = x;
                    best = gain > bestGain ? x : best;
                    bestGain = gain > bestGain ? gain : bestGain;
                }
            }
        }
        basis.work += work;
        candidateCount = kept;
        firstGain = toBeat == 0 ? bestGain : firstGain;
        return best;
    }

    /** Harris's ratio test: of the variables that stop the step to within the tolerance, the one with the largest pivot leaves. Returns the step. */
    private double step(Variable entering, double reducedCost) {
        basis.express(entering);
        int direction = reducedCost < 0 ? 1 : -1;
        double range = direction > 0 ? entering.most - entering.value : entering.value - entering.least;
        double[] column = basis.column;
        double[] stops = byRow;
        double limit = range;
        for (int p = 0; p < basis.size; p++) {
            double rate = -direction * column[p];
            if (Math.abs(rate) > LEAST_PIVOT) {
                // A variable that has passed a bound stops there on its way back, and nowhere on its way out.
                double value = basis.values[p];
                double ahead = rate > 0 ? basis.most[p] : basis.least[p];
                double behind = rate > 0 ? basis.least[p] : basis.most[p];
                double sign = rate > 0 ? 1 : -1;
                stops[p] = sign * (behind - value) > tolerance
                        ? behind
                        : sign * (value - ahead) > tolerance ? sign * Double.POSITIVE_INFINITY : ahead;
                double room = sign * (stops[p] - value) + 0.5 * tolerance;
                limit = room < limit * sign * rate ? Math.max(0, room / (sign * rate)) : limit;
            }
        }
        if (limit >= range) {
            if (Double.isFinite(range)) {
                basis.follow(direction * range);
                entering.value = direction > 0 ? entering.most : entering.least;
            }
            return range;
        }
        int leaving = -1;
        double largest = LEAST_PIVOT;
        for (int p = 0; p < basis.size; p++) {
            if (Math.abs(column[p]) > largest && (stops[p] - basis.values[p]) / (-direction * column[p]) <= limit) {
                leaving = p;
                largest = Math.abs(column[p]);
            }
        }
        if (leaving < 0) {
            return Double.POSITIVE_INFINITY;
        }
        double length = Math.max(0, (stops[leaving] - basis.values[leaving]) / (-direction * column[leaving]));
        basis.exchange(entering, leaving, direction * length, stops[leaving], reducedCost, duals);
        return length;
    }

    /** Rids the inverse of its rounding errors. A column that has become dependent leaves the basis. */
    private void invertAnew() {
        Variable[] basic = Arrays.copyOf(basis.variables, basis.size);
        for (Variable x : basic) {
            x.value = basis.valueOf(x);
        }
        boolean[] open = new boolean[rows.size()];
        List<Variable> entering = columns.stream().filter(x -> x.place >= 0).toList();
        long work = basis.work;
        basis = new Basis();
        basis.work = work;
        for (int row = 0; row < open.length; row++) {
            open[row] = rows.get(row).place < 0;
            basis.grow(rows.get(row));
        }
        for (Variable x : entering) {
            x.place = -1;
            basis.express(x);
            int place = -1;
            for (int p = 0; p < open.length; p++) {
                double pivot = Math.abs(basis.column[p]);
                place = open[p] && pivot > (place < 0 ? LEAST_PIVOT : Math.abs(basis.column[place])) ? p : place;
            }
            if (place < 0) {
                x.value = Math.max(x.least, Math.min(x.most, x.value));
            } else {
                open[place] = false;
                basis.exchange(x, place, 0, basis.values[place], 0, duals);
            }
        }
        correctValues();
    }

    @Override
    public double objective() {
        double sum = 0;
        for (int c = 0; c < columns.size(); c++) {
            sum += columns.get(c).cost * value(c);
        }
        return sum;
    }

    @Override
    public double value(int column) {
        return basis.valueOf(columns.get(column));
    }

    @Override
    public double reducedCost(int column) {
        return columns.get(column).cost - columns.get(column).times(duals);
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
    public double work() {
        return 1 + 0.0004 * basis.work;
    }

    @Override
    public int columns() {
        return columns.size();
    }

    @Override
    public void close() {}
}
