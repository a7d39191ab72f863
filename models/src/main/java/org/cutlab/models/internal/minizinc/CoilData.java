package org.cutlab.models.internal.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.core.Status;
import org.cutlab.core.internal.RunFailure;
import org.cutlab.engines.internal.WholeCosts;
import org.cutlab.engines.internal.minizinc.MiniZinc;
import org.cutlab.models.Grid;
import org.cutlab.models.internal.ObjectiveRounding;
import org.cutlab.models.internal.StockCopies;

/** An instance as MiniZinc data, on a grid and in real numbers. A stock here is one copy. The names never change. */
final class CoilData {
    private final Grid grid;
    private final Instance instance;
    private final StockCopies copies;
    private final int orders;
    private final int stocks;
    private final WholeCosts costs;
    private final Map<String, Supplier<String>> values = new LinkedHashMap<>();

    CoilData(Grid grid) {
        this.grid = grid;
        this.instance = grid.instance();
        this.copies = new StockCopies(instance);
        this.orders = instance.orders().size();
        this.stocks = copies.copies();
        this.costs = wholeCosts();
        defineShared();
        defineWhole();
        defineReal();
    }

    /** Those of the stocks, then those of each order's steps on each stock. */
    private WholeCosts wholeCosts() {
        double[] real = new double[Math.multiplyExact(stocks, orders + 1)];
        double[] reaches = new double[real.length];
        for (int k = 0; k < stocks; k++) {
            real[k] = instance.stockCost(copies.stock(k));
            reaches[k] = 1;
            for (int i = 0; i < orders; i++) {
                real[(i + 1) * stocks + k] = grid.stepCost(i, copies.stock(k));
                reaches[(i + 1) * stocks + k] = (double) grid.maxTotal(i);
            }
        }
        return new WholeCosts(real, reaches, MiniZinc.LARGEST_OBJECTIVE);
    }

    private void defineShared() {
        values.put("n_orders", () -> Integer.toString(orders));
        values.put("n_stocks", () -> Integer.toString(stocks));
        values.put("n_treatments", () -> Integer.toString(instance.treatments()));
        long mostItems = instance.orders().stream().mapToLong(Order::maxItems).sum();
        values.put("max_partitions", () -> Long.toString(Math.min(instance.maxPartitions(), mostItems)));
        byOrder("order_id", i -> quoted(instance.order(i).id()));
        byOrder("treatment", i -> instance.treatment(i) + 1);
        byStock("stock_id", k -> quoted(stock(k).id()));
        byStock("like_previous", copies::likePrevious);
        byStock("max_levels", copies::levels);
        byBoth("max_across", copies::across);
        byStock("rewind", k -> stock(k).rewind());
    }

    private void defineWhole() {
        byOrder("order_width", grid::width);
        byOrder("min_length", grid::minLength);
        byOrder("max_length", grid::maxLength);
        byOrder("min_total", grid::minTotal);
        byOrder("max_total", grid::maxTotal);
        byStock("stock_width", k -> grid.stockWidth(copies.stock(k)));
        byStock("stock_length", k -> grid.stockLength(copies.stock(k)));
        byStock("stock_cost", costs::cost);
        byBoth("step_cost", (i, k) -> costs.cost((i + 1) * stocks + k));
    }

    private void defineReal() {
        byOrder("real_order_width", i -> instance.order(i).width());
        byOrder("real_min_length", i -> instance.order(i).minLength());
        byOrder("real_max_length", i -> instance.order(i).maxLength());
        byOrder("real_min_area", i -> AreaBound.leastArea(instance.order(i)));
        byOrder("real_max_area", i -> AreaBound.greatestArea(instance.order(i)));
        byStock("real_stock_width", k -> stock(k).width());
        byStock("real_stock_length", k -> stock(k).length());
        byStock("real_stock_cost", k -> instance.stockCost(copies.stock(k)));

        byBoth("real_area_cost", (i, k) -> instance.areaCost(i, copies.stock(k)));
    }

    private Stock stock(int k) {
        return instance.stock(copies.stock(k));
    }

    private void byOrder(String name, IntFunction<Object> value) {
        values.put(name, () -> list(orders, value));
    }

    private void byStock(String name, IntFunction<Object> value) {
        values.put(name, () -> list(stocks, value));
    }

    private void byBoth(String name, BiFunction<Integer, Integer, Object> value) {
        values.put(
                name,
                () -> "array2d(1.." + orders + ", 1.." + stocks + ", "
                        + list(orders * stocks, n -> value.apply(n / stocks, n % stocks)) + ")");
    }

    private static String list(int size, IntFunction<Object> value) {
        return IntStream.range(0, size)
                .mapToObj(value)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
    }

    Set<String> names() {
        return values.keySet();
    }

    String text() {
        return ObjectiveRounding.comment(instance, harmfulError(names())) + text(names());
    }

    /** MiniZinc refuses data that a model does not declare, so a model gets only what it asks for. */
    String text(Collection<String> wanted) {
        return values.entrySet().stream()
                .filter(entry -> wanted.contains(entry.getKey()))
                .map(entry -> entry.getKey() + " = " + entry.getValue().get() + ";\n")
                .collect(Collectors.joining());
    }

    /** The {@link #costError} of a model that asks for these names, unless it is mere noise. */
    double harmfulError(Collection<String> wanted) {
        return wanted.contains("step_cost") && !costs.isExact() ? costs.error() : 0;
    }

    /** How far the objective in whole costs may lie from the true one. */
    double costError() {
        return costs.error();
    }

    /**
     * The plan in a solution's arrays. Whole lengths are steps, and real ones are in the instance's units.
     *
     * @throws RunFailure if they have the wrong shape
     */
    Plan plan(JsonNode items, JsonNode lengths) {
        boolean shaped = items.size() == stocks
                && lengths.size() == stocks
                && IntStream.range(0, stocks)
                        .allMatch(k -> items.get(k).isArray()
                                && items.get(k).size() == lengths.get(k).size()
                                && lengths.get(k).valueStream().allMatch(JsonNode::isNumber)
                                && items.get(k)
                                        .valueStream()
                                        .allMatch(level -> level.size() == orders
                                                && level.valueStream().allMatch(JsonNode::isInt)));
        if (!shaped) {
            throw new RunFailure(
                    Status.INVALID,
                    "items must be whole numbers by stock, level and order, and level_length numbers by stock and level, for "
                            + stocks + " stocks and " + orders + " orders");
        }
        return copies.plan(k -> IntStream.range(0, items.get(k).size())
                .mapToObj(j -> level(items.get(k).get(j), lengths.get(k).get(j)))
                .toList());
    }

    private Level level(JsonNode counts, JsonNode length) {
        return new Level(
                length.isIntegralNumber() ? grid.length(length.longValue()) : length.doubleValue(),
                IntStream.range(0, orders)
                        .filter(i -> counts.get(i).intValue() != 0)
                        .boxed()
                        .collect(Collectors.toMap(i -> i, i -> counts.get(i).intValue())));
    }
}
