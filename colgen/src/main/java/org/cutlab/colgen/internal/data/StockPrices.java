package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the bound knows about the stocks, as a guide for plans.
 *
 * @param prices by type, what one more stock would be worth
 * @param mixes each group's usages with their weights at about those prices
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
public record StockPrices(double[] prices, List<Map<Usage, Double>> mixes) {
    private record Claim(int group, int type, double strength) {}

    /** A group that takes less of a stock has no claim to it. */
    private static final double LEAST_AMOUNT = 0.2;

    /** The types of each group's stocks. Each group draws a usage by weight, and a stock goes to the group that takes most of it. */
    public List<List<Integer>> draw(GroupedInstance grouped, Random random) {
        List<Claim> claims = new ArrayList<>();
        for (int group = 0; group < mixes.size(); group++) {
            Map<Usage, Double> drawn = new LinkedHashMap<>(mixes.get(group));
            drawn.replaceAll((one, weight) -> random.nextDouble() * weight);
            Usage usage = drawn.isEmpty()
                    ? new Usage(0, new TreeMap<>())
                    : Collections.max(drawn.entrySet(), Map.Entry.comparingByValue())
                            .getKey();
            for (int n = 0; n < usage.size(); n++) {
                for (double amount = usage.amount(n); amount > LEAST_AMOUNT; amount--) {
                    claims.add(new Claim(group, usage.type(n), Math.min(1, amount) + random.nextDouble() / 100));
                }
            }
        }
        claims.sort(Comparator.comparingDouble(claim -> -claim.strength()));
        int[] left = grouped.counts();
        List<List<Integer>> sets = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(mixes.size())
                .toList();
        for (Claim claim : claims) {
            if (left[claim.type()]-- > 0) {
                sets.get(claim.group()).add(claim.type());
            }
        }
        sets.forEach(Collections::sort);
        return sets;
    }
}
