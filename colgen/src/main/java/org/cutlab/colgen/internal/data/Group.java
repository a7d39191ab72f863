package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Variant;

/**
 * The orders of one treatment. A group ranks the stock types so that neighbours are alike for it: by how many of its orders they
 * would make late, then by arrival while stocks are scarce or make all orders late, then by width and length. Branching splits that ranking.
 */
public final class Group {
    /** Listing pays while a scan of the list for every cost profile stays cheap. */
    private static final int MOST_PATTERNS = 20_000;

    private static final int MOST_PATTERN_SCANS = 2_000_000;

    private final int[] orders;
    private final int[] typeAtRank;
    private final int[] rankOfType;
    private final int[] lateOrders;
    private final double[] queue;
    private final int[] profileOfType;
    private final List<double[]> profiles = new ArrayList<>();
    private final int[] positionOfOrder;
    private final Optional<List<Pattern>> patterns;
    private final boolean rigid;

    Group(
            Instance instance,
            List<Demand> demands,
            List<StockType> types,
            int[] orders,
            int[] positionOfOrder,
            double scarceUntil) {
        this.orders = orders;
        this.positionOfOrder = positionOfOrder;
        this.profileOfType = new int[types.size()];
        this.lateOrders = new int[types.size()];
        this.queue = new double[types.size()];
        Map<Double, Integer> profileByArrival = new HashMap<>();
        boolean scheduled = instance.variant() == Variant.FFMS
                && Arrays.stream(orders).anyMatch(i -> instance.order(i).due().isPresent());
        for (int k = 0; k < types.size(); k++) {
            int stock = types.get(k).firstStock();
            double arrival = scheduled ? instance.stock(stock).available() : 0;
            profileOfType[k] = profileByArrival.computeIfAbsent(arrival, unseen -> {
                profiles.add(Arrays.stream(orders)
                        .mapToDouble(i ->
                                instance.areaCost(i, stock) * demands.get(i).width())
                        .toArray());
                return profiles.size() - 1;
            });
            lateOrders[k] = scheduled
                    ? (int) Arrays.stream(orders)
                            .filter(i -> instance.order(i).due().orElse(arrival) < arrival)
                            .count()
                    : 0;
            queue[k] = arrival <= scarceUntil || lateOrders[k] == orders.length ? arrival : Double.POSITIVE_INFINITY;
        }
        this.typeAtRank = IntStream.range(0, types.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(k -> lateOrders[k])
                        .thenComparingDouble(k -> queue[k])
                        .thenComparingDouble(k -> types.get(k).width())
                        .thenComparingDouble(k -> types.get(k).length()))
                .mapToInt(k -> k)
                .toArray();
        this.rankOfType = new int[types.size()];
        for (int rank = 0; rank < typeAtRank.length; rank++) {
            rankOfType[typeAtRank[rank]] = rank;
        }
        double widest = types.stream().mapToDouble(StockType::width).max().orElse(0);
        int limit = Math.min(MOST_PATTERNS, MOST_PATTERN_SCANS / Math.max(1, profiles.size()));
        this.patterns = PatternEnumeration.upTo(limit, demands, orders, widest, instance.maxPartitions());
        this.rigid = Arrays.stream(orders)
                .allMatch(
                        i -> instance.order(i).minLength() == instance.order(i).maxLength());
    }

    /** In ascending order. The caller must not change the array. */
    public int[] orders() {
        return orders;
    }

    /** Whether every order has one length. */
    public boolean rigid() {
        return rigid;
    }

    /** Every pattern, narrowest first, unless there are too many. */
    public Optional<List<Pattern>> patterns() {
        return patterns;
    }

    public int typeAt(int rank) {
        return typeAtRank[rank];
    }

    public int rankOf(int type) {
        return rankOfType[type];
    }

    public int lateOrders(int type) {
        return lateOrders[type];
    }

    /** The type's arrival where that matters more than its size, and otherwise +∞. */
    public double queue(int type) {
        return queue[type];
    }

    /** Types with the same profile have the same costs. */
    public int profile(int type) {
        return profileOfType[type];
    }

    /** What a unit length of one item adds to the objective on this type. */
    public double cost(int order, int type) {
        return profiles.get(profileOfType[type])[positionOfOrder[order]];
    }

    /** What a unit length of one level adds to the objective on this type. */
    public double cost(Pattern pattern, int type) {
        double cost = 0;
        for (int n = 0; n < pattern.size(); n++) {
            cost += pattern.count(n) * cost(pattern.order(n), type);
        }
        return cost;
    }
}
