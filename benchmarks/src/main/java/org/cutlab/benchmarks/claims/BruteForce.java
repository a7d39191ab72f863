package org.cutlab.benchmarks.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;

/**
 * The optimum of a tiny coil instance, from the rules alone: every way to put levels on stocks, each with a linear program for its
 * lengths. It uses no engine and no helper of the solvers.
 */
final class BruteForce {
    private static final int MOST_NODES = 150_000;
    private static final int NODES_PER_PROGRAM = 50;

    /** For what fits. The lengths get none of it, since the reward for that share of an area can be the price of a stock. */
    private static final double NOISE = 1 + 1e-10;

    /** So many items of each order side by side. */
    private record Pattern(List<Integer> counts, double width, double shortest, double longest, int treatment) {}

    private record Placed(int copy, int stock, Pattern pattern) {}

    private final Instance instance;
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Placed> levels = new ArrayList<>();
    private final int[] unused;

    /** By order, the area so far if every level is at its shortest. */
    private final double[] leastArea;

    /** The linear programs count lengths in this power of two, which suits their absolute tolerances and rounds nothing. */
    private final double lengthUnit;

    private double best = Double.POSITIVE_INFINITY;
    private int nodes;

    private BruteForce(Instance instance) {
        this.instance = instance;
        this.unused = instance.stocks().stream().mapToInt(Stock::count).toArray();
        this.leastArea = new double[instance.orders().size()];
        this.lengthUnit = Math.scalb(1.0, Math.getExponent(instance.order(0).minLength()));
        list(new Pattern(List.of(), 0, 0, Double.POSITIVE_INFINITY, -1), 0);
    }

    /** It is +∞ if there is no plan, and empty if there are too many ways to try. */
    static OptionalDouble optimum(Instance instance) {
        BruteForce search = new BruteForce(instance);
        search.close(0, 0, 0);
        return search.nodes > MOST_NODES ? OptionalDouble.empty() : OptionalDouble.of(search.best);
    }

    private void list(Pattern begun, int items) {
        int i = begun.counts().size();
        if (i == leastArea.length) {
            patterns.addAll(items > 0 ? List.of(begun) : List.of());
            return;
        }
        Order order = instance.order(i);
        for (int n = 0;
                items + n <= instance.maxPartitions()
                        && n * order.width() * order.minLength() <= order.maxArea() * NOISE;
                n++) {
            List<Integer> counts =
                    Stream.concat(begun.counts().stream(), Stream.of(n)).toList();
            Pattern next = n == 0
                    ? new Pattern(counts, begun.width(), begun.shortest(), begun.longest(), begun.treatment())
                    : new Pattern(
                            counts,
                            begun.width() + n * order.width(),
                            Math.max(begun.shortest(), order.minLength()),
                            Math.min(begun.longest(), order.maxLength()),
                            instance.treatment(i));
            if (next.shortest() <= next.longest() && (begun.treatment() < 0 || begun.treatment() == next.treatment())) {
                list(next, items + n);
            }
        }
    }

    /** Ends the plan here, or opens a further stock of this number or a later one. */
    private void close(int firstStock, int copies, double stockCost) {
        setLengths(stockCost);
        for (int k = firstStock; k < unused.length; k++) {
            double cost = stockCost + (instance.stock(k).rewind() ? 0 : price(k));
            if (unused[k] > 0 && cost - instance.costOffset() < best) {
                unused[k]--;
                fill(
                        new Placed(copies, k, new Pattern(List.of(), 0, 0, 0, -1)),
                        0,
                        instance.stock(k).length() * NOISE,
                        cost);
                unused[k]++;
            }
        }
    }

    /** Adds a level after the last one, with this pattern or a later one. */
    private void fill(Placed last, int firstPattern, double room, double stockCost) {
        for (int p = firstPattern; p < patterns.size() && ++nodes <= MOST_NODES; p++) {
            Pattern pattern = patterns.get(p);
            if (pattern.shortest() > room
                    || !suits(pattern, instance.stock(last.stock()))
                    || (last.pattern().treatment() >= 0 && last.pattern().treatment() != pattern.treatment())) {
                continue;
            }
            double[] before = leastArea.clone();
            Arrays.setAll(leastArea, i -> before[i] + width(pattern, i) * pattern.shortest());
            if (IntStream.range(0, before.length)
                    .allMatch(i -> leastArea[i] <= instance.order(i).maxArea() * NOISE)) {
                Placed level = new Placed(last.copy(), last.stock(), pattern);
                levels.add(level);
                close(last.stock(), last.copy() + 1, stockCost);
                fill(level, p, room - pattern.shortest(), stockCost);
                levels.remove(levels.size() - 1);
            }
            System.arraycopy(before, 0, leastArea, 0, before.length);
        }
    }

    private double price(int k) {
        Stock stock = instance.stock(k);
        return stock.price().orElse(instance.weights().stock() * stock.width() * stock.length());
    }

    private boolean suits(Pattern pattern, Stock stock) {
        int items = pattern.counts().stream().mapToInt(count -> count).sum();
        return pattern.width() + instance.kerf() * (items - 1) + 2 * instance.edgeTrim() <= stock.width() * NOISE
                && IntStream.range(0, leastArea.length)
                        .filter(i -> pattern.counts().get(i) > 0)
                        .mapToObj(i -> instance.order(i).material())
                        .allMatch(material ->
                                material.isEmpty() || stock.material().isEmpty() || material.equals(stock.material()));
    }

    private void setLengths(double stockCost) {
        List<LinearConstraint> rows = new ArrayList<>();
        for (int i = 0; i < leastArea.length; i++) {
            int order = i;
            if (levels.stream()
                                    .mapToDouble(level -> width(level.pattern(), order)
                                            * level.pattern().longest())
                                    .sum()
                            * NOISE
                    < instance.order(i).minArea()) {
                return;
            }
            double[] counts = row(level -> level.pattern().counts().get(order));
            double width = instance.order(i).width();
            rows.add(limit(counts, Relationship.GEQ, instance.order(i).minArea() / width));
            rows.add(limit(counts, Relationship.LEQ, instance.order(i).maxArea() / width));
        }
        double[] costs = row(level -> (instance.stock(level.stock()).rewind()
                        ? price(level.stock()) / instance.stock(level.stock()).length()
                        : 0)
                + IntStream.range(0, leastArea.length)
                        .mapToDouble(i -> width(level.pattern(), i)
                                * (instance.rate(i, level.stock())
                                        - instance.weights().fulfilled()))
                        .sum());
        double atLeast = IntStream.range(0, costs.length)
                .mapToDouble(j -> Math.min(
                        costs[j] * levels.get(j).pattern().shortest(),
                        costs[j] * levels.get(j).pattern().longest()))
                .sum();
        if (stockCost + atLeast >= best) {
            return;
        }
        for (int j = 0; j < levels.size(); j++) {
            Placed level = levels.get(j);
            double[] own = new double[levels.size()];
            own[j] = 1;
            rows.add(limit(own, Relationship.GEQ, level.pattern().shortest()));
            rows.add(limit(own, Relationship.LEQ, level.pattern().longest()));
            rows.add(limit(
                    row(other -> other.copy() == level.copy() ? 1 : 0),
                    Relationship.LEQ,
                    instance.stock(level.stock()).length()));
        }
        best = Math.min(best, stockCost + (levels.isEmpty() ? 0 : minimum(costs, rows)));
    }

    private LinearConstraint limit(double[] coefficients, Relationship relationship, double length) {
        return new LinearConstraint(coefficients, relationship, length / lengthUnit);
    }

    private double minimum(double[] costs, List<LinearConstraint> rows) {
        nodes += NODES_PER_PROGRAM;
        double unit = Arrays.stream(costs).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
        try {
            return unit
                    * lengthUnit
                    * new SimplexSolver(1e-12, 10, 1e-13)
                            .optimize(
                                    new LinearObjectiveFunction(
                                            Arrays.stream(costs)
                                                    .map(cost -> cost / unit)
                                                    .toArray(),
                                            0),
                                    new LinearConstraintSet(rows),
                                    new NonNegativeConstraint(true),
                                    PivotSelectionRule.BLAND)
                            .getValue();
        } catch (NoFeasibleSolutionException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private double[] row(ToDoubleFunction<Placed> coefficient) {
        return levels.stream().mapToDouble(coefficient).toArray();
    }

    private double width(Pattern pattern, int order) {
        return pattern.counts().get(order) * instance.order(order).width();
    }
}
