package org.cutlab.engines.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.engines.Condition;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Variable;

/**
 * A state function as three cumulative constraints, in O(intervals + stretches). Each period has a row of optional stretches. A
 * task as high as the capacity blocks whatever an interval may not meet:
 *
 * <ol>
 *   <li>for its first step, all but the stretches' first steps, so it starts where a stretch starts;
 *   <li>for its last step, all but the stretches' last steps, so it ends where a stretch ends;
 *   <li>for its later steps, the stretches' first steps, so it spans no two of them.
 * </ol>
 */
final class Stretches {
    /** An absent one starts and ends at its period's end. */
    private record Stretch(Variable present, Variable start, Variable end) {}

    private final Model model;
    private final Periods periods;
    private final long full;
    private final List<List<Stretch>> rows = new ArrayList<>();
    private final List<Task> firstSteps = new ArrayList<>();
    private final List<Task> lastSteps = new ArrayList<>();
    private final List<Task> laterSteps = new ArrayList<>();

    Stretches(Model model, List<Task> items, Periods periods, Task.Cumulative cumulative) {
        this.model = model;
        this.periods = periods;
        this.full = items.size();
        for (Task item : items) {
            firstSteps.add(Task.step(item.present(), item.start(), 1));
            lastSteps.add(Task.step(item.present(), item.end().minus(1), 1));
            laterSteps.add(
                    new Task(item.present(), item.start().plus(1), item.size().minus(1), item.end(), 1));
        }
        double shortest = items.stream()
                .mapToDouble(item -> Row.of(item.size()).lowest())
                .min()
                .orElseThrow();
        double longest = items.stream()
                .mapToDouble(item -> Row.of(item.size()).highest())
                .max()
                .orElseThrow();
        for (int k = 0; k < periods.size(); k++) {
            addPeriod(k, shortest, longest);
        }
        Stream.of(firstSteps, lastSteps, laterSteps).forEach(tasks -> cumulative.post(tasks, full));
    }

    private void addPeriod(int k, double shortest, double longest) {
        long first = periods.start(k);
        long last = periods.end(k);
        List<Stretch> row = new ArrayList<>();
        Variable before = model.integer(1, 1, "always");
        Expression pastStart = Expression.constant((double) first);
        Expression pastEnd = pastStart;
        for (int j = 0; j < Math.min((double) full, Math.floor((last - first) / shortest)); j++) {
            Stretch stretch = new Stretch(
                    model.binary("level", k, j),
                    model.measure(first, last, "levelstart", k, j),
                    model.measure(first, last, "levelend", k, j));
            Condition present = stretch.present().equalTo(1);
            model.add(stretch.present().atMost(before));
            model.add(stretch.start().atLeast(pastEnd));
            model.add(stretch.end().atLeast(stretch.start()));
            model.implies(present, stretch.end().minus(stretch.start()).between(shortest, longest));
            model.implies(present.not(), stretch.start().equalTo((double) last));
            firstSteps.add(block(before, pastStart, stretch.start(), last - first));
            lastSteps.add(block(before, pastEnd, model.variable(stretch.end().minus(stretch.present())), last - first));
            laterSteps.add(Task.step(stretch.present(), stretch.start(), full));
            before = stretch.present();
            pastStart = stretch.start().plus(1);
            pastEnd = stretch.end();
            row.add(stretch);
        }
        firstSteps.add(block(before, pastStart, Expression.constant((double) last), last - first));
        lastSteps.add(block(before, pastEnd, Expression.constant((double) last), last - first));
        rows.add(row);
    }

    private Task block(Variable present, Expression from, Expression to, long longest) {
        Variable size = model.measure(0, longest, "blocked");
        model.implies(present.equalTo(1), from.plus(size).equalTo(to));
        model.implies(present.equalTo(0), size.equalTo(0));
        return new Task(present, from, size, to, full);
    }

    void packLeft() {
        for (int k = 0; k < rows.size(); k++) {
            Expression free = Expression.constant((double) periods.start(k));
            Expression longest = Expression.constant((double) (periods.end(k) - periods.start(k)));
            for (Stretch stretch : rows.get(k)) {
                Expression size = stretch.end().minus(stretch.start());
                model.implies(stretch.present().equalTo(1), stretch.start().equalTo(free));
                model.add(size.atMost(longest));
                free = stretch.end();
                longest = size;
            }
        }
    }
}
