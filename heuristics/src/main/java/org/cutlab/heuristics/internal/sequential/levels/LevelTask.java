package org.cutlab.heuristics.internal.sequential.levels;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.Noise;
import org.cutlab.heuristics.internal.sequential.step.Overlap;
import org.cutlab.heuristics.internal.sequential.step.Pattern;

/**
 * The data of models (4.13) and (4.14) of Luo (2022) for one group. With every level's length between ρ_g^min and ρ_g^max, an
 * order's area interval becomes an interval for its number of items.
 */
public record LevelTask(Instance instance, List<Demand> demands, List<Width> widths) {
    private static final int SPARE_LEVELS = 2;

    public record Demand(int order, double width, int least, int most) {
        static Demand of(int number, Order order) {
            return new Demand(number, order.width(), order.minItems(), order.maxItems());
        }
    }

    /** A stock width, one stock that has it, and |J_h|. */
    public record Width(double width, int stock, int levels) {
        Width with(int others) {
            return new Width(width, stock, others);
        }
    }

    public static LevelTask of(Instance instance, List<Integer> group) {
        Overlap overlap = Overlap.of(instance, group);
        List<Demand> demands =
                group.stream().map(i -> Demand.of(i, overlap.narrow(i))).toList();
        return new LevelTask(instance, demands, widths(instance, demands, overlap.least()));
    }

    /** The most levels of one width that the demands can need: two that are both at most half full can be joined. */
    static double useful(Instance instance, List<Demand> demands, double width) {
        double items = demands.stream().mapToDouble(Demand::most).sum();
        double total = demands.stream()
                .mapToDouble(demand -> demand.most() * demand.width())
                .sum();
        return Math.min(items, 1 + 2 * total / width + 2 * items / instance.maxPartitions());
    }

    /** Widest first. */
    private static List<Width> widths(Instance instance, List<Demand> demands, double length) {
        Map<Double, Width> widths = new TreeMap<>(Comparator.reverseOrder());
        for (int s = 0; s < instance.stocks().size(); s++) {
            if (!instance.suits(demands.get(0).order(), s)) {
                continue;
            }
            Stock stock = instance.stock(s);
            double held = (double) Noise.times(length, stock.length()) * stock.count();
            double useful = useful(instance, demands, stock.width());
            widths.merge(
                    stock.width(),
                    new Width(stock.width(), s, (int) Math.min(held, useful)),
                    (one, other) -> one.with((int) Math.min((double) one.levels() + other.levels(), useful)));
        }
        return widths.values().stream().filter(width -> width.levels() > 0).toList();
    }

    /** Leaves out the orders whose area cannot be met at the group's lengths. */
    public LevelTask withoutUnreachable() {
        return new LevelTask(
                instance,
                demands.stream()
                        .filter(demand -> demand.least() <= demand.most())
                        .toList(),
                widths);
    }

    /** The same task with, at each width, only the levels that a start uses and two more. */
    public LevelTask around(List<Row> start) {
        int[] used = new int[widths.size()];
        start.forEach(row -> used[row.width()]++);
        return new LevelTask(
                instance,
                demands,
                IntStream.range(0, used.length)
                        .mapToObj(h -> widths.get(h).with(Math.min(widths.get(h).levels(), used[h] + SPARE_LEVELS)))
                        .toList());
    }

    /** (4.13a): α times the levels' widths, less β times the items' widths. */
    public double objective(List<Row> rows) {
        return rows.stream()
                .mapToDouble(row ->
                        instance.weights().stock() * widths.get(row.width()).width()
                                - instance.weights().fulfilled() * row.pattern().width())
                .sum();
    }

    /** The variables of model (4.13). */
    public long size() {
        return levels() * (demands.size() + 1);
    }

    /** The width of all levels together. */
    double room() {
        return widths.stream()
                .mapToDouble(width -> width.levels() * width.width())
                .sum();
    }

    /** The width of the most items that the demands allow. */
    double need() {
        return demands.stream()
                .mapToDouble(demand -> demand.most() * demand.width())
                .sum();
    }

    long levels() {
        return widths.stream().mapToLong(Width::levels).sum();
    }

    /** The rows of one width, fullest first. */
    static List<Pattern> at(int width, List<Row> rows) {
        return rows.stream()
                .filter(row -> row.width() == width)
                .map(Row::pattern)
                .sorted(Comparator.comparingDouble(Pattern::width).reversed())
                .toList();
    }

    /** The row with so many items of each demand, unless it has none. */
    Optional<Row> row(int width, int[] counts) {
        Map<Integer, Integer> items = new TreeMap<>();
        IntStream.range(0, counts.length)
                .filter(d -> counts[d] > 0)
                .forEach(d -> items.put(demands.get(d).order(), counts[d]));
        return items.isEmpty() ? Optional.empty() : Optional.of(new Row(width, Pattern.of(instance, items)));
    }
}
