package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What a group's solution, whole or fractional, costs, and how much of each stock type it takes. */
public final class Usage {
    private final double cost;
    private final int[] types;
    private final double[] amounts;

    /** The stocks go by type. */
    public Usage(double cost, SortedMap<Integer, Double> stocks) {
        this.cost = cost;
        this.types = stocks.keySet().stream().mapToInt(type -> type).toArray();
        this.amounts = stocks.values().stream().mapToDouble(amount -> amount).toArray();
    }

    public static Usage of(GroupedInstance grouped, List<Column> plan) {
        SortedMap<Integer, Double> stocks = new TreeMap<>();
        plan.forEach(column -> stocks.merge(column.type(), 1.0, Double::sum));
        return new Usage(grouped.cost(plan), stocks);
    }

    public double cost() {
        return cost;
    }

    /** How many types it takes. */
    public int size() {
        return types.length;
    }

    public int type(int n) {
        return types[n];
    }

    public double amount(int n) {
        return amounts[n];
    }

    /** The type of each stock that it touches, in ascending order. */
    public List<Integer> roundedUp() {
        List<Integer> set = new ArrayList<>();
        for (int n = 0; n < types.length; n++) {
            for (int copy = 0; copy < amounts[n] - Tolerances.WHOLE; copy++) {
                set.add(types[n]);
            }
        }
        return set;
    }

    public boolean fits(int[] supply) {
        return IntStream.range(0, types.length).allMatch(n -> amounts[n] <= supply[types[n]] + Tolerances.WHOLE);
    }

    public double at(double[] prices) {
        double value = cost;
        for (int n = 0; n < types.length; n++) {
            value += prices[types[n]] * amounts[n];
        }
        return value;
    }
}
