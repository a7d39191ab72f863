package org.cutlab.engines.internal.choco;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Model;
import org.cutlab.engines.Periods;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.IntervalBackend;

/**
 * Intervals on Choco: three variables each, and a propagator for each function. Choco's own {@code cumulative} is unsound on
 * optional tasks in 6.0.2, and it has no state functions.
 */
final class ChocoIntervals implements IntervalBackend {
    private final Model model;
    private final ChocoBackend backend;
    private final org.chocosolver.solver.Model choco;
    private final List<Item> all = new ArrayList<>();

    /** By their numbers, the intervals that a propagator already keeps within the periods. */
    private final Map<Periods, BitSet> confined = new HashMap<>();

    ChocoIntervals(Model model, ChocoBackend backend, org.chocosolver.solver.Model choco) {
        this.model = model;
        this.backend = backend;
        this.choco = choco;
    }

    @Override
    public void declare(Interval interval) {
        all.add(new Item(
                interval, backend.of(interval.present()), backend.of(interval.start()), backend.of(interval.span())));
    }

    /** One propagator serves all intervals, so it is posted once there are no more. */
    void close() {
        post(all, Presence::new);
    }

    private List<Item> items(List<Interval> intervals) {
        return intervals.stream().map(interval -> all.get(interval.number())).toList();
    }

    private void post(List<Item> items, Function<List<Item>, Propagator<IntVar>> propagator) {
        if (!items.isEmpty()) {
            choco.post(new Constraint(model.currentRule(), propagator.apply(items)));
        }
    }

    private BitSet confined(Periods periods) {
        return confined.computeIfAbsent(periods, unseen -> new BitSet());
    }

    @Override
    public Variable totalSize(List<Interval> items) {
        Variable total = model.measure(0, longest(items), "total");
        post(items(items), own -> new TotalLength(own, backend.of(total)));
        return total;
    }

    private static long longest(List<Interval> items) {
        return items.stream().mapToLong(item -> (long) item.span().most()).sum();
    }

    @Override
    public void forbidExtent(List<Interval> items, Periods periods) {
        BitSet done = confined(periods);
        List<Interval> loose =
                items.stream().filter(item -> !done.get(item.number())).toList();
        if (!loose.isEmpty()) {
            alwaysEqual(loose, item -> 0, periods, Collections.nCopies(periods.size(), model.integer(0, 0, "state")));
        }
    }

    @Override
    public void cumulative(List<Interval> items, ToIntFunction<Interval> height, int capacity) {
        if (items.stream().mapToLong(height::applyAsInt).sum() > capacity) {
            post(items(items), own -> new CumulativeFunction(own, Map.of(0, capacity), height));
        }
    }

    @Override
    public void cumulative(
            List<Interval> items,
            ToIntFunction<Interval> height,
            Periods periods,
            int[] capacities,
            List<Variable> open) {
        Map<Integer, Integer> capacity = new HashMap<>(Map.of(0, 0));
        for (int k = 0; k < periods.size(); k++) {
            capacity.put((int) periods.start(k), capacities[k]);
            capacity.put((int) periods.end(k), 0);
        }
        post(items(items), own -> new CumulativeFunction(own, capacity, height));
        alwaysEqual(items, item -> 1, periods, open);
    }

    @Override
    public void alwaysConstant(List<Interval> items, Periods periods) {
        forbidExtent(items, periods);
        post(items(items), AlwaysConstant::new);
    }

    @Override
    public void packLeft(Periods periods) {
        throw backend.refusal("an order among a state function's stretches");
    }

    @Override
    public void alwaysEqual(
            List<Interval> items, ToIntFunction<Interval> value, Periods periods, List<Variable> states) {
        post(items(items), own -> new AlwaysEqual(own, periods, backend.of(states), value));
        items.forEach(item -> confined(periods).set(item.number()));
    }

    /** The unit is a power of two, so whole rates give a whole cost exactly. */
    @Override
    public Expression stepCost(List<Interval> items, Periods periods, double[] rates) {
        double dearest = DoubleStream.of(rates).max().orElseThrow() * longest(items);
        double unit = Math.scalb(1.0, Math.getExponent(dearest) + 1) / StepCost.FINE;
        Variable coarse = model.measure(0, (long) Math.ceil(dearest / unit), "cost");
        Variable fine = model.measure(0, StepCost.FINE - 1, "costrest");
        post(
                items(items),
                own -> new StepCost(
                        own,
                        periods,
                        DoubleStream.of(rates).map(rate -> rate / unit).toArray(),
                        backend.of(coarse),
                        backend.of(fine)));
        return coarse.times(unit).plus(fine.times(unit / StepCost.FINE));
    }
}
