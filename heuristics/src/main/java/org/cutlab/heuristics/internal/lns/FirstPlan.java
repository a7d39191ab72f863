package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.core.Budget;

/**
 * Fills one slot after another until no order is short. Where the stocks run out, it begins again with less for each order, and after
 * that it takes steps to free some, and gives up poorly used ones.
 */
final class FirstPlan {
    /** The reward for area, as a multiple of the dearest stock's cost for it, at which a solver fills a stock of its own accord. */
    private static final double REWARD = 2;

    /** A frugal order keeps this share of its area interval, or one item's worth if that is more. */
    private static final double FRUGAL_SHARE = 0.25;

    /** A part of the first plan gets this share of a later step's patience, since most parts will be cut again. */
    private static final double PATIENCE_SHARE = 0.7;

    /** So many steps try to free a stock. Unless they gain this share of a stock's cost, up to so many stocks are then given up. */
    private static final int STEPS_WHEN_STUCK = 12;

    private static final double PROGRESS = 0.05;
    private static final int MOST_GIVEN_UP = 3;

    /** What chance adds to a stock's usage when the worst is picked, so that it is not always the same one. */
    private static final double USAGE_NOISE = 0.2;

    /** The first plan is behind once it has used this share of the time limit, and this much more for the share of the area that is cut. */
    private static final double TIME_TO_START = 0.15;

    private static final double TIME_TO_CUT = 0.45;

    private final Instance instance;
    private final Cutter cutter;
    private final Improvement improvement;
    private final Random random;
    private final Budget budget;
    private final BitSet frugal = new BitSet();

    /** Whether the stocks have run out once. */
    private boolean tight;

    FirstPlan(Instance instance, Cutter cutter, Improvement improvement, Random random, Budget budget) {
        this.instance = instance;
        this.cutter = cutter;
        this.improvement = improvement;
        this.random = random;
        this.budget = budget;
    }

    /** Empty if an order finds no slot although nothing else is cut. */
    Optional<Plan> make() {
        Draft draft = new Draft(rewarding());
        Filling filling = filling(draft);
        for (OptionalInt next = filling.nextOrder(draft); next.isPresent(); next = filling.nextOrder(draft)) {
            budget.stopIfOver();
            int order = next.getAsInt();
            Optional<Draft> served = filling.serve(draft, order, !tight && isBehind(draft));
            if (served.isPresent()) {
                draft = served.get();
                continue;
            }
            // Haste wastes stock, and would only make this happen again.
            tight = true;
            List<Layout> rivals = rivals(draft, order);
            if (rivals.isEmpty()) {
                return Optional.empty();
            }
            if (frugal.get(order)) {
                draft = withRoomFor(order, draft);
            } else {
                draft = frugallyFor(order, draft);
                filling = filling(draft);
            }
        }
        return Optional.of(draft.plan());
    }

    private Filling filling(Draft draft) {
        Reservations reservations =
                draft.layouts().isEmpty() ? Reservations.of(instance, random, budget) : Reservations.none(instance);
        // Where stock is short, a plan matters more than its dates, and long items need the first pick of stocks and of
        // other orders.
        Comparator<Integer> urgency =
                tight && !reservations.isAny() ? Comparator.comparingInt(i -> 0) : Orderings.byUrgency(instance);
        return new Filling(
                draft.instance, cutter, reservations, urgency, PATIENCE_SHARE * improvement.patience, random);
    }

    private boolean isBehind(Draft draft) {
        double asked = draft.orders()
                .mapToDouble(i -> draft.least(i) * instance.order(i).width())
                .sum();
        double lacking = draft.orders()
                .mapToDouble(i -> draft.need(i) * instance.order(i).width())
                .sum();
        return budget.elapsedSeconds() > budget.limitSeconds() * (TIME_TO_START + TIME_TO_CUT * (1 - lacking / asked));
    }

    /** The instance with a reward that fills stocks, and with less for the frugal orders. All are frugal if more area does not pay. */
    private Instance rewarding() {
        Instance given = instance.asGiven();
        Weights weights = given.weights();
        DoubleSummaryStatistics costs = IntStream.range(0, given.stocks().size())
                .mapToDouble(given::stockAreaCost)
                .summaryStatistics();
        if (weights.fulfilled() <= costs.getAverage()) {
            frugal.set(0, given.orders().size());
        }
        List<Order> orders = new ArrayList<>();
        for (Order order : given.orders()) {
            double least = Math.max(order.minArea(), AreaBound.leastArea(order));
            double spare = Math.max(order.width() * order.minLength(), FRUGAL_SHARE * (order.maxArea() - least));
            orders.add(
                    frugal.get(orders.size())
                            ? order.withArea(order.minArea(), Math.min(order.maxArea(), least + spare))
                            : order);
        }
        double reward = Math.max(weights.fulfilled(), costs.getMax() > 0 ? REWARD * costs.getMax() : 1);
        return given.with(
                        orders,
                        given.stocks(),
                        new Weights(weights.stock(), reward, weights.inventory(), weights.tardiness()))
                .folded();
    }

    /** The layouts on stocks that the order fits. */
    private List<Layout> rivals(Draft draft, int order) {
        return draft.layouts().stream()
                .filter(layout -> instance.fits(order, layout.stock()))
                .toList();
    }

    /** Makes the orders of its material frugal, and takes their cuts back. */
    private Draft frugallyFor(int order, Draft draft) {
        BitSet own = new BitSet();
        draft.orders().filter(i -> draft.agreeInMaterial(order, i)).forEach(own::set);
        frugal.or(own);
        Draft rest = new Draft(rewarding());
        for (Layout layout : draft.layouts()) {
            if (IntStream.of(layout.orders).noneMatch(own::get)) {
                rest.add(layout.cut, draft.copies(layout));
            }
        }
        return rest;
    }

    private Draft withRoomFor(int order, Draft stuck) {
        Draft draft = stuck;
        for (int n = 0; n < STEPS_WHEN_STUCK && !rivals(draft, order).isEmpty(); n++) {
            draft = improvement.step(draft, rivals(draft, order));
        }
        double stockCost = instance.stockCost(rivals(stuck, order).get(0).stock());
        boolean gains = draft.objective() < stuck.objective() - PROGRESS * stockCost;
        for (int n = gains ? 0 : 1 + random.nextInt(MOST_GIVEN_UP); n > 0; n--) {
            Optional<Layout> worst =
                    Picks.least(rivals(draft, order), layout -> layout.usage() + USAGE_NOISE * random.nextDouble());
            if (worst.isPresent()) {
                draft.remove(worst.get(), 1);
            }
        }
        return draft;
    }
}
