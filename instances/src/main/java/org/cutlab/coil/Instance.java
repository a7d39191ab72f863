package org.cutlab.coil;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutlab.coil.internal.Noise;
import org.cutlab.coil.internal.Paperwork;
import org.jspecify.annotations.Nullable;

/**
 * Orders and stocks, under one variant's rules. Both are numbered from 0 in the order of their lists. {@link #treatment} and
 * {@link #rate} already follow the variant, so a model that uses them handles all three.
 *
 * <p>A solver gets the {@link #folded} instance, whose widths already hold kerf and trim. If it takes what may be cut from {@link #fits},
 * and costs from {@link #stockCost} and {@link #areaCost} and not from the weights, it handles prices and materials too.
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
    private final Line line;
    private final @Nullable Instance given;

    /**
     * An instance under {@link Variant#FFMS}.
     *
     * @throws IllegalArgumentException if a list is empty, an id recurs or {@code maxPartitions} is below 1
     */
    public Instance(String name, List<Order> orders, List<Stock> stocks, int maxPartitions, Weights weights) {
        this(name, orders, stocks, maxPartitions, weights, Variant.FFMS, Line.PLAIN, null);
    }

    private Instance(
            String name,
            List<Order> orders,
            List<Stock> stocks,
            int maxPartitions,
            Weights weights,
            Variant variant,
            Line line,
            @Nullable Instance given) {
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
        this.line = line;
        this.given = given;
        Map<String, Integer> numbers = new HashMap<>();
        this.treatmentOfOrder = orders.stream()
                .map(order -> variant == Variant.FF ? "" : order.treatment())
                .mapToInt(treatment -> numbers.computeIfAbsent(treatment, unseen -> numbers.size()))
                .toArray();
        this.treatments = numbers.size();
    }

    public Instance as(Variant other) {
        return given != null
                ? given.as(other).folded()
                : new Instance(name, orders, stocks, maxPartitions, weights, other, line, null);
    }

    /** The instance {@link #asGiven as given} with other orders, stocks and weights. */
    public Instance with(List<Order> otherOrders, List<Stock> otherStocks, Weights otherWeights) {
        return new Instance(name, otherOrders, otherStocks, maxPartitions, otherWeights, variant, asGiven().line, null);
    }

    /** The instance as given, on a line that loses {@code kerf} between two items and {@code edgeTrim} at each edge of a stock. */
    public Instance withLosses(double kerf, double edgeTrim) {
        return on(new Line(kerf, edgeTrim, line.density(), line.dayZero(), line.paperwork()));
    }

    /** The instance as given, with the weight of a unit of volume. */
    public Instance withDensity(double density) {
        return on(new Line(
                asGiven().kerf(), asGiven().edgeTrim(), OptionalDouble.of(density), line.dayZero(), line.paperwork()));
    }

    /** The instance as given, with the date of day 0. */
    public Instance withDayZero(LocalDate date) {
        return on(
                new Line(asGiven().kerf(), asGiven().edgeTrim(), line.density(), Optional.of(date), line.paperwork()));
    }

    /** The instance as given, with what its files need. This is for CutLab's own readers, and may change. */
    public Instance withPaperwork(Paperwork paperwork) {
        return on(new Line(asGiven().kerf(), asGiven().edgeTrim(), line.density(), line.dayZero(), paperwork));
    }

    private Instance on(Line other) {
        return new Instance(name, asGiven().orders, asGiven().stocks, maxPartitions, weights, variant, other, null);
    }

    /**
     * The instance without kerf and trim that has the same plans at the same objectives. Each order is a kerf wider, with its areas and its
     * costs per area in step, and each stock has its usable width plus a kerf. Without kerf and trim, it is this instance.
     */
    public Instance folded() {
        return !line.losesWidth()
                ? this
                : new Instance(
                        name,
                        orders.stream().map(line::fold).toList(),
                        stocks.stream().map(line::fold).toList(),
                        maxPartitions,
                        weights,
                        variant,
                        new Line(0, 0, line.density(), line.dayZero(), line.paperwork()),
                        this);
    }

    /** The instance that this one was {@link #folded} from, or else this one. */
    public Instance asGiven() {
        return given == null ? this : given;
    }

    /** The width that is lost between two items. */
    public double kerf() {
        return line.kerf();
    }

    /** The width that is lost at each edge of a stock. */
    public double edgeTrim() {
        return line.edgeTrim();
    }

    /** The weight of a unit of volume. It changes no rule and no cost. */
    public OptionalDouble density() {
        return line.density();
    }

    /** The date of day 0, where the instance was read from tables with dates. An instance file does not keep it. */
    public Optional<LocalDate> dayZero() {
        return line.dayZero();
    }

    /** Its units, and what its leftovers list. This is for CutLab's own writers, and may change. */
    public Paperwork paperwork() {
        return line.paperwork();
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
        return (late > 0 ? weights.tardiness() * late : weights.inventory() * Math.abs(late)) * delivered(order);
    }

    /** The share of an item's area that is no kerf. */
    private double delivered(int order) {
        return given == null ? 1 : given.order(order).width() / order(order).width();
    }

    /** What a unit area of an order on a stock adds to the objective: the rate less β. */
    public double areaCost(int order, int stock) {
        return rate(order, stock) - weights.fulfilled() * delivered(order);
    }

    /** What using the whole of one copy adds to the objective: its price, or else α times its area. */
    public double stockCost(int stock) {
        return given != null
                ? given.stockCost(stock)
                : stock(stock).price().orElse(weights.stock() * stock(stock).area());
    }

    /** The same per unit of its area. */
    public double stockAreaCost(int stock) {
        return given == null && stock(stock).price().isEmpty()
                ? weights.stock()
                : stockCost(stock) / stock(stock).area();
    }

    /** What a copy adds as soon as it is cut at all: nothing if it is rewound, and otherwise its whole cost. */
    public double openingCost(int stock) {
        return stock(stock).rewind() ? 0 : stockCost(stock);
    }

    /** What each unit of its levels' length adds beside that: nothing unless it is rewound. */
    public double lengthCost(int stock) {
        return stock(stock).rewind() ? stockCost(stock) / stock(stock).length() : 0;
    }

    /** Whether the order and the stock agree in material and thickness. */
    public boolean suits(int order, int stock) {
        return stock(stock).suits(order(order));
    }

    /** Whether one item of the order can be cut from the stock. */
    public boolean fits(int order, int stock) {
        return given != null
                ? given.fits(order, stock)
                : !Noise.exceeds(
                                order(order).width() + 2 * line.edgeTrim(),
                                stock(stock).width())
                        && !Noise.exceeds(order(order).minLength(), stock(stock).length())
                        && suits(order, stock);
    }

    /** The cost less the objective: β times the greatest area that could be delivered. */
    public double costOffset() {
        return weights.fulfilled()
                * asGiven().orders.stream().mapToDouble(Order::maxArea).sum();
    }
}
