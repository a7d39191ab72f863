package org.cutlab.engines;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.cutlab.engines.internal.IntervalBackend;

/**
 * A model's optional intervals, with cumulative functions, state functions and step costs over them. Absent intervals take no part.
 * Whatever is stated over {@link Periods} also keeps each interval within one period.
 */
public final class Scheduling {
    private final Model model;
    private final Map<List<Interval>, Variable> totals = new HashMap<>();
    private int intervals;

    Scheduling(Model model) {
        this.model = model;
    }

    /** An interval between step 0 and the horizon, whose size is at least 1. */
    public Interval interval(
            long horizon, int leastSize, int mostSize, boolean optional, String symbol, Object... indices) {
        if (leastSize < 1) {
            throw new IllegalArgumentException("an interval's size must be at least 1, not " + leastSize);
        }
        IntervalBackend backend = backend();
        Interval interval = new Interval(
                intervals++,
                model.integer(optional ? 0 : 1, 1, (symbol + "present").intern(), indices),
                model.measure(0, horizon, (symbol + "start").intern(), indices),
                model.measure(leastSize, mostSize, (symbol + "size").intern(), indices),
                horizon);
        backend.declare(interval);
        return interval;
    }

    /** The sum of the sizes. */
    public Variable totalSize(List<Interval> items) {
        return totals.computeIfAbsent(List.copyOf(items), backend()::totalSize);
    }

    /** No interval covers a forbidden step. */
    public void forbidExtent(List<Interval> items, Periods periods) {
        backend().forbidExtent(items, periods);
    }

    /** At every step, the heights of the intervals there add up to at most the capacity. */
    public void cumulative(List<Interval> items, ToIntFunction<Interval> height, int capacity) {
        backend().cumulative(items, height, capacity);
    }

    /** The same, where each period has a capacity of its own if its flag is 1, and otherwise none. Heights are positive. */
    public void cumulative(
            List<Interval> items,
            ToIntFunction<Interval> height,
            Periods periods,
            int[] capacities,
            List<Variable> open) {
        backend().cumulative(items, height, periods, capacities, open);
    }

    /** A state function is constant on each interval, and aligned with both its ends: two intervals coincide or are disjoint. */
    public void alwaysConstant(List<Interval> items, Periods periods) {
        backend().alwaysConstant(items, periods);
    }

    /**
     * Breaks the symmetry of {@link #alwaysConstant} over these periods: the function's stretches follow each other from each
     * period's start without a gap, the longest first. Choco, where those stretches are no variables, refuses it.
     */
    public void packLeft(Periods periods) {
        backend().packLeft(periods);
    }

    /** A state function has one state in each period, and that is the value of each interval there. */
    public void alwaysEqual(
            List<Interval> items, ToIntFunction<Interval> value, Periods periods, List<Variable> states) {
        backend().alwaysEqual(items, value, periods, states);
    }

    /** The sum of each interval's size times the rate of its period. */
    public Expression stepCost(List<Interval> items, Periods periods, double[] rates) {
        double cheapest = DoubleStream.of(rates).min().orElse(0);
        double[] extras = DoubleStream.of(rates).map(rate -> rate - cheapest).toArray();
        Expression cost = totalSize(items).times(cheapest);
        if (DoubleStream.of(extras).allMatch(extra -> extra == 0) || items.isEmpty()) {
            forbidExtent(items, periods);
            return cost;
        }
        return cost.plus(backend().stepCost(items, periods, extras));
    }

    private IntervalBackend backend() {
        model.budget().stopIfOver();
        return model.backend.intervals();
    }
}
