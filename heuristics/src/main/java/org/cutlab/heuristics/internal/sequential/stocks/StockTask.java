package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.engines.Expression;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.AreaLimits;
import org.cutlab.models.internal.StockCopies;

/**
 * The input of step 3.
 *
 * @param levels the list S, with repeats
 * @param start a plan to begin from, all of whose levels are in the list
 * @param allowed whether a level may go on the stock with this number
 */
public record StockTask(
        Instance instance,
        StockCopies stockCopies,
        List<Pattern> levels,
        Optional<Plan> start,
        BiPredicate<Pattern, Integer> allowed) {
    /** Each level may go wherever it fits. */
    public StockTask(Instance instance, StockCopies stockCopies, List<Pattern> levels, Optional<Plan> start) {
        this(instance, stockCopies, levels, start, (level, stock) -> level.fits(instance, stock));
    }

    /** The task with a start, and with the levels that the start needs beyond its own. */
    public StockTask startingFrom(Plan plan) {
        Map<Pattern, Integer> unused = new HashMap<>();
        levels.forEach(level -> unused.merge(level, 1, Integer::sum));
        List<Pattern> all = new ArrayList<>(levels);
        plan.cuts().stream()
                .flatMap(cut -> cut.levels().stream())
                .map(level -> Pattern.of(instance, level.items()))
                .forEach(level -> {
                    if (unused.merge(level, -1, Integer::sum) < 0) {
                        all.add(level);
                    }
                });
        return new StockTask(instance, stockCopies, all, Optional.of(plan), allowed);
    }

    /** Ŝ, the levels without repeats. */
    public List<Pattern> distinct() {
        return levels.stream().distinct().toList();
    }

    /** The least sum of the lengths of an order's items. */
    double leastTotal(int i) {
        return AreaLimits.leastArea(instance.order(i)) / instance.order(i).width();
    }

    double greatestTotal(int i) {
        return AreaLimits.greatestArea(instance.order(i)) / instance.order(i).width();
    }

    /** For each copy of a stock, the start's levels on it: their positions in the list, and their lengths. */
    List<SortedMap<Integer, Double>> startByCopy() {
        Map<Map<Integer, Integer>, Deque<Integer>> positions = new HashMap<>();
        for (int j = 0; j < levels.size(); j++) {
            positions
                    .computeIfAbsent(levels.get(j).items(), unseen -> new ArrayDeque<>())
                    .add(j);
        }
        List<SortedMap<Integer, Double>> byCopy = new ArrayList<>();
        for (List<Level> cut : stockCopies.arrange(start.orElse(new Plan(List.of())))) {
            SortedMap<Integer, Double> lengths = new TreeMap<>();
            cut.forEach(level -> lengths.put(
                    Objects.requireNonNull(positions.get(level.items())).remove(), level.length()));
            byCopy.add(lengths);
        }
        return byCopy;
    }

    /** The size of costs that a gap is measured against: the orders' area, priced as stock. */
    double scale() {
        return instance.weights().stock()
                * instance.orders().stream()
                        .mapToDouble(AreaBound::greatestArea)
                        .sum();
    }

    /** An empty list of terms for each order. */
    List<List<Expression>> termsByOrder() {
        return Stream.<List<Expression>>generate(ArrayList::new)
                .limit(instance.orders().size())
                .toList();
    }
}
