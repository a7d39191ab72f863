package org.cutlab.models.internal.parts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;

/**
 * Some of an instance's orders and stocks, as an instance of their own.
 *
 * @param orders the number of each of its orders in the whole instance, and likewise the stocks
 */
public record Portion(Instance instance, List<Integer> orders, List<Integer> stocks) {
    /** The share of its greatest area that an order may always lack after rescaling: well above the error of a linear program. */
    private static final double LEAST_LACK = 1e-6;

    /** With so many copies of each of some stocks. */
    public static Portion of(Instance whole, List<Integer> orders, Map<Integer, Integer> some) {
        // An instance needs a stock, even if it has no copy of it.
        Map<Integer, Integer> counts = some.isEmpty() ? Map.of(0, 0) : some;
        Instance given = whole.asGiven();
        List<Stock> stocks = new ArrayList<>();
        counts.forEach((stock, count) -> stocks.add(given.stock(stock).withCount(count)));
        Instance part = given.with(orders.stream().map(given::order).toList(), stocks, given.weights());
        return new Portion(part.folded(), orders, List.copyOf(counts.keySet()));
    }

    public static Portion whole(Instance instance) {
        return new Portion(
                instance,
                IntStream.range(0, instance.orders().size()).boxed().toList(),
                IntStream.range(0, instance.stocks().size()).boxed().toList());
    }

    /** The smallest portions of which no two suit the same stock, as those of different materials. Their objectives add up. */
    public static List<Portion> components(Instance instance) {
        List<Portion> found = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < instance.orders().size(); first = seen.nextClearBit(first)) {
            List<Integer> orders = new ArrayList<>(List.of(first));
            Map<Integer, Integer> counts = new TreeMap<>();
            BitSet reached = new BitSet();
            seen.set(first);
            for (int n = 0; n < orders.size(); n++) {
                for (int k = reached.nextClearBit(0); k < instance.stocks().size(); k = reached.nextClearBit(k + 1)) {
                    if (instance.suits(orders.get(n), k)) {
                        reached.set(k);
                        counts.put(k, instance.stock(k).count());
                        for (int i = seen.nextClearBit(0); i < instance.orders().size(); i = seen.nextClearBit(i + 1)) {
                            if (instance.suits(i, k)) {
                                seen.set(i);
                                orders.add(i);
                            }
                        }
                    }
                }
            }
            Collections.sort(orders);
            found.add(of(instance, orders, counts));
        }
        return found;
    }

    /** The same portion, with other areas for its orders as given. */
    public Portion withOrders(List<Order> changed) {
        Instance given = instance.asGiven();
        return new Portion(given.with(changed, given.stocks(), given.weights()).folded(), orders, stocks);
    }

    /** Its plan in the numbers of the whole instance, and with lengths as that writes them. */
    public List<Cut> outward(Plan plan, DoubleUnaryOperator tidy) {
        return renumbered(plan.cuts().stream(), orders::get, stocks::get, tidy);
    }

    /** What a plan of the whole instance cuts from its stocks. The portion must hold all orders that are on them. */
    public Plan inward(Plan plan) {
        Map<Integer, Integer> numbers = new HashMap<>();
        stocks.forEach(stock -> numbers.put(stock, numbers.size()));
        boolean isBare = instance.stocks().stream().allMatch(stock -> stock.count() == 0);
        Stream<Cut> own = plan.cuts().stream().filter(cut -> numbers.containsKey(cut.stock()) && !isBare);
        return new Plan(renumbered(own, orders::indexOf, stock -> numbers.getOrDefault(stock, 0), length -> length));
    }

    private static List<Cut> renumbered(
            Stream<Cut> cuts, UnaryOperator<Integer> order, UnaryOperator<Integer> stock, DoubleUnaryOperator tidy) {
        Map<Level, Level> known = new HashMap<>();
        Function<Level, Level> renumber = level -> new Level(
                tidy.applyAsDouble(level.length()),
                level.items().entrySet().stream()
                        .collect(Collectors.toMap(item -> order.apply(item.getKey()), Map.Entry::getValue)));
        UnaryOperator<Level> once = level -> known.computeIfAbsent(level, renumber);
        return cuts.map(cut -> new Cut(
                        stock.apply(cut.stock()),
                        cut.levels().stream().map(once).toList()))
                .toList();
    }

    /**
     * The portion for plans that cost at most so much, where that is tiny beside the reward for deliveries. Such plans deliver nearly all,
     * so it asks for that, and it lowers the reward to the scale of the cost. No plan costs more there than here, so its bounds hold here.
     */
    public Portion rescaled(double cost, double areaUnit) {
        Instance given = instance.asGiven();
        Weights weights = given.weights();
        List<Order> narrowed = new ArrayList<>();
        for (Order order : given.orders()) {
            double lacking = Math.max(LEAST_LACK * order.maxArea(), 2 * cost / weights.fulfilled());
            narrowed.add(order.withArea(Math.max(order.minArea(), order.maxArea() - lacking), order.maxArea()));
        }
        Weights lowered = new Weights(weights.stock(), cost / areaUnit, weights.inventory(), weights.tardiness());
        return new Portion(given.with(narrowed, given.stocks(), lowered).folded(), orders, stocks);
    }
}
