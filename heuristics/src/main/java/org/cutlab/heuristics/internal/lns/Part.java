package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.Noise;
import org.cutlab.io.internal.Numbers;
import org.cutlab.models.internal.parts.Portion;

/**
 * Some slots, and what some orders may get from them, as a small instance. Two multiples keep it small. Each cut of its plan is made on
 * several {@code copies} of the slot, and each level is cut {@code repeats} times in a row; its slots and areas are that much smaller.
 */
final class Part {
    /** A slot's length keeps this many digits, since a model on a grid counts in steps of the last. */
    private static final int DIGITS = 3;

    private final Portion portion;
    private final List<Slot> slots;
    private final int copies;
    private final int repeats;

    private Part(Portion portion, List<Slot> slots, int copies, int repeats) {
        this.portion = portion;
        this.slots = slots;
        this.copies = copies;
        this.repeats = repeats;
    }

    /**
     * The part with the most repeats, up to those wanted, at which whole items can meet each window. It is empty if there is none, or
     * if no item can be cut.
     */
    static Optional<Part> of(Instance whole, List<Slot> slots, Map<Integer, Window> windows, int copies, int repeats) {
        Optional<Part> part = Optional.empty();
        for (int times = repeats; times > 0 && part.isEmpty(); times -= 1 + times / 20) {
            part = exactly(whole, slots, windows, copies, times);
        }
        return part;
    }

    /** The repeats that leave a slot room for about so many levels, of those that the windows could fill. */
    static int repeatsFor(int levels, Instance whole, List<Slot> slots, Map<Integer, Window> windows, int copies) {
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int i : windows.keySet()) {
            shortest = Math.min(shortest, whole.order(i).minLength());
            longest = Math.max(longest, whole.order(i).minLength());
        }
        double length = slots.stream()
                .mapToDouble(slot -> Math.min(slot.length(whole), lengthFor(whole, slot, windows, copies)))
                .max()
                .orElse(0);
        return (int) Math.max(1, Math.min(Math.ceil(Math.floor(length / shortest) / levels), length / longest));
    }

    /** A length that takes all that the windows allow, with each order on levels of its own. */
    private static double lengthFor(Instance whole, Slot slot, Map<Integer, Window> windows, double shares) {
        return windows.entrySet().stream()
                .mapToDouble(entry -> entry.getValue().most() / shares / Math.max(1, slot.across(whole, entry.getKey()))
                        + whole.order(entry.getKey()).maxLength())
                .sum();
    }

    private static Optional<Part> exactly(
            Instance whole, List<Slot> slots, Map<Integer, Window> windows, int copies, int repeats) {
        double shares = (double) copies * repeats;
        Map<Integer, Order> orders = new LinkedHashMap<>();
        for (Map.Entry<Integer, Window> entry : windows.entrySet()) {
            int i = entry.getKey();
            Window window = entry.getValue();
            // Models have variables for each possible item, so an order asks for no more than the slots hold.
            double capacity = shares
                    * slots.stream()
                            .mapToDouble(slot -> slot.count() * slot.across(whole, i) * slot.along(whole, i, repeats))
                            .sum();
            Order order = new Window(window.least(), Math.min(window.most(), capacity)).shareOf(whole, i, shares);
            if (Noise.exceeds(window.least(), capacity) || order.minItems() > order.maxItems()) {
                return Optional.empty();
            }
            if (order.maxItems() > 0) {
                orders.put(i, order);
            }
        }
        if (orders.isEmpty()) {
            return Optional.empty();
        }
        int digits = orders.values().stream()
                .mapToInt(order -> Math.max(Numbers.lastDigit(order.minLength()), Numbers.lastDigit(order.maxLength())))
                .max()
                .orElseThrow();
        List<Slot> usable = slots.stream()
                .filter(slot -> orders.keySet().stream()
                        .anyMatch(i -> slot.across(whole, i) * slot.along(whole, i, repeats) > 0))
                .toList();
        boolean asTheyAre =
                repeats == 1 && usable.stream().allMatch(slot -> slot.host().isEmpty());
        List<Stock> stocks = new ArrayList<>();
        for (Slot slot : usable) {
            double length = Math.min(slot.length(whole) / repeats, lengthFor(whole, slot, windows, shares));
            stocks.add(
                    asTheyAre
                            ? whole.asGiven().stock(slot.stock()).withCount(slot.count())
                            : stretch(whole, slot, repeats, rounded(length, digits), stocks.size() + 1));
        }
        Instance part = whole.with(List.copyOf(orders.values()), stocks, whole.weights());
        List<Integer> numbers = IntStream.range(0, usable.size()).boxed().toList();
        return Optional.of(
                new Part(new Portion(part.folded(), List.copyOf(orders.keySet()), numbers), usable, copies, repeats));
    }

    /** Rounded down, but no more coarsely than lengths with so many decimals. */
    private static double rounded(double length, int decimals) {
        double step = Math.min(Math.pow(10, -decimals), Numbers.decade(length) * Math.pow(10, 1 - DIGITS));
        return Numbers.tidy(step * (double) Noise.times(step, length));
    }

    /** One of a slot's equal stretches as a stock, with its share of the cost. The number sets its id apart. */
    private static Stock stretch(Instance whole, Slot slot, int repeats, double length, int number) {
        Stock stock = whole.asGiven().stock(slot.stock());
        double price = stock.rewind() ? whole.lengthCost(slot.stock()) * length : slot.cost(whole) / repeats;
        return new Stock(
                stock.id() + "/" + number,
                stock.width(),
                length,
                stock.available(),
                slot.count(),
                OptionalDouble.of(price),
                stock.rewind(),
                stock.material(),
                stock.thickness());
    }

    Instance instance() {
        return portion.instance();
    }

    /** How many times its plan counts in the whole. */
    double multiple() {
        return (double) copies * repeats;
    }

    /** What the material of all its slots costs, whether or not it is paid for already. */
    double worth(Instance whole) {
        return copies
                * slots.stream()
                        .mapToDouble(slot -> slot.count()
                                * whole.stockCost(slot.stock())
                                * slot.length(whole)
                                / whole.stock(slot.stock()).length())
                        .sum();
    }

    int copies() {
        return copies;
    }

    /** Its orders, by their numbers in the whole instance. */
    List<Integer> orders() {
        return portion.orders();
    }

    /** Cuts a plan of the part from the draft's stocks, and returns the layouts that are new. */
    List<Layout> addTo(Draft draft, Plan plan) {
        List<Layout> added = new ArrayList<>();
        for (Cut cut : portion.outward(plan, length -> length)) {
            Slot slot = slots.get(cut.stock());
            List<Level> levels = new ArrayList<>();
            slot.host().ifPresent(host -> {
                draft.remove(host, copies);
                levels.addAll(host.cut.levels());
            });
            cut.levels().forEach(level -> levels.addAll(Collections.nCopies(repeats, level)));
            draft.add(new Cut(slot.stock(), levels), copies).ifPresent(added::add);
        }
        return added;
    }

    /**
     * Some freed levels, as a layout of the part. It is empty if they do not divide into its repeats, or if it lacks their slots or orders.
     *
     * @param hosts for each of the cuts, what was kept on its stock
     */
    Optional<Plan> inward(List<Cut> freed, List<Optional<Layout>> hosts) {
        List<Cut> cuts = new ArrayList<>();
        for (Cut cut : freed) {
            Optional<Layout> host = hosts.get(cuts.size());
            OptionalInt slot = IntStream.range(0, slots.size())
                    .filter(s -> slots.get(s).stock() == cut.stock()
                            && slots.get(s).host().equals(host))
                    .findFirst();
            Map<Level, Integer> counts = new LinkedHashMap<>();
            cut.levels().forEach(level -> counts.merge(level, 1, Integer::sum));
            List<Level> levels = new ArrayList<>();
            counts.forEach((level, count) -> levels.addAll(Collections.nCopies(count / repeats, level)));
            if (slot.isEmpty()
                    || levels.size() * repeats != cut.levels().size()
                    || !levels.stream()
                            .allMatch(
                                    level -> orders().containsAll(level.items().keySet()))) {
                return Optional.empty();
            }
            cuts.add(new Cut(slot.getAsInt(), levels));
        }
        return Optional.of(portion.inward(new Plan(cuts)));
    }
}
