package org.cutlab.engines.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cutlab.engines.Condition;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Model;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Variable;

/**
 * Intervals for an engine that has only a plain cumulative constraint. Each interval gets a flag for each period, and for a step cost
 * a size there too, so the model has O(intervals × periods) variables. A function that would make it too large is refused before it is stated.
 */
public final class DecomposedIntervals implements IntervalBackend {
    private record Place(Interval interval, Periods periods) {}

    /** So many pairs of an interval and a period take some 50 MB as MiniZinc's text. */
    private static final long MOST_PERIOD_PAIRS = 200_000;

    /** CP-SAT makes a literal and two rows for each pair of an interval and a stretch, and cannot be stopped while it does. */
    private static final long MOST_STRETCH_PAIRS = 1_000_000;

    private final Backend backend;
    private final Model model;
    private final Task.Cumulative cumulative;
    private final Map<Interval, Variable> ends = new HashMap<>();
    private final Map<Periods, Set<Interval>> placed = new HashMap<>();
    private final Map<Place, List<Variable>> flags = new HashMap<>();
    private final Map<Place, List<Variable>> sizes = new HashMap<>();
    private final Map<Periods, List<Stretches>> stateFunctions = new HashMap<>();

    public DecomposedIntervals(Backend backend, Task.Cumulative cumulative) {
        this.backend = backend;
        this.model = backend.model;
        this.cumulative = cumulative;
    }

    @Override
    public void declare(Interval interval) {
        backend.positions().add(interval.start());
        backend.positions().add(interval.present());
        ends.put(interval, model.variable(interval.start().plus(interval.span())));
        Condition present = interval.present().equalTo(1);
        model.implies(present, end(interval).atMost((double) interval.horizon()));
        model.implies(present.not(), interval.start().equalTo((double) interval.horizon()));
        model.implies(present.not(), interval.span().equalTo(interval.span().least()));
    }

    private Variable end(Interval interval) {
        return Objects.requireNonNull(ends.get(interval));
    }

    private Task task(Interval interval, long height) {
        return new Task(interval.present(), interval.start(), interval.span(), end(interval), height);
    }

    /** Counts the intervals that these periods have had so far, as they may come a few at a time. */
    private void requireRoom(List<Interval> items, Periods periods) {
        Set<Interval> all = placed.computeIfAbsent(periods, unseen -> new HashSet<>());
        all.addAll(items);
        requireRoom(all.size(), periods.size(), "periods", MOST_PERIOD_PAIRS);
    }

    private void requireRoom(long intervals, long places, String name, long mostPairs) {
        if (intervals * places > mostPairs) {
            throw backend.refusal(
                    String.format(Locale.ROOT, "%,d intervals on %,d %s", intervals, places, name),
                    String.format(
                            Locale.ROOT,
                            "that makes %,d pairs, and the limit is %,d; use engine=choco",
                            intervals * places,
                            mostPairs));
        }
    }

    /** For each period, whether the interval lies in it. */
    private List<Variable> flags(Interval interval, Periods periods) {
        return flags.computeIfAbsent(new Place(interval, periods), place -> {
            List<Variable> here = new ArrayList<>();
            for (int k = 0; k < periods.size(); k++) {
                here.add(model.binary("in", interval.number(), k));
                model.implies(here.get(k).equalTo(1), interval.start().atLeast((double) periods.start(k)));
                model.implies(here.get(k).equalTo(1), end(interval).atMost((double) periods.end(k)));
            }
            model.add(Expression.sum(here).equalTo(interval.present()));
            return here;
        });
    }

    /** For each period, the interval's size in it. */
    private List<Variable> sizes(Interval interval, Periods periods) {
        return sizes.computeIfAbsent(new Place(interval, periods), place -> {
            List<Variable> parts = new ArrayList<>();
            for (Variable here : flags(interval, periods)) {
                Variable part =
                        model.measure(0, (long) interval.span().most(), "sizein", interval.number(), parts.size());
                model.add(part.atMost(here.times(interval.span().most())));
                parts.add(part);
            }
            model.add(Expression.sum(parts).equalTo(interval.size()));
            return parts;
        });
    }

    @Override
    public Variable totalSize(List<Interval> items) {
        Variable total = model.measure(
                0, items.stream().mapToLong(item -> (long) item.span().most()).sum(), "total");
        model.add(Expression.sum(items, Interval::size).equalTo(total));
        return total;
    }

    @Override
    public void forbidExtent(List<Interval> items, Periods periods) {
        requireRoom(items, periods);
        items.forEach(item -> flags(item, periods));
    }

    @Override
    public void cumulative(List<Interval> items, ToIntFunction<Interval> height, int capacity) {
        if (items.stream().mapToLong(height::applyAsInt).sum() > capacity) {
            cumulative.post(
                    items.stream()
                            .map(item -> task(item, height.applyAsInt(item)))
                            .toList(),
                    capacity);
        }
    }

    /** What a period lacks of the greatest capacity is a fixed task. */
    @Override
    public void cumulative(
            List<Interval> items,
            ToIntFunction<Interval> height,
            Periods periods,
            int[] capacities,
            List<Variable> open) {
        forbidExtent(items, periods);
        int greatest = IntStream.of(capacities).max().orElse(0);
        List<Task> tasks = new ArrayList<>();
        for (Interval item : items) {
            List<Variable> here = flags(item, periods);
            for (int k = 0; k < periods.size(); k++) {
                model.implies(
                        here.get(k).equalTo(1), open.get(k).times(capacities[k]).atLeast(height.applyAsInt(item)));
            }
            tasks.add(task(item, height.applyAsInt(item)));
        }
        Variable always = model.integer(1, 1, "always");
        for (int k = 0; k < periods.size(); k++) {
            double start = (double) periods.start(k);
            double end = (double) periods.end(k);
            tasks.add(new Task(
                    always,
                    Expression.constant(start),
                    Expression.constant(end - start),
                    Expression.constant(end),
                    greatest - capacities[k]));
        }
        cumulative.post(tasks, greatest);
    }

    @Override
    public void alwaysConstant(List<Interval> items, Periods periods) {
        if (!items.isEmpty()) {
            requireRoom(items.size(), Stretches.count(items, periods), "stretches", MOST_STRETCH_PAIRS);
            forbidExtent(items, periods);
            Stretches stretches = new Stretches(model, items, periods, item -> flags(item, periods));
            items.forEach(item -> backend.positions().follows(item.start(), stretches.pick(item)));
            stateFunctions.computeIfAbsent(periods, unseen -> new ArrayList<>()).add(stretches);
        }
    }

    @Override
    public void packLeft(Periods periods) {
        stateFunctions.getOrDefault(periods, List.of()).forEach(Stretches::packLeft);
    }

    @Override
    public void alwaysEqual(
            List<Interval> items, ToIntFunction<Interval> value, Periods periods, List<Variable> states) {
        forbidExtent(items, periods);
        for (Interval item : items) {
            List<Variable> here = flags(item, periods);
            for (int k = 0; k < periods.size(); k++) {
                model.add(here.get(k).atMost(model.truth(states.get(k).equalTo(value.applyAsInt(item)))));
            }
        }
    }

    @Override
    public Expression stepCost(List<Interval> items, Periods periods, double[] rates) {
        requireRoom(items, periods);
        List<Integer> charged = IntStream.range(0, rates.length)
                .filter(k -> rates[k] > 0)
                .boxed()
                .toList();
        return Expression.sum(
                items,
                item -> Expression.sum(charged, k -> sizes(item, periods).get(k).times(rates[k])));
    }
}
