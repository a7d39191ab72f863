package org.cutlab.colgen.internal.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a group's solution, whole or fractional, costs and takes.
 *
 * @param stocks how much of each type it uses
 */
public record Usage(double cost, Map<Integer, Double> stocks) {
    public static Usage of(GroupedInstance grouped, List<Column> plan) {
        return ofSet(grouped.cost(plan), plan.stream().map(Column::type).toList());
    }

    public static Usage ofSet(double cost, List<Integer> types) {
        Map<Integer, Double> stocks = new TreeMap<>();
        types.forEach(type -> stocks.merge(type, 1.0, Double::sum));
        return new Usage(cost, stocks);
    }

    /** The type of each stock that it touches, in ascending order. */
    public List<Integer> roundedUp() {
        return stocks.entrySet().stream()
                .flatMap(entry ->
                        Collections.nCopies((int) Math.ceil(entry.getValue() - 1e-6), entry.getKey()).stream())
                .sorted()
                .toList();
    }

    public double at(double[] prices) {
        double value = cost;
        for (Map.Entry<Integer, Double> entry : stocks.entrySet()) {
            value += prices[entry.getKey()] * entry.getValue();
        }
        return value;
    }
}
