package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;

/**
 * Has the solver fill one slot for an order that is short. The order takes the slot that promises the least cost for each unit of area.
 * The solver must give it a share of that slot, and may fill the rest with a few other orders.
 */
final class Filling {
    /** The share of what the order could get that it must get, which leaves a model on a grid some play. */
    private static final double FORCED = 0.97;

    /** After failures, that share is at most this over their number. */
    private static final double RELENTING = 1.6;

    /** After so many runs in a row without a plan, the order asks for little, on any slot. Before, only the part gets simpler. */
    private static final int FAILURES_TO_RELENT = 3;

    /** After so many, an item that it has is taken back. */
    private static final int FAILURES_TO_TAKE_BACK = 5;

    /** More orders fill a stock better, so this share of the runs that have a plan without finishing let the parts grow too. */
    private static final double FAIR_AS_EASY = 0.25;

    /** A stock that is reserved for the treatment counts at this share of its cost. */
    private static final double RESERVED_COST = 0.5;

    /** Levels are cut again on a stock if they use it nearly as well as their first, and its price is near the least. */
    private static final double REPEAT_USAGE = 0.98;

    private static final double HURRIED_REPEAT_USAGE = 0.88;
    private static final double REPEAT_PRICE = 1.1;

    private final Instance instance;
    private final Cutter cutter;
    private final Reservations reservations;
    private final Random random;
    private final double patience;
    private final Size orders = new Size(1, 10, 16);
    private final Size levels = new Size(1, 4, 6);

    /** The orders by urgency, and then with the longest items first, which have the fewest others to share levels with, and each one's place in that order as a share of all. */
    private final List<Integer> urgentFirst;

    private final double[] places;
    private final int[] failures;

    Filling(
            Instance instance,
            Cutter cutter,
            Reservations reservations,
            Comparator<Integer> urgency,
            double patience,
            Random random) {
        this.patience = patience;
        this.instance = instance;
        this.cutter = cutter;
        this.reservations = reservations;
        this.random = random;
        this.urgentFirst = IntStream.range(0, instance.orders().size())
                .boxed()
                .sorted(urgency.thenComparingDouble(i -> -instance.order(i).minLength())
                        .thenComparingDouble(i -> -instance.order(i).width()))
                .collect(Collectors.toCollection(ArrayList::new));
        this.failures = new int[urgentFirst.size()];
        this.places = new double[failures.length];
        IntStream.range(0, places.length).forEach(n -> places[urgentFirst.get(n)] = (double) n / places.length);
    }

    /** The order whose turn it is, unless the draft is a plan. */
    OptionalInt nextOrder(Draft draft) {
        return urgentFirst.stream()
                .mapToInt(i -> i)
                .filter(i -> draft.need(i) > 0)
                .findFirst();
    }

    /**
     * Tries to give the order more, and returns the draft to go on with. It is empty if no slot is left for the order, which
     * then goes before all others.
     *
     * @param hurried whether time is short, so that the parts shrink, and each run ends at its first plan
     */
    Optional<Draft> serve(Draft draft, int order, boolean hurried) {
        for (boolean hasItems = true; hasItems && !draft.canFinish(order); ) {
            hasItems = takeBack(draft, order);
        }
        int[] chosen = withCompanions(draft, order);
        Pouring pouring = new Pouring(draft, chosen);
        Optional<Slot> cheapest = Picks.least(slots(draft, order), slot -> price(slot, order, pouring));
        if (cheapest.isEmpty()) {
            urgentFirst.remove(Integer.valueOf(order));
            urgentFirst.add(0, order);
            return Optional.empty();
        }
        Slot slot = cheapest.get();
        Draft trial = new Draft(draft);
        Cutter.Result result = cut(draft, trial, slot, chosen, hurried);
        adapt(result.difficulty(), hurried);
        if (result.layouts().isEmpty() || trial.total(order) <= draft.total(order)) {
            if (++failures[order] % FAILURES_TO_TAKE_BACK == 0) {
                takeBack(draft, order);
            }
            return Optional.of(draft);
        }
        failures[order] = 0;
        if (slot.host().isEmpty()) {
            reservations.use(slot.stock(), 1, order);
            result.layouts().get().forEach(layout -> repeat(trial, layout, order, pouring, hurried));
        }
        reservations.releaseIfServed(trial, order);
        return Optional.of(trial);
    }

    private void adapt(Cutter.Difficulty found, boolean hurried) {
        Cutter.Difficulty difficulty = found;
        if (hurried && found != Cutter.Difficulty.TOO_LARGE) {
            difficulty = Cutter.Difficulty.HARD;
        } else if (found == Cutter.Difficulty.FAIR && random.nextDouble() < FAIR_AS_EASY) {
            difficulty = Cutter.Difficulty.EASY;
        }
        orders.adapt(difficulty);
        levels.adapt(difficulty);
    }

    /** Cuts the slot in the trial, for the first of the chosen orders. Every other run after a failure has a single, repeated level. */
    private Cutter.Result cut(Draft draft, Draft trial, Slot slot, int[] chosen, boolean hurried) {
        int order = chosen[0];
        Map<Integer, Window> windows = new LinkedHashMap<>();
        IntStream.of(chosen)
                .filter(i -> slot.across(instance, i) > 0)
                .forEach(i -> windows.put(i, new Window(0, draft.room(i))));
        Window share = share(draft, order, slot, hurried || reservations.isAny() ? 1 : windows.size());
        windows.put(
                order,
                share.least() != draft.need(order) ? share : cutter.window(draft, order, draft.least(order), true));
        Cutter.Goal goal = new Cutter.Goal(
                i -> i == order ? Math.min(draft.least(i), draft.total(i) + share.least()) : draft.floor(i),
                Double.POSITIVE_INFINITY,
                hurried && failures[order] == 0 ? 0 : patience * (1 + failures[order]));
        return cutter.part(instance, List.of(slot), windows, 1, failures[order] % 2 == 1 ? 1 : levels.draw(random))
                .map(part -> cutter.cut(trial, part, goal, Optional.empty()))
                .orElse(Cutter.Result.NOT_RUN);
    }

    /** The order, and then others with room: first those whose lengths overlap with its own, then those that are short, and urgent. */
    private int[] withCompanions(Draft draft, int order) {
        Order own = instance.order(order);
        int count = (orders.draw(random) - 1) / (1 + failures[order] * failures[order]);
        IntStream others = Picks.best(draft.companions(order), count, i -> {
            return (Pouring.overlap(own, instance.order(i)) ? 0 : 4)
                    + (draft.need(i) > 0 ? 0 : 2)
                    + places[i]
                    + random.nextDouble();
        });
        return IntStream.concat(IntStream.of(order), others).toArray();
    }

    /** The slots that can give the order something. */
    private List<Slot> slots(Draft draft, int order) {
        boolean behind = cutter.edits.splices() && (failures[order] < FAILURES_TO_RELENT || random.nextBoolean());
        Predicate<Slot> usable = slot -> slot.window(draft, order).isPresent();
        List<Slot> slots = new ArrayList<>(reservations
                .open(draft, order, k -> usable.test(Slot.unused(k)))
                .mapToObj(Slot::unused)
                .toList());
        draft.layouts().stream()
                .filter(layout -> behind && layout.treatment() == instance.treatment(order))
                .map(Slot::behind)
                .filter(usable)
                .forEach(slots::add);
        return slots;
    }

    private double price(Slot slot, int order, Pouring pouring) {
        boolean reserved = slot.host().isEmpty() && reservations.holds(slot.stock(), order);
        double price = (reserved ? RESERVED_COST : 1) * pouring.costPerArea(slot) + instance.rate(order, slot.stock());
        return failures[order] < FAILURES_TO_RELENT ? price : price * (1 + failures[order] * random.nextDouble());
    }

    /** What the order must get: all that it needs if that fits, or else some lanes, the fewer the more orders there are to fill the others. */
    private Window share(Draft draft, int order, Slot slot, int orderCount) {
        Order own = instance.order(order);
        Window window = slot.window(draft, order).orElseThrow();
        boolean relents = failures[order] >= FAILURES_TO_RELENT;
        int across = slot.across(instance, order);
        double lanes = Math.ceil((double) across / Math.max(1, orderCount - 2));
        double least = slot.reach(instance, order, window.most())
                * lanes
                / across
                * Math.min(FORCED, RELENTING / failures[order]);
        if (window.least() == draft.need(order) && !relents) {
            boolean pays = failures[order] == 0 && instance.areaCost(order, slot.stock()) < 0;
            return new Window(
                    Math.max(window.least(), pays ? Math.min(least, window.most() - own.maxLength()) : 0),
                    window.most());
        }
        boolean anyRestWillDo = window.most() - window.least() >= own.minLength() || own.minLength() == own.maxLength();
        return new Window(anyRestWillDo || relents ? least : Math.max(least, window.least()), window.most());
    }

    /** Cuts the solver's levels from further stocks, while the order is short and they fill the stock that it would take next about as well. */
    private void repeat(Draft draft, Layout model, int order, Pouring pouring, boolean hurried) {
        double leastUsage = model.usage() * (hurried ? HURRIED_REPEAT_USAGE : REPEAT_USAGE);
        while (draft.need(order) > model.total(order) / 2) {
            int[] open = reservations
                    .open(draft, order, k -> instance.fits(order, k))
                    .toArray();
            double[] prices = IntStream.of(open)
                    .mapToDouble(k -> price(Slot.unused(k), order, pouring))
                    .toArray();
            double dearest = REPEAT_PRICE * DoubleStream.of(prices).min().orElse(0);
            List<Layout> repeats = IntStream.range(0, open.length)
                    .filter(n -> prices[n] <= dearest)
                    .mapToObj(n -> again(model, open[n]))
                    .flatMap(Optional::stream)
                    .filter(layout -> layout.usage() >= leastUsage && layout.has(order) && draft.roomFor(layout) > 0)
                    .filter(layout -> IntStream.of(layout.orders)
                            .allMatch(i -> i == order || instance.areaCost(i, layout.stock()) < 0))
                    .toList();
            Optional<Layout> best = Picks.least(repeats, layout -> -layout.usage());
            if (best.isEmpty()) {
                return;
            }
            Layout layout = best.get();
            long needed = Math.max(1, (long) (draft.need(order) / layout.total(order)));
            int copies = (int) Math.min(draft.roomFor(layout), needed);
            reservations.use(layout.stock(), copies, order);
            draft.add(layout, copies);
        }
    }

    private Optional<Layout> again(Layout model, int stock) {
        return stock == model.stock()
                ? Optional.of(model)
                : cutter.edits.moves() ? model.along(stock) : Optional.empty();
    }

    /** Takes one of the order's items out of the draft, or a whole cut where cuts must stay as they are. Returns false if it has none. */
    private boolean takeBack(Draft draft, int order) {
        List<Layout> holders =
                draft.layouts().stream().filter(layout -> layout.has(order)).toList();
        if (holders.isEmpty()) {
            return false;
        }
        Layout layout = holders.get(random.nextInt(holders.size()));
        draft.remove(layout, 1);
        if (cutter.edits.splices()) {
            draft.add(layout.withoutAnItem(order), 1);
        }
        return true;
    }
}
