package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Variant;
import org.cutlab.coil.internal.Noise;
import org.cutlab.coil.internal.StockKind;
import org.cutlab.core.Budget;

/** An instance as demands, groups and stock types. It does not change, so threads share it. */
public final class GroupedInstance {
    /** With more pairs of an order and a type, one round of pricing takes a good part of a second. */
    private static final int HUGE = 1_000_000;

    /** Where deliveries may vary, the cost unit is at least this share of their reward, to keep the programs' numbers in range. */
    private static final double LEAST_UNIT = 0.1;

    private static final double NEVER = Double.NEGATIVE_INFINITY;

    public final Instance instance;
    public final List<Demand> demands;
    public final List<StockType> types;
    public final List<Group> groups = new ArrayList<>();

    public final List<Integer> allGroups;

    /** A typical stock's area, by which linear programs are scaled. */
    public final double areaUnit;

    /** A typical stock's cost; never zero. */
    public final double costUnit;

    /** The least that a unit of area costs on any stock. */
    public final double leastAreaCost;

    /** What turns the sum of a plan's column costs into its cost. */
    public final double costOffset;

    /** By order, the greatest sum of item lengths. The caller must not change the array. */
    public final double[] totals;

    /** The types by their arrival where that matters, and then by their width. The caller must not change the array. */
    public final int[] byArrival;

    private final double usualWidth;
    private final int[] counts;
    private final double[] widths;
    private final int[] widthNumbers;

    private GroupedInstance(Instance instance, List<StockType> types, double scarceUntil, Budget budget) {
        this.instance = instance;
        this.demands = instance.orders().stream().map(Demand::of).toList();
        this.types = types;
        this.byArrival = Indices.sortedBy(
                IntStream.range(0, types.size()), type -> types.get(type).arrival());
        this.widths =
                types.stream().mapToDouble(StockType::width).sorted().distinct().toArray();
        this.widthNumbers = types.stream()
                .mapToInt(type -> Arrays.binarySearch(widths, type.width()))
                .toArray();
        this.usualWidth = types.stream().mapToDouble(StockType::width).average().orElse(0);
        this.totals = demands.stream().mapToDouble(Demand::most).toArray();
        this.counts = types.stream().mapToInt(StockType::count).toArray();
        int[] position = new int[demands.size()];
        this.allGroups = IntStream.range(0, instance.treatments()).boxed().toList();
        for (int treatment : allGroups) {
            budget.stopIfOver();
            int[] orders = IntStream.range(0, totals.length)
                    .filter(i -> instance.treatment(i) == treatment)
                    .toArray();
            IntStream.range(0, orders.length).forEach(n -> position[orders[n]] = n);
            groups.add(new Group(instance, demands, types, orders, position, scarceUntil));
        }
        this.areaUnit = types.stream()
                .flatMapToDouble(type -> type.stocks().stream()
                        .mapToDouble(stock -> instance.stock(stock).width() * type.length()))
                .average()
                .orElse(instance.stock(0).area());
        DoubleSummaryStatistics perArea = types.stream()
                .mapToDouble(type -> instance.stockAreaCost(type.firstStock()))
                .summaryStatistics();
        this.leastAreaCost = types.isEmpty() ? 0 : perArea.getMin();
        double reward = demands.stream().allMatch(Demand::isExact)
                ? 0
                : instance.weights().fulfilled();
        double weight = Math.max(perArea.getAverage(), LEAST_UNIT * reward);
        // Where stocks are free, the least scheduling rate above zero sets the scale.
        DoubleStream rates = types.stream()
                .flatMapToDouble(type ->
                        IntStream.range(0, totals.length).mapToDouble(i -> instance.rate(i, type.firstStock())));
        this.costOffset = Math.max(0, instance.costOffset() + constant());
        this.costUnit = areaUnit
                * (weight > 0 ? weight : rates.filter(rate -> rate > 0).min().orElse(1));
    }

    /** Equal stocks form one type, which is left out if no item fits it. The types go by width, and then by length. */
    public static GroupedInstance of(Instance instance, Budget budget) {
        int[] maxItems = instance.orders().stream().mapToInt(Order::maxItems).toArray();
        Map<StockKind, List<Integer>> alike = new LinkedHashMap<>();
        for (int k = 0; k < instance.stocks().size(); k++) {
            if (instance.stock(k).count() > 0) {
                alike.computeIfAbsent(StockKind.of(instance, k), key -> new ArrayList<>())
                        .add(k);
            }
        }
        List<StockType> types = new ArrayList<>();
        alike.values().forEach(stocks -> types.add(StockType.of(instance, stocks, maxItems)));
        types.removeIf(type -> type.count() == 0);
        types.sort(Comparator.comparingDouble(StockType::width).thenComparingDouble(StockType::length));
        return new GroupedInstance(instance, types, NEVER, budget);
    }

    /** The same instance with each copy of a stock as a type of its own. */
    public GroupedInstance withSingleStocks(Budget budget) {
        List<StockType> single = new ArrayList<>();
        types.forEach(type -> type.copies(instance).map(type::single).forEach(single::add));
        return new GroupedInstance(instance, single, NEVER, budget);
    }

    /** The same instance of one group, whose levels may have these patterns only. */
    public GroupedInstance withPatterns(List<Pattern> patterns, Budget budget) {
        GroupedInstance restricted = new GroupedInstance(instance, types, NEVER, budget);
        restricted.group(0).restrictTo(patterns);
        return restricted;
    }

    /** The same types, ranked by arrival for as long as they are dear at these prices. */
    public GroupedInstance rankedFor(double[] prices, Budget budget) {
        double scarceUntil = NEVER;
        for (int type = 0; type < prices.length && instance.variant() == Variant.FFMS; type++) {
            scarceUntil = Math.max(
                    scarceUntil, prices[type] > costUnit / 2 ? type(type).arrival() : NEVER);
        }
        return scarceUntil > NEVER ? new GroupedInstance(instance, types, scarceUntil, budget) : this;
    }

    public Demand demand(int order) {
        return demands.get(order);
    }

    public StockType type(int type) {
        return types.get(type);
    }

    public Group group(int group) {
        return groups.get(group);
    }

    /** Whether solving the whole relaxation again and again is out of reach. */
    public boolean huge() {
        return (long) demands.size() * types.size() > HUGE;
    }

    /** Whether every order has one length. */
    public boolean rigid() {
        return groups.stream().allMatch(group -> group.rigid);
    }

    /** A new array with each type's count. */
    public int[] counts() {
        return counts.clone();
    }

    /** The length of the items on one full level of an order, as far as its interval of totals is that wide. */
    public double spareLevel(int order) {
        Demand demand = demands.get(order);
        return Math.min(
                demand.most() - demand.least(),
                demand.longest() * Math.max(1, Math.min(instance.maxPartitions(), usualWidth / demand.width())));
    }

    /** What a unit length counts for in an order's row: it counts in stocks' areas, or in its own total if that is smaller. */
    public double rowScale(int order) {
        Demand demand = demands.get(order);
        return 1 / Math.max(demand.shortest(), Math.min(demand.most(), areaUnit / demand.width()));
    }

    /** What every plan's objective has beside the costs of its columns. */
    public double constant() {
        return groups.stream().mapToDouble(group -> group.constant).sum();
    }

    /** Whether one item of the order can be cut from the type. */
    public boolean fits(int order, int type) {
        return instance.fits(order, types.get(type).firstStock());
    }

    /** Whether more of an order earns more than the stock that it takes. */
    public boolean paysToFill(int order) {
        return cheapest(order) + leastAreaCost * demand(order).width() < 0;
    }

    /** An order's due date; the greatest number where it has none that counts. */
    public double due(int order) {
        OptionalDouble due = instance.order(order).due();
        return instance.variant() == Variant.FFMS && due.isPresent() ? due.getAsDouble() : Double.MAX_VALUE;
    }

    /** Whether all stocks are alike and hold one level, of the one length that all orders have. */
    public boolean isBinPacking() {
        double length = demand(0).shortest();
        return groups.size() == 1
                && types.size() == 1
                && Noise.times(length, type(0).length()) == 1
                && demands.stream().allMatch(demand -> demand.shortest() == length && demand.longest() == length);
    }

    /** How many different widths the stocks have. */
    public int widths() {
        return widths.length;
    }

    /** The place of a type's width among those. */
    public int widthNumber(int type) {
        return widthNumbers[type];
    }

    public double worthOfSupply(double[] prices) {
        return IntStream.range(0, counts.length)
                .mapToDouble(k -> prices[k] * counts[k])
                .sum();
    }

    /** What a column's levels add to the objective. */
    public double itemCost(Column column) {
        double cost = 0;
        for (Band band : column.bands()) {
            cost += band.length() * group(column.group()).cost(band.pattern(), column.type());
        }
        return cost;
    }

    public double cost(Column column) {
        return type(column.type()).cost() + itemCost(column);
    }

    public double cost(List<Column> columns) {
        return columns.stream().mapToDouble(this::cost).sum();
    }

    /** The least that a unit length of one item adds to the objective, on any type. */
    public double cheapest(int order) {
        return group(instance.treatment(order)).cheapest(order);
    }

    /** The least that all of an order's items add. */
    public double leastItemCost(int order) {
        return cheapest(order)
                * (cheapest(order) < 0 ? demand(order).most() : demand(order).least());
    }

    /** What a unit length of one item would cost if its area were a stock's. */
    public double unitCost(int order) {
        return costUnit / areaUnit * demand(order).width();
    }
}
