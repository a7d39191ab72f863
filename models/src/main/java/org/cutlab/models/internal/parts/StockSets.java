package org.cutlab.models.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;

/** How a neighbourhood search draws the stocks that it empties, and those that it offers in their place. */
public final class StockSets {
    private StockSets() {}

    /** The first of some shuffled stocks, and further ones up to the count. Two times in three, those related to it go before the rest. */
    public static <T> List<T> toEmpty(List<T> shuffled, int count, BiPredicate<T, T> related, Random random) {
        List<T> chosen = new ArrayList<>(shuffled);
        if (!chosen.isEmpty() && random.nextInt(3) > 0) {
            chosen.sort(Comparator.comparing(other -> !related.test(shuffled.get(0), other)));
        }
        return new ArrayList<>(chosen.subList(0, Math.min(count, chosen.size())));
    }

    /**
     * About as many stocks as the old ones, of which each is an old one, one near it, or any. Stocks go by their ranks in some order,
     * such as that of arrival, and all lists of ranks ascend.
     *
     * @param ranks those to draw from, at least one, and the old ones among them
     * @param copies how often a rank may be drawn
     * @param near how many places of {@code ranks} a near stock may lie from an old one
     */
    public static List<Integer> toOffer(
            List<Integer> old, int[] ranks, IntUnaryOperator copies, int near, Random random) {
        List<Integer> set = new ArrayList<>();
        for (int n = 0, size = Math.max(1, old.size()) - 1 + random.nextInt(3); n < size; n++) {
            int draw = n < old.size() ? random.nextInt(3) : 0;
            int step = (draw - 1) * random.nextInt(-near, near + 1);
            int place = draw == 0 ? random.nextInt() : Arrays.binarySearch(ranks, old.get(n)) + step;
            int rank = ranks[Math.floorMod(place, ranks.length)];
            if (Collections.frequency(set, rank) < copies.applyAsInt(rank)) {
                set.add(rank);
            }
        }
        Collections.sort(set);
        return set;
    }
}
