package org.cutlab.coil;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cutlab.coil.internal.Noise;

/**
 * Orders and stocks, under one variant's rules. Both are numbered from 0 in the order of their lists. {@link #treatment} and
 * {@link #rate} already follow the variant, so a model that uses them handles all three.
 */
public final class Instance {
    /** The value of {@link #maxPartitions()} when a level may hold any number of items. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final String name;
    private final List<Order> orders;
    private final List<Stock> stocks;
    private final int maxPartitions;
    private final Weights weights;
    private final Variant variant;
    private final int[] treatmentOfOrder;
    private final int treatments;

    /**
     * An instance under {@link Variant#FFMS}.
     *
     * @throws IllegalArgumentException if a list is empty, an id recurs or {@code maxPartitions} is below 1
     */
    public Instance(String name, List<Order> orders, List<Stock> stocks, int maxPartitions, Weights weights) {
        this(name, orders, stocks, maxPartitions, weights, Variant.FFMS);
    }

    private Instance(
            String name, List<Order> orders, List<Stock> stocks, int maxPartitions, Weights weights, Variant variant) {
        new Ranges()
                .require(!orders.isEmpty(), "there are no orders")
                .require(!stocks.isEmpty(), "there are no stocks")
                .atLeast("maxPartitions", maxPartitions, 1)
                .distinct("order", orders.stream().map(Order::id))
                .distinct("stock", stocks.stream().map(Stock::id))
                .throwIfBroken();
        this.name = name;
        this.orders = List.copyOf(orders);
        this.stocks = List.copyOf(stocks);
        this.maxPartitions = maxPartitions;
        this.weights = weights;
        this.variant = variant;
        Map<String, Integer> numbers = new HashMap<>();
        this.treatmentOfOrder = orders.stream()
                .map(order -> variant == Variant.FF ? "" : order.treatment())
                .mapToInt(treatment -> numbers.computeIfAbsent(treatment, unseen -> numbers.size()))
                .toArray();
        this.treatments = numbers.size();
    }

    public Instance as(Variant other) {
        return new Instance(name, orders, stocks, maxPartitions, weights, other);
    }

    public String name() {
        return name;
    }

    public Variant variant() {
        return variant;
    }

    public List<Order> orders() {
        return orders;
    }

    public Order order(int order) {
        return orders.get(order);
    }

    public List<Stock> stocks() {
        return stocks;
    }

    public Stock stock(int stock) {
        return stocks.get(stock);
    }

    /** η, the most items on a level. */
    public int maxPartitions() {
        return maxPartitions;
    }

    public Weights weights() {
        return weights;
    }

    /** How many treatments the variant tells apart: one in {@code ff}. */
    public int treatments() {
        return treatments;
    }

    /** The number of an order's treatment, below {@link #treatments()}. */
    public int treatment(int order) {
        return treatmentOfOrder[order];
    }

    /** The scheduling cost per unit area of cutting an order from a stock: zero except in {@code ffms}. */
    public double rate(int order, int stock) {
        OptionalDouble due = order(order).due();
        if (variant != Variant.FFMS || due.isEmpty()) {
            return 0;
        }
        double late = stock(stock).available() - due.getAsDouble();
        return late > 0 ? weights.tardiness() * late : weights.inventory() * Math.abs(late);
    }

    /** What a unit area of an order on a stock adds to the objective: the rate less β. */
    public double areaCost(int order, int stock) {
        return rate(order, stock) - weights.fulfilled();
    }

    /** What using one copy of a stock adds to the objective. */
    public double stockCost(int stock) {
        return weights.stock() * stock(stock).area();
    }

    /** Whether one item of the order can be cut from the stock. */
    public boolean fits(int order, int stock) {
        return !Noise.exceeds(order(order).width(), stock(stock).width())
                && !Noise.exceeds(order(order).minLength(), stock(stock).length());
    }

    /** The cost less the objective: β times the greatest area that could be delivered. */
    public double costOffset() {
        return weights.fulfilled() * orders.stream().mapToDouble(Order::maxArea).sum();
    }
}
