package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Variant;

/**
 * The orders of one treatment. A group ranks the stock types so that neighbours are alike for it: by how many of its orders they
 * would make late, then by arrival while stocks are scarce or make all orders late, then by the orders that they suit, then by width and length. Branching splits that ranking.
 */
public final class Group {
    /** Listing pays while a scan of the list for every cost profile stays cheap. */
    private static final int MOST_PATTERNS = 20_000;

    private static final int MOST_PATTERN_SCANS = 2_000_000;

    /** In ascending order. The caller must not change the array. */
    public final int[] orders;

    /** All types by their arrival, with those of one profile in the order of their ranks. The caller must not change the array. */
    public final int[] byProfile;

    /** Its orders in classes of one shortest length. */
    public final List<List<Integer>> byLength;

    /** Whether every order has one length. */
    public final boolean rigid;

    /** What its exact orders add to the objective at the least. Their costs leave that out, as it can be 1e10 times a stock's price. */
    final double constant;

    private final int[] typeAtRank;
    private final int[] rankOfType;
    private final int[] lateOrders;
    private final double[] queue;
    private final int[] profileOfType;
    private final List<double[]> profiles = new ArrayList<>();
    private final List<StockType> types;
    // By type, the positions of the orders that it does not suit.
    private final int[][] unsuited;
    private final int[] positionOfOrder;
    private final double[] cheapest;
    private final Supplier<Optional<List<Pattern>>> enumeration;
    private volatile Optional<List<Pattern>> patterns = Optional.empty();
    private volatile boolean listed;
    private volatile boolean complete = true;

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
        double[] arrivals = new double[types.size()];
        this.types = types;
        this.unsuited = new int[types.size()][];
        int[] materials = new int[types.size()];
        Map<List<Integer>, Integer> materialNumbers = new HashMap<>();
        Map<List<Number>, Integer> profileNumbers = new HashMap<>();
        boolean scheduled = instance.variant() == Variant.FFMS
                && Arrays.stream(orders).anyMatch(i -> instance.order(i).due().isPresent());
        for (int k = 0; k < types.size(); k++) {
            int stock = types.get(k).firstStock();
            double arrival = scheduled ? types.get(k).arrival() : 0;
            arrivals[k] = arrival;
            unsuited[k] = IntStream.range(0, orders.length)
                    .filter(n -> !instance.suits(orders[n], stock))
                    .toArray();
            materials[k] = materialNumbers.computeIfAbsent(
                    Arrays.stream(unsuited[k]).boxed().toList(), unseen -> materialNumbers.size());
            profileOfType[k] = profileNumbers.computeIfAbsent(List.of(arrival, materials[k]), unseen -> {
                profiles.add(Arrays.stream(orders)
                        .mapToDouble(i ->
                                instance.areaCost(i, stock) * demands.get(i).width())
                        .toArray());
                return profiles.size() - 1;
            });
            for (int i : orders) {
                lateOrders[k] += scheduled && instance.order(i).due().orElse(arrival) < arrival ? 1 : 0;
            }
            queue[k] = arrival <= scarceUntil || lateOrders[k] == orders.length ? arrival : Double.POSITIVE_INFINITY;
        }
        Comparator<Integer> ranking = (a, b) -> {
            int order =
                    lateOrders[a] != lateOrders[b] ? lateOrders[a] - lateOrders[b] : Double.compare(queue[a], queue[b]);
            return order != 0 ? order : materials[a] != materials[b] ? materials[a] - materials[b] : a - b;
        };
        this.typeAtRank = Indices.sorted(IntStream.range(0, types.size()), ranking);
        this.rankOfType = new int[types.size()];
        for (int rank = 0; rank < typeAtRank.length; rank++) {
            rankOfType[typeAtRank[rank]] = rank;
        }
        double widest = types.stream().mapToDouble(StockType::width).max().orElse(0);
        int limit = Math.min(MOST_PATTERNS, MOST_PATTERN_SCANS / Math.max(1, profiles.size()));
        Comparator<Integer> byArrival = Comparator.comparingDouble(k -> arrivals[k]);
        this.byProfile = Indices.sorted(IntStream.of(typeAtRank), byArrival.thenComparingInt(k -> materials[k]));
        this.cheapest = new double[orders.length];
        double fixed = 0;
        for (int n = 0; n < orders.length; n++) {
            cheapest[n] = types.isEmpty() ? 0 : range(orders[n]).getMin();
            if (demands.get(orders[n]).isExact()) {
                for (double[] profile : profiles) {
                    profile[n] -= cheapest[n];
                }
                fixed += cheapest[n] * demands.get(orders[n]).most();
                cheapest[n] = 0;
            }
        }
        this.constant = fixed;
        this.enumeration = () -> PatternEnumeration.upTo(limit, demands, orders, widest, instance.maxPartitions());
        this.byLength = List.copyOf(Arrays.stream(orders)
                .boxed()
                .collect(Collectors.groupingBy(i -> demands.get(i).shortest(), TreeMap::new, Collectors.toList()))
                .values());
        this.rigid = Arrays.stream(orders)
                .allMatch(
                        i -> instance.order(i).minLength() == instance.order(i).maxLength());
    }

    /** Every pattern, narrowest first, unless there are too many. */
    public Optional<List<Pattern>> patterns() {
        if (!listed) {
            patterns = enumeration.get();
            listed = true;
        }
        return patterns;
    }

    /** Whether the {@link #patterns} are all that there are. */
    public boolean isComplete() {
        return complete;
    }

    void restrictTo(List<Pattern> some) {
        patterns = Optional.of(some.stream()
                .sorted(Comparator.comparingDouble(pattern -> pattern.width))
                .toList());
        listed = true;
        complete = false;
    }

    /** The least {@link #cost(int, int) cost} on any type. */
    public double cheapest(int order) {
        return cheapest[positionOfOrder[order]];
    }

    /** The {@link #cost(int, int) costs} on a type, in the sequence of {@link #orders}. The caller must not change the array. */
    public double[] costs(int type) {
        return profiles.get(profileOfType[type]);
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

    /** Makes the items that the type does not suit worth −∞, so that no level takes them. The profits go by order. */
    public void bar(double[] profits, int type) {
        for (int n : unsuited[type]) {
            profits[orders[n]] = Double.NEGATIVE_INFINITY;
        }
    }

    /** Types with the same profile suit the same orders, at the same costs. */
    public int profile(int type) {
        return profileOfType[type];
    }

    /** What a unit length of one item adds to the objective on this type. */
    public double cost(int order, int type) {
        return profiles.get(profileOfType[type])[positionOfOrder[order]];
    }

    /** What a unit length of one level adds to the objective on this type. */
    public double cost(Pattern pattern, int type) {
        double cost = types.get(type).lengthCost();
        for (int n = 0; n < pattern.size(); n++) {
            cost += pattern.count(n) * cost(pattern.order(n), type);
        }
        return cost;
    }

    /** Of its {@link #cost(int, int) costs} on all types. */
    public DoubleSummaryStatistics range(int order) {
        return profiles.stream()
                .mapToDouble(profile -> profile[positionOfOrder[order]])
                .summaryStatistics();
    }
}
