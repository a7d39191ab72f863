package org.cutlab.colgen.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;

/** Stocks for which all levels are worth the same, so that they are priced together, with their distinct widths. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
record Batch(List<Batch.Slot> slots, double[] widths) {
    /** A stock type in the supply, or an open stock. Its list of candidates is that of the width at this position. */
    record Slot(int type, int open, double room, int levelCandidates) {}

    /** The batches of a group's stocks that can still take a level. */
    static List<Batch> all(Subproblem problem, int number, double[] wanted) {
        GroupedInstance grouped = problem.grouped();
        Group group = grouped.group(number);
        int[] ends = problem.limits().stream()
                .filter(limit -> !limit.onStocks() && limit.quantity().group() == number)
                .mapToInt(limit -> limit.quantity().end())
                .sorted()
                .toArray();
        double shortest = Arrays.stream(group.orders())
                .filter(i -> grouped.demand(i).hasItemIn(wanted[i]))
                .mapToDouble(i -> grouped.demand(i).shortest())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Map<Long, List<Slot>> alike = new LinkedHashMap<>();
        for (int rank = 0, passed = 0; rank < grouped.types().size(); rank++) {
            int type = group.typeAt(rank);
            while (passed < ends.length && ends[passed] <= rank) {
                passed++;
            }
            if (problem.supply()[type] > 0) {
                alike.computeIfAbsent((long) group.profile(type) << 32 | passed, key -> new ArrayList<>())
                        .add(new Slot(
                                type, MasterColumn.SUPPLY, grouped.type(type).length(), 0));
            }
        }
        for (int open = 0; open < problem.open().size(); open++) {
            OpenStock stock = problem.open().get(open);
            if (stock.kept().group() == number && Noise.above(stock.room(grouped)) >= shortest) {
                int type = stock.kept().type();
                alike.computeIfAbsent((long) group.profile(type) << 32, key -> new ArrayList<>())
                        .add(new Slot(type, open, stock.room(grouped), 0));
            }
        }
        return alike.values().stream().map(slots -> of(grouped, slots)).toList();
    }

    private static Batch of(GroupedInstance grouped, List<Slot> slots) {
        slots.sort(Comparator.comparingDouble(slot -> grouped.type(slot.type()).width()));
        double[] widths = new double[slots.size()];
        int size = 0;
        for (int n = 0; n < slots.size(); n++) {
            Slot slot = slots.get(n);
            if (size == 0 || widths[size - 1] < grouped.type(slot.type()).width()) {
                widths[size++] = grouped.type(slot.type()).width();
            }
            slots.set(n, new Slot(slot.type(), slot.open(), slot.room(), size - 1));
        }
        return new Batch(slots, Arrays.copyOf(widths, size));
    }
}
