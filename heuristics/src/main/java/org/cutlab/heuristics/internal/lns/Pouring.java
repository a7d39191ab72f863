package org.cutlab.heuristics.internal.lns;

import java.util.List;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.internal.Noise;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what it costs to cut some orders from some slots, as if their areas could be poured in. It knows the scheduling rates, the
 * limit on items in a level, and that an order leaves waste where it has few others to share levels with.
 */
final class Pouring {
    /** The waste that an order leaves alone is divided by the number of orders, or for caution by this power of that number. */
    private static final double CAUTIOUS_MIXING = 0.7;

    private final Instance instance;
    private final int[] orders;
    private final double[] needs;
    private final double[] rooms;
    private final double[] penalties;
    private final @Nullable Vessel[] vessels;
    private double mixing = 1;

    /** A slot. For each order it has the length that a unit of its total takes, what that unit costs, and the most total that fits. */
    private static final class Vessel {
        final double length;
        final double cost;
        final double[] takes;
        final double[] costs;
        final double[] capacities;

        Vessel(double length, double cost, int orders) {
            this.length = length;
            this.cost = cost;
            this.takes = new double[orders];
            this.costs = new double[orders];
            this.capacities = new double[orders];
        }
    }

    /** For what the orders lack in a draft. They are poured in the order given. */
    Pouring(Draft draft, int[] orders) {
        this.instance = draft.instance;
        this.orders = orders;
        this.needs = IntStream.of(orders).mapToDouble(draft::need).toArray();
        this.rooms = IntStream.of(orders).mapToDouble(draft::room).toArray();
        this.penalties = IntStream.of(orders).mapToDouble(draft::penalty).toArray();
        this.vessels = new Vessel[instance.stocks().size()];
    }

    /** For what must or may take the place of one copy of some layouts, when so many copies are freed. */
    Pouring(Draft draft, int[] orders, List<Layout> freed, int copies) {
        this(draft, orders);
        for (int n = 0; n < orders.length; n++) {
            int i = orders[n];
            double own = freed.stream().mapToDouble(layout -> layout.total(i)).sum();
            needs[n] = Math.max(0, own - (draft.total(i) - draft.floor(i)) / copies);
            rooms[n] = own + draft.room(i) / copies;
        }
    }

    /** With less hope that orders fill the waste beside each other, for stocks that will be cut one by one. Call it before any estimate. */
    Pouring cautious() {
        mixing = CAUTIOUS_MIXING;
        return this;
    }

    /** Whether items of both can lie on one level. */
    static boolean overlap(Order one, Order other) {
        return one.minLength() <= other.maxLength() && other.minLength() <= one.maxLength();
    }

    private Vessel vessel(int stock) {
        Vessel known = vessels[stock];
        if (known == null) {
            known = vessel(Slot.unused(stock));
            vessels[stock] = known;
        }
        return known;
    }

    private Vessel vessel(Slot slot) {
        int k = slot.stock();
        double length = slot.length(instance);
        Vessel vessel = new Vessel(length, slot.cost(instance) - instance.lengthCost(k) * length, orders.length);
        for (int n = 0; n < orders.length; n++) {
            double width = instance.order(orders[n]).width();
            double stockWidth = instance.stock(k).width();
            double along = slot.along(instance, orders[n]);
            double mixed = width / stockWidth;
            double alone = length / along / Math.floor(Noise.above(stockWidth) / width);
            vessel.capacities[n] = along * slot.across(instance, orders[n]);
            vessel.takes[n] = vessel.capacities[n] > 0 ? mixed + (alone - mixed) / Math.pow(orders.length, mixing) : 1;
            vessel.costs[n] = instance.areaCost(orders[n], k) * width + instance.lengthCost(k) * vessel.takes[n];
        }
        return vessel;
    }

    /** What the orders add to the objective on one copy of each of these stocks. Each takes its cheapest ones, and more than it needs where that pays. */
    double cost(List<Integer> stocks) {
        Flow flow = new Flow(stocks);
        for (int n = 0; n < orders.length; n++) {
            flow.pour(n, needs[n], Double.POSITIVE_INFINITY);
        }
        for (int n = 0; n < orders.length; n++) {
            flow.cost += penalties[n] * Math.max(0, needs[n] - flow.totals[n]);
            flow.pour(n, rooms[n], 0);
        }
        return flow.cost;
    }

    /** One estimate under way. */
    private final class Flow {
        final double[] totals = new double[orders.length];
        double cost;
        private final Vessel[] all;
        private final double[] lengthLeft;
        private final double[] itemsLeft;
        private final double[] poured;

        Flow(List<Integer> stocks) {
            all = new Vessel[stocks.size()];
            lengthLeft = new double[all.length];
            itemsLeft = new double[all.length];
            poured = new double[orders.length * all.length];
            for (int s = 0; s < all.length; s++) {
                all[s] = vessel(stocks.get(s));
                lengthLeft[s] = all[s].length;
                itemsLeft[s] = all[s].length * instance.maxPartitions();
                cost += all[s].cost;
            }
        }

        /** Brings the nth order up to a total, as far as there is room at less than some cost. */
        void pour(int n, double target, double dearest) {
            while (totals[n] < target) {
                int best = -1;
                for (int s = 0; s < all.length; s++) {
                    if (all[s].costs[n] < (best < 0 ? dearest : all[best].costs[n])
                            && room(n, s) > Noise.SHARE * all[s].length) {
                        best = s;
                    }
                }
                if (best < 0) {
                    return;
                }
                double amount = Math.min(room(n, best), target - totals[n]);
                totals[n] = amount < target - totals[n] ? totals[n] + amount : target;
                poured[n * all.length + best] += amount;
                lengthLeft[best] -= amount * all[best].takes[n];
                itemsLeft[best] -= amount;
                cost += amount * all[best].costs[n];
            }
        }

        private double room(int n, int s) {
            return Math.min(
                    Math.min(lengthLeft[s] / all[s].takes[n], itemsLeft[s]),
                    all[s].capacities[n] - poured[n * all.length + s]);
        }
    }

    /** A slot's own cost for each unit of area, if the first order fills it and then those that pay there. Those that
     * cannot share its levels should come last.
     */
    double costPerArea(Slot slot) {
        Vessel vessel = slot.host().isEmpty() ? vessel(slot.stock()) : vessel(slot);
        double widthLeft = vessel.length;
        double itemsLeft = vessel.length * instance.maxPartitions();
        double area = 0;
        Order first = instance.order(orders[0]);
        double items = Math.ceil(Math.min(needs[0], vessel.capacities[0]) / first.maxLength());
        double behindFirst = vessel.length - Math.ceil(items / slot.across(instance, orders[0])) * first.minLength();
        for (int n = 0; n < orders.length; n++) {
            if (!overlap(first, instance.order(orders[n]))) {
                widthLeft = Math.max(0, Math.min(widthLeft, behindFirst));
            }
            double wanted = vessel.costs[n] < 0 ? rooms[n] : n == 0 ? needs[n] : 0;
            double amount =
                    Math.min(Math.min(wanted, vessel.capacities[n]), Math.min(widthLeft / vessel.takes[n], itemsLeft));
            widthLeft -= amount * vessel.takes[n];
            itemsLeft -= amount;
            area += amount * instance.order(orders[n]).width();
        }
        double cost = vessel.cost + instance.lengthCost(slot.stock()) * (vessel.length - widthLeft);
        return vessel.capacities[0] > 0 ? cost / area : Double.POSITIVE_INFINITY;
    }
}
