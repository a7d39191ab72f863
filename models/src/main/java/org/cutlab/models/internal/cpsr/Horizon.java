package org.cutlab.models.internal.cpsr;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Variant;
import org.cutlab.models.internal.grid.Grid;

/**
 * The copies of all stocks laid end to end, with one forbidden step after each. A copy's place in this row is its slot. Slots go
 * by availability where that matters, then widest and longest first.
 */
public final class Horizon {
    /** An item that is present. */
    public record Placed(int order, long start, int length) {}

    private final Grid grid;
    private final int[] stocks;
    private final long[] starts;

    private Horizon(Grid grid, int[] stocks) {
        this.grid = grid;
        this.stocks = stocks;
        this.starts = new long[stocks.length + 1];
        for (int slot = 0; slot < stocks.length; slot++) {
            starts[slot + 1] = starts[slot] + grid.stockLength(stocks[slot]) + 1;
        }
    }

    /** No stock gets more copies than there are items that fit it. */
    public static Horizon of(Grid grid) {
        Instance instance = grid.instance();
        boolean scheduled = instance.variant() == Variant.FFMS;
        long[] items = IntStream.range(0, instance.orders().size())
                .mapToLong(grid::maxItems)
                .toArray();
        return new Horizon(
                grid,
                IntStream.range(0, instance.stocks().size())
                        .boxed()
                        .sorted(Comparator.<Integer>comparingDouble(
                                        k -> scheduled ? instance.stock(k).available() : 0)
                                .thenComparingInt(k -> -grid.stockWidth(k))
                                .thenComparingInt(k -> -grid.stockLength(k)))
                        .flatMapToInt(k -> IntStream.generate(() -> k)
                                .limit(Math.min(
                                        instance.stock(k).count(),
                                        IntStream.range(0, items.length)
                                                .filter(i -> instance.fits(i, k))
                                                .mapToLong(i -> items[i])
                                                .sum())))
                        .toArray());
    }

    public Grid grid() {
        return grid;
    }

    public int slots() {
        return stocks.length;
    }

    public int stock(int slot) {
        return stocks[slot];
    }

    public long start(int slot) {
        return starts[slot];
    }

    /** The first step after the slot: its forbidden step. */
    public long end(int slot) {
        return starts[slot + 1] - 1;
    }

    public long length() {
        return starts[stocks.length];
    }

    /** The slot that holds this step or is followed by it; {@link #slots()} past the end. */
    public int slotAt(long step) {
        int found = Arrays.binarySearch(starts, step);
        return found >= 0 ? found : -found - 2;
    }

    /** Items that start together form a level, and levels in one slot a cut. */
    public Plan decode(Stream<Placed> items) {
        Map<Integer, Map<Long, List<Placed>>> slots = items.collect(Collectors.groupingBy(
                item -> slotAt(item.start()),
                TreeMap::new,
                Collectors.groupingBy(Placed::start, TreeMap::new, Collectors.toList())));
        return new Plan(slots.entrySet().stream()
                .map(slot -> new Cut(
                        stock(slot.getKey()),
                        slot.getValue().values().stream().map(this::level).toList()))
                .toList());
    }

    private Level level(List<Placed> items) {
        return new Level(
                grid.length(items.get(0).length()),
                items.stream().collect(Collectors.toMap(Placed::order, item -> 1, Integer::sum)));
    }
}
