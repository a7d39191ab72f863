package org.cutlab.coil.internal;

import static org.cutlab.io.internal.Numbers.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Tolerance;
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;

/** Applies the problem's five rules to a plan, and adds up its objective. */
public final class Checker {
    private static final double LP_NOISE = 1e-8;

    private final Instance instance;
    private final boolean strict;
    private final double share;
    private final List<String> faults = new ArrayList<>();

    /** By order. The sums are compensated, since the rounding of thousands of levels could add up to the price of a stock. */
    private final DoubleSummaryStatistics[] delivered;

    private final int[] uses;
    private double stockArea;
    /** That of the stocks that are paid for by their whole area. */
    private double plainArea;

    private double otherStockCost;
    private double scheduling;

    /** With a share of zero, the allowance is the problem's own. */
    private Checker(Instance instance, double share) {
        this.share = share;
        this.strict = share > 0;
        this.instance = instance.asGiven();
        this.delivered = new DoubleSummaryStatistics[instance.orders().size()];
        Arrays.setAll(delivered, i -> new DoubleSummaryStatistics());
        this.uses = new int[instance.stocks().size()];
    }

    public static Verdict check(Instance instance, Plan plan) {
        return check(instance, plan, 0);
    }

    /** The faults of a plan that may give orders less than they ask for. */
    public static List<String> checkPartial(Instance instance, Plan plan) {
        Instance given = instance.asGiven();
        return check(
                        given.with(
                                given.orders().stream()
                                        .map(order -> order.withArea(0, order.maxArea()))
                                        .toList(),
                                given.stocks(),
                                given.weights()),
                        plan)
                .faults();
    }

    /** Whether the plan keeps the rules without the allowance, up to the noise of a linear program. Solvers offer no other. */
    public static boolean holdsStrictly(Instance instance, Plan plan) {
        return holdsWithin(instance, plan, LP_NOISE);
    }

    /** Whether no limit is passed by more than this positive share of it. */
    public static boolean holdsWithin(Instance instance, Plan plan, double share) {
        return check(instance, plan, share).valid();
    }

    private boolean exceeds(double value, double limit) {
        return strict ? !(value <= limit * (1 + share)) : Tolerance.exceeds(value, limit);
    }

    private static Verdict check(Instance instance, Plan plan, double share) {
        Checker checker = new Checker(instance, share);
        for (int position = 0; position < plan.cuts().size(); position++) {
            checker.checkCut(position + 1, plan.cuts().get(position));
        }
        checker.checkCounts();
        checker.checkAreas();
        return checker.verdict(plan);
    }

    private void checkCut(int position, Cut cut) {
        if (cut.stock() < 0 || cut.stock() >= uses.length) {
            faults.add("entry " + position + ": there is no stock number " + cut.stock());
            return;
        }
        Stock stock = instance.stock(cut.stock());
        Consumer<String> fault = cause -> faults.add("entry " + position + " (stock " + stock.id() + ")" + cause);
        uses[cut.stock()]++;
        stockArea += stock.area();
        double length = 0;
        Map<Integer, String> treatments = new TreeMap<>();
        for (int j = 0; j < cut.levels().size(); j++) {
            int number = j + 1;
            Level level = cut.levels().get(j);
            checkLevel(cut.stock(), level, treatments, cause -> fault.accept(", level " + number + ": " + cause));
            length += level.length();
        }
        if (stock.price().isEmpty() && !stock.rewind()) {
            plainArea += stock.area();
        } else {
            otherStockCost += instance.openingCost(cut.stock()) + instance.lengthCost(cut.stock()) * length;
        }

        if (exceeds(length, stock.length())) {
            fault.accept(
                    ": the levels add up to " + plain(length) + ", above the stock's length " + plain(stock.length()));
        }
        if (treatments.size() > 1) {
            fault.accept(": mixes the treatments " + treatments.values());
        }
    }

    private void checkLevel(int stock, Level level, Map<Integer, String> treatments, Consumer<String> fault) {
        if (!(level.length() > 0)) {
            fault.accept("the length must be positive, not " + plain(level.length()));
        }
        double width = 0;
        long items = 0;
        for (Map.Entry<Integer, Integer> entry : level.items().entrySet()) {
            int i = entry.getKey();
            if (i < 0 || i >= delivered.length) {
                fault.accept("there is no order number " + i);
                continue;
            }
            checkItems(i, entry.getValue(), level.length(), fault);
            if (!instance.suits(i, stock)) {
                fault.accept("order " + instance.order(i).id() + " needs another material or thickness");
            }
            double itemsWidth = entry.getValue() * instance.order(i).width();
            width += itemsWidth;
            items += entry.getValue();
            delivered[i].accept(itemsWidth * level.length());
            scheduling += instance.rate(i, stock) * itemsWidth * level.length();
            treatments.put(instance.treatment(i), instance.order(i).treatment());
        }
        double lost = items == 0 ? 0 : instance.kerf() * (double) (items - 1) + 2 * instance.edgeTrim();
        if (exceeds(width + lost, instance.stock(stock).width())) {
            fault.accept("the items are " + plain(width + lost) + (lost > 0 ? " wide with kerf and trim" : " wide")
                    + ", above the stock's width " + plain(instance.stock(stock).width()));
        }
        if (items > instance.maxPartitions()) {
            fault.accept(items + " items, above maxPartitions " + instance.maxPartitions());
        }
    }

    private void checkItems(int i, int count, double length, Consumer<String> fault) {
        Order order = instance.order(i);
        if (count < 1) {
            fault.accept("the count of order " + order.id() + " must be positive, not " + count);
        }
        if (exceeds(order.minLength(), length) || exceeds(length, order.maxLength())) {
            fault.accept("the length " + plain(length) + " is outside order " + order.id() + "'s "
                    + interval(order.minLength(), order.maxLength()));
        }
    }

    private void checkCounts() {
        for (int k = 0; k < uses.length; k++) {
            Stock stock = instance.stock(k);
            if (uses[k] > stock.count()) {
                faults.add("stock " + stock.id() + ": used " + uses[k] + " times, above its count " + stock.count());
            }
        }
    }

    private void checkAreas() {
        for (int i = 0; i < delivered.length; i++) {
            Order order = instance.order(i);
            double area = delivered[i].getSum();
            if (exceeds(strict ? AreaBound.leastArea(order) : order.minArea(), area)
                    || exceeds(area, strict ? AreaBound.greatestArea(order) : order.maxArea())) {
                faults.add("order " + order.id() + ": the area " + plain(area) + " is outside "
                        + interval(order.minArea(), order.maxArea()));
            }
        }
    }

    private Verdict verdict(Plan plan) {
        double area = Arrays.stream(delivered)
                .mapToDouble(DoubleSummaryStatistics::getSum)
                .sum();
        double stockCost = instance.weights().stock() * plainArea + otherStockCost;
        double reward = instance.weights().fulfilled() * area;
        double objective = stockCost - reward + scheduling;
        double unearned = rewardAbove(AreaBound::greatestArea);
        Tolerances tolerances = Precision.tolerances(instance);
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("stock cost", stockCost);
        parts.put("shortfall cost", tolerances.cost(rewardAbove(Order::maxArea) - reward));
        parts.put("scheduling cost", scheduling);
        if (!tolerances.overlooks(unearned, objective)) {
            parts.put(Tolerances.UNEARNED, unearned);
        }
        parts.put("stocks used", (double) plan.cuts().size());
        parts.put("stock area", stockArea);
        parts.put("area delivered", area);
        return new Verdict(objective, faults, parts);
    }

    /** The reward for what the orders get beyond a limit. The allowance of a millionth of an area can be worth many stocks. */
    private double rewardAbove(ToDoubleFunction<Order> limit) {
        double above = 0;
        for (int i = 0; i < delivered.length; i++) {
            above += Math.max(0, delivered[i].getSum() - limit.applyAsDouble(instance.order(i)));
        }
        return instance.weights().fulfilled() * above;
    }

    private static String interval(double low, double high) {
        return "[" + plain(low) + ", " + plain(high) + "]";
    }
}
