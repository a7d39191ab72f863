package org.cutlab.heuristics.internal.colgen.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.coil.internal.Noise;
import org.cutlab.heuristics.internal.colgen.data.Group;
import org.cutlab.heuristics.internal.colgen.data.Shop;

/** Stocks for which all levels are worth the same, so that they are priced together, with their distinct widths. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
record Batch(List<Batch.Slot> slots, double[] widths) {
    /** A stock type in the supply, or an open stock. Its menu is that of the width at this position. */
    record Slot(int type, int open, double room, int menu) {}

    /** The batches of a group's stocks that can still take a level. */
    static List<Batch> all(Subproblem problem, int number, double[] wanted) {
        Shop shop = problem.shop();
        Group group = shop.group(number);
        int[] ends = problem.limits().stream()
                .filter(limit -> !limit.onStocks() && limit.quantity().group() == number)
                .mapToInt(limit -> limit.quantity().end())
                .sorted()
                .toArray();
        double shortest = Arrays.stream(group.orders())
                .filter(i -> shop.demand(i).hasItemIn(wanted[i]))
                .mapToDouble(i -> shop.demand(i).shortest())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Map<Long, List<Slot>> alike = new LinkedHashMap<>();
        for (int rank = 0, passed = 0; rank < shop.types().size(); rank++) {
            int type = group.typeAt(rank);
            while (passed < ends.length && ends[passed] <= rank) {
                passed++;
            }
            if (problem.supply()[type] > 0) {
                alike.computeIfAbsent((long) group.profile(type) << 32 | passed, key -> new ArrayList<>())
                        .add(new Slot(type, Placed.SUPPLY, shop.type(type).length(), 0));
            }
        }
        for (int open = 0; open < problem.open().size(); open++) {
            OpenStock stock = problem.open().get(open);
            if (stock.kept().group() == number && Noise.above(stock.room(shop)) >= shortest) {
                int type = stock.kept().type();
                alike.computeIfAbsent((long) group.profile(type) << 32, key -> new ArrayList<>())
                        .add(new Slot(type, open, stock.room(shop), 0));
            }
        }
        return alike.values().stream().map(slots -> of(shop, slots)).toList();
    }

    private static Batch of(Shop shop, List<Slot> slots) {
        slots.sort(Comparator.comparingDouble(slot -> shop.type(slot.type()).width()));
        double[] widths = new double[slots.size()];
        int size = 0;
        for (int n = 0; n < slots.size(); n++) {
            Slot slot = slots.get(n);
            if (size == 0 || widths[size - 1] < shop.type(slot.type()).width()) {
                widths[size++] = shop.type(slot.type()).width();
            }
            slots.set(n, new Slot(slot.type(), slot.open(), slot.room(), size - 1));
        }
        return new Batch(slots, Arrays.copyOf(widths, size));
    }
}
