package org.cutlab.woodboard.internal.svc;

import java.util.ArrayList;
import java.util.List;

/** A bounded knapsack with real values, by depth-first branch and bound. Its time does not depend on the sizes' precision. */
final class Knapsack<T> {
    record Item<T>(T thing, long size, double value, int most, double density) {}

    private final List<Item<T>> items = new ArrayList<>();
    private long[] smallestFrom = new long[0];
    private int[] counts = new int[0];
    private int[] best = new int[0];
    private double bestValue;
    private int nodesLeft;

    void add(T thing, long size, double value, int most) {
        if (most > 0 && value > 0) {
            items.add(new Item<>(thing, size, value, most, value / size));
        }
    }

    /** The best filling found within so many nodes, densest first and with repeats. The greedy one is always reached. */
    List<T> solve(long capacity, int nodes) {
        items.sort((a, b) -> Double.compare(b.density(), a.density()));
        smallestFrom = new long[items.size() + 1];
        smallestFrom[items.size()] = Long.MAX_VALUE;
        for (int n = items.size() - 1; n >= 0; n--) {
            smallestFrom[n] = Math.min(smallestFrom[n + 1], items.get(n).size());
        }
        counts = new int[items.size()];
        best = new int[items.size()];
        nodesLeft = nodes + items.size();
        search(0, capacity, 0);
        List<T> chosen = new ArrayList<>();
        for (int n = 0; n < best.length; n++) {
            for (int copy = 0; copy < best[n]; copy++) {
                chosen.add(items.get(n).thing());
            }
        }
        return chosen;
    }

    private void search(int from, long room, double value) {
        if (value > bestValue) {
            bestValue = value;
            System.arraycopy(counts, 0, best, 0, counts.length);
        }
        for (int n = from; room >= smallestFrom[n]; n++) {
            Item<T> item = items.get(n);
            if (value + room * item.density() <= bestValue * (1 + 1e-9)) {
                return;
            }
            for (int count = item.size() > room ? 0 : (int) Math.min(item.most(), room / item.size());
                    count > 0;
                    count--) {
                if (nodesLeft-- <= 0) {
                    counts[n] = 0;
                    return;
                }
                counts[n] = count;
                search(n + 1, room - count * item.size(), value + count * item.value());
            }
            counts[n] = 0;
        }
    }
}
