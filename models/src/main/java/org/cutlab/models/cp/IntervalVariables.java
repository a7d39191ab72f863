package org.cutlab.models.cp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Level;
import org.cutlab.coil.Variant;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Model;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.models.Grid;
import org.cutlab.models.StockCopy;
import org.cutlab.models.StockLevel;

/**
 * The variables of CP_SR. The stocks lie end to end on one horizon, a period each, and each possible item is an interval x_ip on it.
 * An order's fewest items are present (4.1j), and its others optional (4.1k). None lies on a stock of another material. Stocks go by arrival in {@code ffms}, then widest and
 * longest first.
 */
public final class IntervalVariables extends GridVariables {
    private final Model model;
    private final List<StockCopy> horizon;
    private final int[] periodOfStock;
    private final Periods periods;
    private final List<List<Interval>> items = new ArrayList<>();
    private final int[] orderOfItem;
    private final Map<StockCopy, List<List<Variable>>> places = new HashMap<>();

    IntervalVariables(Model model, Grid grid) {
        super(model, grid);
        this.model = model;
        boolean scheduled = instance().variant() == Variant.FFMS;
        this.horizon = stocks().stream()
                .sorted(Comparator.<StockCopy>comparingDouble(
                                k -> scheduled ? instance().stock(k.stock()).available() : 0)
                        .thenComparingDouble(k -> -k.width())
                        .thenComparingDouble(k -> -k.length()))
                .toList();
        this.periodOfStock = new int[horizon.size()];
        IntStream.range(0, horizon.size())
                .forEach(period -> periodOfStock[horizon.get(period).number()] = period);
        this.periods = Periods.of(
                horizon.stream().mapToLong(k -> grid.stockLength(k.stock())).toArray());
        for (int i : orders()) {
            int needed = grid.minItems(i);
            items.add(IntStream.range(0, grid.maxItems(i))
                    .mapToObj(p -> model.scheduling()
                            .interval(
                                    periods.horizon(),
                                    grid.minLength(i),
                                    grid.maxLength(i),
                                    p >= needed,
                                    "x",
                                    order(i).id(),
                                    p))
                    .toList());
            double[] unsuited = horizon.stream()
                    .mapToDouble(k -> instance().suits(i, k.stock()) ? 0 : 1)
                    .toArray();
            if (DoubleStream.of(unsuited).sum() > 0 && !items(i).isEmpty()) {
                model.add(
                        model.scheduling().stepCost(items(i), periods, unsuited).atMost(0));
            }
            model.decide(items(i).stream()
                    .flatMap(x -> Stream.of(x.present(), x.start(), x.span()))
                    .toList());
        }
        this.orderOfItem = orders().stream()
                .flatMapToInt(i -> items(i).stream().mapToInt(x -> i))
                .toArray();
    }

    /** The stocks from left to right. */
    public List<StockCopy> horizon() {
        return horizon;
    }

    /** Where they lie. */
    public Periods periods() {
        return periods;
    }

    /** x_ip, for as many items as the order can take. */
    public List<Interval> items(int i) {
        return items.get(i);
    }

    public List<Interval> allItems() {
        return items.stream().flatMap(List::stream).toList();
    }

    public int orderOf(Interval item) {
        return orderOfItem[item.number()];
    }

    @Override
    public Variable total(int i) {
        return model.scheduling().totalSize(items(i));
    }

    /** The sum of the lengths of the order's items on one stock. On Choco each call adds a propagator over those items. */
    public Expression length(int i, StockCopy k) {
        double[] here = new double[periods.size()];
        here[periodOfStock[k.number()]] = 1;
        return model.scheduling().stepCost(items(i), periods, here);
    }

    @Override
    public Expression area(int i, StockCopy k) {
        return length(i, k).times(stepArea(i));
    }

    @Override
    public Expression items(int i, StockCopy k) {
        return Expression.sum(items(i), x -> liesOn(x, k));
    }

    private Variable liesOn(Interval x, StockCopy k) {
        int period = periodOfStock[k.number()];
        return model.truth(x.start().between((double) periods.start(period), (double) periods.end(period)));
    }

    /** The model has no levels of its own. The first call for a stock adds a binary for each of its levels and each item. */
    @Override
    public Expression items(int i, StockLevel j) {
        List<Variable> here = places.computeIfAbsent(j.copy(), this::place).get(j.position());
        return Expression.sum(items(i), x -> here.get(x.number()));
    }

    /** Levels have ascending starts, and each item on the stock is on one level and starts with it. An empty level may lie past the end. */
    private List<List<Variable>> place(StockCopy k) {
        int period = periodOfStock[k.number()];
        List<StockLevel> levels = k.levels();
        List<Interval> all = allItems();
        List<Variable> starts = new ArrayList<>();
        List<List<Variable>> on = new ArrayList<>();
        for (StockLevel j : levels) {
            Variable start = model.measure(periods.start(period), periods.end(period) + levels.size(), "start", j);
            if (!starts.isEmpty()) {
                model.add(start.atLeast(starts.get(starts.size() - 1).plus(1)));
            }
            starts.add(start);
            List<Variable> here =
                    all.stream().map(x -> model.binary("on", x.number(), j)).toList();
            all.forEach(x ->
                    model.implies(here.get(x.number()).equalTo(1), x.start().equalTo(start)));
            on.add(here);
        }
        all.forEach(x ->
                model.add(Expression.sum(on, here -> here.get(x.number())).equalTo(liesOn(x, k))));
        return on;
    }

    /** (4.1a) with the scheduling cost (6.3), whose step function counts the forbidden steps. */
    @Override
    public Expression objective() {
        return stockCost().plus(Expression.sum(orders(), i -> {
            double cheapest = cheapest(i);
            return model.scheduling()
                    .stepCost(
                            items(i),
                            periods,
                            horizon.stream()
                                    .mapToDouble(k -> across(i, k) > 0 ? grid().stepCost(i, k.stock()) : cheapest)
                                    .toArray());
        }));
    }

    /** Items that start together form a level. */
    @Override
    protected List<List<Level>> levelsOf(Solution solution) {
        Map<Long, List<Interval>> byStart = items.stream()
                .flatMap(List::stream)
                .filter(x -> solution.count(x.present()) == 1)
                .collect(Collectors.groupingBy(
                        x -> Math.round(solution.value(x.start())), TreeMap::new, Collectors.toList()));
        List<List<Level>> levels = Stream.<List<Level>>generate(ArrayList::new)
                .limit(horizon.size())
                .toList();
        byStart.forEach((start, level) -> levels.get(
                        horizon.get(periods.at(start)).number())
                .add(new Level(
                        grid().length(solution.count(level.get(0).span())),
                        level.stream().collect(Collectors.toMap(this::orderOf, x -> 1, Integer::sum)))));
        return levels;
    }

    /** Each stock's levels follow each other from its start. */
    @Override
    protected void assign(List<List<Level>> levels, Map<Variable, Double> values) {
        super.assign(levels, values);
        allItems().forEach(x -> values.put(x.present(), 0.0));
        List<Iterator<Interval>> free = items.stream().map(List::iterator).toList();
        for (int period = 0; period < horizon.size(); period++) {
            double start = (double) periods.start(period);
            for (Level level : levels.get(horizon.get(period).number())) {
                for (Map.Entry<Integer, Integer> entry : level.items().entrySet()) {
                    for (int n = 0;
                            n < entry.getValue() && free.get(entry.getKey()).hasNext();
                            n++) {
                        Interval x = free.get(entry.getKey()).next();
                        values.putAll(Map.of(x.present(), 1.0, x.start(), start, x.span(), steps(level)));
                    }
                }
                start += steps(level);
            }
        }
    }
}
