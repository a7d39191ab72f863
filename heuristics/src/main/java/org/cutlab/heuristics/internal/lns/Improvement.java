package org.cutlab.heuristics.internal.lns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;

/** Takes steps in the neighbourhoods, more often in the one that has lately gained more, and keeps what costs no more than before. */
final class Improvement {
    /**
     * A step waits for a better plan for as long as gives each stock of a plan this many steps within the time limit, but from the
     * least to the most seconds. Many short steps gain more than a few thorough ones.
     */
    private static final double STEPS_PER_STOCK = 50;

    private static final double LEAST_PATIENCE = 0.015;
    private static final double MOST_PATIENCE = 1;

    /** The share of the steps that look for an idle order. */
    private static final double OPENING_SHARE = 0.1;

    /** The least share of the steps that each neighbourhood gets. */
    private static final double LEAST_SHARE = 0.25;

    /** The weight of the latest step in a neighbourhood's mean gain. */
    private static final double MEMORY = 0.05;

    /** As shares of a stock's cost: what counts as a gain, and the gain that makes a layout as promising as a new one. */
    private static final double LEAST_GAIN = 1e-6;

    private static final double FRESH_GAIN = 0.01;

    /** What rounding may do to a sum of costs, in units of the last place. */
    private static final int ROUNDING_ULPS = 16;

    /** A gain may have freed a stock, so this many layouts at random then look for a cheaper one. */
    private static final int MOVES_AFTER_GAIN = 3;

    final double patience;
    private final Edits edits;
    private final Random random;
    private final Budget budget;
    private final Listener<Plan> listener;
    private final Neighbourhood stocks;
    private final Neighbourhood levels;
    private final Neighbourhood opening;
    private final double stockCost;
    private final double leastGain;
    private final Map<Neighbourhood, Double> gains = new HashMap<>();

    Improvement(Instance instance, Cutter cutter, Random random, Budget budget, Listener<Plan> listener) {
        this.edits = cutter.edits;
        this.random = random;
        this.budget = budget;
        this.listener = listener;
        this.stocks = new StockNeighbourhood(instance, cutter, random);
        this.levels = new LevelNeighbourhood(cutter, random);
        this.stockCost = IntStream.range(0, instance.stocks().size())
                .mapToDouble(instance::stockCost)
                .average()
                .orElseThrow();
        this.leastGain = LEAST_GAIN * stockCost + ROUNDING_ULPS * Math.ulp(instance.costOffset());
        this.opening = new OpeningNeighbourhood(cutter, random);
        double stocksNeeded = instance.orders().stream()
                        .mapToDouble(Order::maxArea)
                        .sum()
                / instance.stocks().stream().mapToDouble(Stock::area).average().orElseThrow();
        double seconds = budget.limitSeconds() / STEPS_PER_STOCK / Math.max(1, stocksNeeded);
        this.patience = Math.max(LEAST_PATIENCE, Math.min(MOST_PATIENCE, seconds));
    }

    boolean isGain(double gain) {
        return gain > leastGain;
    }

    /** Whether there is anything to free, or to open a stock for. */
    static boolean canStep(Draft draft) {
        return !draft.layouts().isEmpty() || OpeningNeighbourhood.idleOrders(draft).length > 0;
    }

    /** One step round one of the seeds, which are some of the draft's layouts. It returns a draft that is no worse, or else the same one. */
    Draft step(Draft draft, List<Layout> seeds) {
        Neighbourhood neighbourhood = choose(draft, seeds);
        Neighbourhood.Step step = neighbourhood.step(draft, seeds, patience);
        double gain =
                step.trial().map(trial -> draft.objective() - trial.objective()).orElse(Double.NEGATIVE_INFINITY);
        gains.put(neighbourhood, (1 - MEMORY) * gains.getOrDefault(neighbourhood, 0.0) + MEMORY * Math.max(0, gain));
        step.freed().forEach(layout -> layout.failures++);
        if (gain < 0) {
            return draft;
        }
        Draft next = step.trial().orElseThrow();
        int failures =
                step.freed().stream().mapToInt(layout -> layout.failures).min().orElse(0);
        for (Layout layout : step.fresh()) {
            layout.failures = gain > FRESH_GAIN * stockCost ? 0 : failures;
            move(next, layout);
        }
        List<Layout> layouts = next.layouts();
        for (int n = 0; n < MOVES_AFTER_GAIN && isGain(gain) && !layouts.isEmpty(); n++) {
            move(next, layouts.get(random.nextInt(layouts.size())));
        }
        return next;
    }

    private Neighbourhood choose(Draft draft, List<Layout> seeds) {
        if (seeds.isEmpty()
                || (random.nextDouble() < OPENING_SHARE && OpeningNeighbourhood.idleOrders(draft).length > 0)) {
            return opening;
        }
        double ofStocks = gains.getOrDefault(stocks, 0.0);
        double ofBoth = ofStocks + gains.getOrDefault(levels, 0.0);
        double share = LEAST_SHARE + (1 - 2 * LEAST_SHARE) * (ofBoth == 0 ? 0.5 : ofStocks / ofBoth);
        return !edits.splices() || random.nextDouble() < share ? stocks : levels;
    }

    /** Moves cuts to other stocks until no move gains. */
    void moveAll(Draft draft) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (Layout layout : draft.layouts()) {
                moved |= !budget.isOver() && move(draft, layout);
            }
        }
    }

    private boolean move(Draft draft, Layout layout) {
        boolean moved = edits.moves() && Moves.improve(draft, layout, leastGain);
        listener.count("moves", moved ? 1 : 0);
        return moved;
    }
}
