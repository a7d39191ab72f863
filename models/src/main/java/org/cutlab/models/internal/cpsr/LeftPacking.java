package org.cutlab.models.internal.cpsr;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.core.Budget;
import org.cutlab.models.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search that fills some empty periods from the left, item by item. At a level's start it picks an order and a
 * length; within a level it picks the next order or ends the level. An order that was tried is barred from the rest of that
 * level, so each level is met once. Every plan can be shifted left, so the search is complete.
 */
final class LeftPacking {
    /** Where a search stands between levels. Searches that meet here have the same future. */
    record State(int period, int filled, int treatment, List<Long> room) {}

    private static final int MOST_STATES = 500_000;

    /** The share of the cutoff's margin within which two ways to a state cost the same. */
    private static final double TIE = 0.1;

    private final Placer placer;
    private final Grid grid;
    private final Budget budget;
    private final int[] periods;
    private final int[] orders;
    private final RemainingCostBound remaining;
    private final Preferences preferences;
    private final Deque<PlacedItem> path = new ArrayDeque<>();

    private @Nullable Map<State, Double> exhausted;
    private Consumer<List<PlacedItem>> onSolution = items -> {};
    private double cutoff;
    private long failuresLeft;

    LeftPacking(Placer placer, int[] periods, Preferences preferences, Budget budget) {

        this.placer = placer;
        this.grid = placer.grid();
        this.budget = budget;
        this.periods = periods;
        this.preferences = preferences;
        this.orders = IntStream.range(0, grid.instance().orders().size())
                .filter(i -> placer.hasFreeItem(i) && placer.room(i) >= grid.minLength(i))
                .toArray();
        this.remaining = new RemainingCostBound(placer, periods, orders);
    }

    /** Skips states that an earlier search over the same periods has exhausted at no higher cost, and adds its own. */
    LeftPacking remembering(Map<State, Double> states) {
        exhausted = states;
        return this;
    }

    /**
     * Reports each better solution whose objective is at most the cutoff, as the items that this search placed.
     *
     * @return whether the search finished within its number of dead ends
     */
    boolean search(double firstCutoff, long failures, Consumer<List<PlacedItem>> receiver) {
        cutoff = firstCutoff;
        failuresLeft = failures;
        onSolution = receiver;
        betweenLevels(0, 0);
        return !stopped();
    }

    private boolean stopped() {
        return failuresLeft < 0;
    }

    private void betweenLevels(int s, int filled) {
        budget.stopIfOver();
        if (s == periods.length) {
            finish();
            return;
        }
        double cost = placer.cost();
        double best = cost + remaining.remainder(s, stock(s), filled);
        State state = exhausted == null ? null : state(s, filled);
        if (best > cutoff
                || best == Double.POSITIVE_INFINITY
                || (exhausted != null
                        && exhausted.getOrDefault(state, Double.POSITIVE_INFINITY)
                                <= cost + TIE * placer.cutoff().margin(cost))) {
            failuresLeft--;
            return;
        }
        chooseOrder(s, filled, 0, new BitSet());
        if (exhausted != null && state != null && !stopped() && exhausted.size() < MOST_STATES) {
            exhausted.put(state, cost);
        }
    }

    /** Branches on the next item of the level that starts at {@code filled}. Its length is 0 while it has no item. */
    private void chooseOrder(int s, int filled, int length, BitSet inherited) {
        BitSet barred = (BitSet) inherited.clone();
        boolean ended = false;
        while (!stopped()) {
            int order = bestOrder(s, filled, length, barred);
            boolean opensStock = length == 0 && filled == 0;
            if (!ended
                    && (order < 0 || !(opensStock ? placer.lacking(order) > 0 : preferences.wants(order, stock(s))))) {
                ended = true;
                betweenLevels(length == 0 ? s + 1 : s, length == 0 ? 0 : filled + length);
            }
            if (order < 0) {
                return;
            }
            if (length > 0) {
                tryItem(s, filled, order, length, barred);
            } else {
                chooseLength(s, filled, order, barred);
            }
            barred.set(order);
        }
    }

    private void chooseLength(int s, int filled, int order, BitSet barred) {
        IntVar domain = placer.nextLength(order);
        int left = grid.stockLength(stock(s)) - filled;
        int low = domain.getLB();
        int high = (int) Math.min(Math.min(domain.getUB(), left), placer.room(order));
        int first = preferences.length(low, high, left);
        for (int away = 0; !stopped() && (first + away <= high || first - away >= low); away++) {
            if (first + away <= high) {
                tryItem(s, filled, order, first + away, barred);
            }
            if (away > 0 && first - away >= low) {
                tryItem(s, filled, order, first - away, barred);
            }
        }
    }

    private void tryItem(int s, int filled, int order, int length, BitSet barred) {
        if (stopped()) {
            return;
        }
        budget.stopIfOver();
        PlacedItem item = new PlacedItem(order, placer.periods().start(periods[s]) + filled, length);
        int mark = placer.save();
        if (placer.place(item)) {
            path.addLast(item);
            chooseOrder(s, filled, length, barred);
            path.removeLast();
        }
        placer.restore(mark);
    }

    /** The preferred order among those that the level and the domains still allow here, or −1. */
    private int bestOrder(int s, int filled, int length, BitSet barred) {
        int widthLeft = grid.stockWidth(stock(s));
        int partitionsLeft = grid.instance().maxPartitions();
        long start = placer.periods().start(periods[s]) + filled;
        for (Iterator<PlacedItem> last = path.descendingIterator(); last.hasNext(); partitionsLeft--) {
            PlacedItem item = last.next();
            if (item.start() != start) {
                break;
            }
            widthLeft -= grid.width(item.order());
        }
        int lengthLeft = grid.stockLength(stock(s)) - filled;
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        for (int i : orders) {
            if (barred.get(i)
                    || partitionsLeft == 0
                    || grid.width(i) > widthLeft
                    || !placer.hasFreeItem(i)
                    || !grid.instance().suits(i, stock(s))
                    || !placer.treatment(periods[s]).contains(grid.instance().treatment(i))) {
                continue;
            }
            IntVar domain = placer.nextLength(i);
            int needed = length == 0 ? domain.getLB() : length;
            if (domain.contains(needed) && needed <= Math.min(lengthLeft, placer.room(i))) {
                double score = preferences.score(i, stock(s), widthLeft, partitionsLeft);
                if (score < bestScore) {
                    best = i;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private void finish() {
        failuresLeft--;
        if (placer.cost() <= cutoff
                && IntStream.range(0, grid.instance().orders().size()).allMatch(i -> placer.lacking(i) == 0)) {
            cutoff = placer.cutoff().below(placer.cost());
            onSolution.accept(List.copyOf(path));
        }
    }

    private State state(int s, int filled) {
        return new State(
                s,
                filled,
                filled == 0 ? -1 : placer.treatment(periods[s]).getLB(),
                Arrays.stream(orders).mapToObj(placer::room).toList());
    }

    private int stock(int s) {
        return placer.stock(periods[s]);
    }
}
