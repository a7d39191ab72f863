package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What the bound knows about the stocks, as a guide for plans.
 *
 * @param prices by type, what one more stock would be worth
 * @param mixes each group's usages with their weights at about those prices; empty if there are none yet
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
public record StockPrices(double[] prices, List<Map<Usage, Double>> mixes) {
    /** The types of each group's stocks. In random order, each draws a usage by weight among those least hit by earlier draws. */
    public List<List<Integer>> draw(GroupedInstance grouped, Random random) {
        int[] left = grouped.counts();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, mixes.size()).boxed().toList());
        Collections.shuffle(order, random);
        List<List<Integer>> sets = new ArrayList<>(Collections.nCopies(mixes.size(), List.of()));
        for (int group : order) {
            List<Integer> wanted = mixes.get(group).entrySet().stream()
                    .map(entry -> Map.entry(
                            entry.getKey().roundedUp(),
                            random.nextDouble() * entry.getValue()
                                    - 10 * missing(entry.getKey(), left) / grouped.costUnit()))
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(List.of());
            List<Integer> set = new ArrayList<>();
            for (int type : wanted) {
                if (left[type] > 0) {
                    left[type]--;
                    set.add(type);
                }
            }
            sets.set(group, set);
        }
        return sets;
    }

    /** The worth of the usage's stocks that are gone. */
    private double missing(Usage usage, int[] left) {
        return usage.stocks().keySet().stream()
                .filter(type -> left[type] == 0)
                .mapToDouble(type -> prices[type])
                .sum();
    }
}
