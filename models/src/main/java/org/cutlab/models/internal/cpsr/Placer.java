package org.cutlab.models.internal.cpsr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.memory.IStateDouble;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.ChocoRun;
import org.cutlab.engines.Interval;
import org.cutlab.engines.Periods;
import org.cutlab.engines.internal.choco.Cutoff;
import org.cutlab.models.Grid;
import org.cutlab.models.StockCopy;

/**
 * The search's decisions on CP_SR, and its own account of what they deliver and cost. An order's items are interchangeable, so a
 * decision names an order and takes its next free item. All of it is undone with Choco's trail.
 */
final class Placer {
    private interface Step {
        void apply() throws ContradictionException;
    }

    private final ChocoRun choco;
    private final Horizon horizon;
    private final IEnvironment trail;
    private final int[] stocks;
    private final IntVar[] treatments;
    private final List<IStateInt> next = new ArrayList<>();
    private final List<IStateLong> delivered = new ArrayList<>();
    private final List<IStateInt> itemsInPeriod = new ArrayList<>();
    private final IStateDouble cost;
    private final Cutoff cutoff;
    private final long[] least;
    private final long[] most;
    private long nodes;

    Placer(ChocoRun choco, Horizon horizon) {
        this.choco = choco;
        this.horizon = horizon;
        this.trail = choco.solver().getEnvironment();
        this.stocks = horizon.stocks().stream().mapToInt(StockCopy::stock).toArray();
        this.treatments = choco.variables(horizon.treatments());
        this.cost = trail.makeFloat(0);
        this.cutoff = new Cutoff(choco.objectiveTerms().values());
        horizon.stocks().forEach(k -> itemsInPeriod.add(trail.makeInt(0)));
        horizon.items().forEach(items -> {
            next.add(trail.makeInt(0));
            delivered.add(trail.makeLong(0));
        });
        this.least = IntStream.range(0, next.size())
                .mapToLong(horizon.grid()::minTotal)
                .toArray();
        this.most = IntStream.range(0, next.size())
                .mapToLong(horizon.grid()::maxTotal)
                .toArray();
    }

    Grid grid() {
        return horizon.grid();
    }

    Cutoff cutoff() {
        return cutoff;
    }

    Periods periods() {
        return horizon.periods();
    }

    /** The instance's number for the stock of a period. */
    int stock(int period) {
        return stocks[period];
    }

    IntVar treatment(int period) {
        return treatments[period];
    }

    /** The objective of the placed items and their stocks. */
    double cost() {
        return cost.get();
    }

    /** How many items have been tried. */
    long nodes() {
        return nodes;
    }

    /** The length that the order still lacks. */
    long lacking(int order) {
        return Math.max(0, least[order] - delivered.get(order).get());
    }

    /** The length that the order can still take. */
    long room(int order) {
        return most[order] - delivered.get(order).get();
    }

    boolean hasFreeItem(int order) {
        return next.get(order).get() < horizon.items().get(order).size();
    }

    /** The lengths that the order's next item may have. */
    IntVar nextLength(int order) {
        return choco.variable(nextItem(order).span());
    }

    /** Returns the mark to {@link #restore} to. */
    int save() {
        trail.worldPush();
        return trail.getWorldIndex() - 1;
    }

    void restore(int mark) {
        trail.worldPopUntil(mark);
    }

    /** Each decision propagates, and returns false on a contradiction. */
    boolean propagate() {
        return decide(() -> {});
    }

    boolean place(PlacedItem item) {
        nodes++;
        return decide(() -> fix(item));
    }

    boolean placeAll(Stream<PlacedItem> items) {
        return decide(() -> {
            for (PlacedItem item : items.toList()) {
                fix(item);
            }
        });
    }

    /** Makes every free item absent, and reports the solution if the model accepts it. */
    boolean complete() {
        return decide(() -> {
                    for (int i = 0; i < next.size(); i++) {
                        List<Interval> items = horizon.items().get(i);
                        for (Interval item : items.subList(next.get(i).get(), items.size())) {
                            choco.variable(item.present()).instantiateTo(0, Cause.Null);
                        }
                    }
                })
                && choco.complete();
    }

    private void fix(PlacedItem placed) throws ContradictionException {
        Interval item = nextItem(placed.order());
        int period = periods().at(placed.start());
        next.get(placed.order()).add(1);
        IStateLong total = delivered.get(placed.order());
        total.set(total.get() + placed.length());
        cost.set(cost.get()
                + (itemsInPeriod.get(period).add(1) == 1
                        ? horizon.grid().instance().stockCost(stocks[period])
                        : 0)
                + placed.length() * grid().stepCost(placed.order(), stocks[period]));
        choco.variable(item.present()).instantiateTo(1, Cause.Null);
        choco.variable(item.start()).instantiateTo((int) placed.start(), Cause.Null);
        choco.variable(item.span()).instantiateTo(placed.length(), Cause.Null);
    }

    private Interval nextItem(int order) {
        return horizon.items().get(order).get(next.get(order).get());
    }

    private boolean decide(Step step) {
        try {
            step.apply();
            choco.solver().propagate();
            return true;
        } catch (ContradictionException e) {
            choco.solver().getEngine().flush();
            return false;
        }
    }
}
