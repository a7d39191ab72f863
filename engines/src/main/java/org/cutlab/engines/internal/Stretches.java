package org.cutlab.engines.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Model;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Variable;

/**
 * A state function as a row of optional stretches in each period. An interval picks a stretch by its number, and two element
 * constraints give it that stretch's start and size. So placing one interval fixes its stretch, and tells all others at once.
 */
final class Stretches {
    /** An absent one has no size, and starts at its period's end. */
    private record Stretch(Variable present, Variable start, Variable size) {
        Expression end() {
            return start.plus(size);
        }
    }

    private final Model model;
    private final Periods periods;
    private final List<List<Stretch>> rows = new ArrayList<>();
    private final Map<Interval, Variable> picks = new HashMap<>();

    /** @param inPeriod for each period, whether an interval lies in it */
    Stretches(Model model, List<Interval> items, Periods periods, Function<Interval, List<Variable>> inPeriod) {
        this.model = model;
        this.periods = periods;
        long shortest = shortest(items);
        long longest = items.stream()
                .mapToLong(item -> (long) item.span().most())
                .max()
                .orElseThrow();
        for (int k = 0; k < periods.size(); k++) {
            rows.add(row(k, items.size(), shortest, longest));
        }
        // Absent intervals pick one more stretch, beyond every period.
        long horizon = items.stream().mapToLong(Interval::horizon).max().orElseThrow();
        List<Variable> starts = table(Stretch::start, model.measure(horizon, horizon, "levelstart", "none"));
        List<Variable> sizes = table(Stretch::size, model.measure(0, 0, "levelsize", "none"));
        for (Interval item : items) {
            Variable pick = model.integer(0, starts.size() - 1L, "levelof", item.number());
            model.add(model.element(starts, pick)
                    .equalTo(item.start().plus(item.present().not().times((double) (horizon - item.horizon())))));
            model.add(model.element(sizes, pick).equalTo(item.size()));
            picks.put(item, pick);
            tie(pick, inPeriod.apply(item));
        }
    }

    /** How many stretches a state function over at least one interval has. */
    static long count(List<Interval> items, Periods periods) {
        long shortest = shortest(items);
        return IntStream.range(0, periods.size())
                .mapToLong(k -> count(items.size(), shortest, periods.end(k) - periods.start(k)))
                .sum();
    }

    private static long count(int items, long shortest, long periodLength) {
        return Math.min(items, periodLength / shortest);
    }

    private static long shortest(List<Interval> items) {
        return items.stream()
                .mapToLong(item -> (long) item.span().least())
                .min()
                .orElseThrow();
    }

    private List<Stretch> row(int k, int items, long shortest, long longest) {
        long first = periods.start(k);
        long last = periods.end(k);
        List<Stretch> row = new ArrayList<>();
        for (int j = 0; j < count(items, shortest, last - first); j++) {
            Stretch stretch = new Stretch(
                    model.binary("level", k, j),
                    model.measure(first + j * shortest, last, "levelstart", k, j),
                    model.measure(0, Math.min(longest, last - first), "levelsize", k, j));
            model.implies(stretch.present().equalTo(1), stretch.size().atLeast((double) shortest));
            model.implies(stretch.present().equalTo(0), stretch.start().equalTo((double) last));
            model.add(stretch.end().atMost((double) last));
            if (j > 0) {
                model.add(stretch.present().atMost(row.get(j - 1).present()));
                model.add(stretch.start().atLeast(row.get(j - 1).end()));
            }
            row.add(stretch);
        }
        return row;
    }

    private List<Variable> table(Function<Stretch, Variable> part, Variable ofNone) {
        return Stream.concat(rows.stream().flatMap(List::stream).map(part), Stream.of(ofNone))
                .toList();
    }

    /** An interval lies in a period exactly if it picks one of that period's stretches. */
    private void tie(Variable pick, List<Variable> inPeriod) {
        int first = 0;
        for (int k = 0; k < rows.size(); k++) {
            int next = first + rows.get(k).size();
            if (next == first) {
                model.add(inPeriod.get(k).equalTo(0));
            } else {
                model.implies(inPeriod.get(k).equalTo(1), pick.between(first, next - 1.0));
                model.implies(
                        inPeriod.get(k).equalTo(0),
                        pick.between(first, next - 1.0).not());
            }
            first = next;
        }
    }

    /** The number of the interval's stretch, counted over all periods. */
    Variable pick(Interval item) {
        return Objects.requireNonNull(picks.get(item));
    }

    void packLeft() {
        for (int k = 0; k < rows.size(); k++) {
            Expression free = Expression.constant((double) periods.start(k));
            Expression longest = Expression.constant((double) (periods.end(k) - periods.start(k)));
            for (Stretch stretch : rows.get(k)) {
                model.implies(stretch.present().equalTo(1), stretch.start().equalTo(free));
                model.add(stretch.size().atMost(longest));
                free = stretch.end();
                longest = stretch.size();
            }
        }
    }
}
