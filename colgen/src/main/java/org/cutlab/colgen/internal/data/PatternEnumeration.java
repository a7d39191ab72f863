package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Lists every pattern of some orders, full or not. */
final class PatternEnumeration {
    private final List<Demand> demands;
    private final int[] orders;
    private final int[] counts;
    private final int limit;
    private final List<Pattern> found = new ArrayList<>();

    private PatternEnumeration(List<Demand> demands, int[] orders, int limit) {
        this.demands = demands;
        this.orders = orders;
        this.counts = new int[orders.length];
        this.limit = limit;
    }

    /** Narrowest first; empty if there are more than the limit. */
    static Optional<List<Pattern>> upTo(int limit, List<Demand> demands, int[] orders, double width, int partitions) {
        PatternEnumeration enumeration = new PatternEnumeration(demands, orders, limit);
        enumeration.extend(0, width, partitions, 0, Double.POSITIVE_INFINITY);
        if (enumeration.found.size() > limit) {
            return Optional.empty();
        }
        return Optional.of(enumeration.found.stream()
                .filter(pattern -> pattern.shortest <= pattern.longest)
                .sorted(Comparator.comparingDouble(pattern -> pattern.width))
                .toList());
    }

    private void extend(int from, double width, int partitions, double low, double high) {
        for (int n = from; n < orders.length && partitions > 0 && found.size() <= limit; n++) {
            Demand demand = demands.get(orders[n]);
            if (counts[n] < demand.maxItems()
                    && demand.width() <= width
                    && demand.shortest() <= high
                    && low <= demand.longest()) {
                counts[n]++;
                found.add(Pattern.of(demands, orders, counts, true));
                double shortest = Math.max(low, demand.shortest());
                extend(n, width - demand.width(), partitions - 1, shortest, Math.min(high, demand.longest()));
                counts[n]--;
            }
        }
    }
}
