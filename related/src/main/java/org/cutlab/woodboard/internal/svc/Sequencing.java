package org.cutlab.woodboard.internal.svc;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.woodboard.Pattern;

/** The procedure patternSeq of Arbib et al.: swaps each pattern with the later one that lowers the open stacks most. */
final class Sequencing {
    private static final long MOST_WORK = 20_000_000;

    private final int[][] parts;
    private final int[] order;
    private final int[] remaining;
    private final int[] total;

    private Sequencing(List<Pattern> patterns, int partTypes) {
        this.parts = patterns.stream()
                .map(pattern ->
                        pattern.counts().keySet().stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
        this.order = IntStream.range(0, parts.length).toArray();
        this.remaining = new int[partTypes];
        this.total = new int[partTypes];
        Stream.of(parts).flatMapToInt(IntStream::of).forEach(part -> total[part]++);
    }

    /** Never raises the most stacks open at once. On long plans it stops after a fixed amount of work. */
    static List<Pattern> of(List<Pattern> patterns, int partTypes) {
        Sequencing sequencing = new Sequencing(patterns, partTypes);
        sequencing.improve();
        return IntStream.of(sequencing.order).mapToObj(patterns::get).toList();
    }

    private void improve() {
        long work = 0;
        long each = total.length + IntStream.of(total).asLongStream().sum();
        long best = cost();
        for (int k = 0; k < order.length; k++) {
            int partner = k;
            for (int later = k + 1; later < order.length && work < MOST_WORK; later++) {
                work += each;
                swap(k, later);
                long cost = cost();
                swap(k, later);
                if (cost < best) {
                    best = cost;
                    partner = later;
                }
            }
            swap(k, partner);
        }
    }

    /** The most stacks open at once, and then their sum over the patterns. */
    private long cost() {
        System.arraycopy(total, 0, remaining, 0, total.length);
        long most = 0;
        long sum = 0;
        int open = 0;
        for (int pattern : order) {
            int closing = 0;
            for (int part : parts[pattern]) {
                open += remaining[part]-- == total[part] ? 1 : 0;
                closing += remaining[part] == 0 ? 1 : 0;
            }
            most = Math.max(most, open);
            sum += open;
            open -= closing;
        }
        return (most << 42) + sum;
    }

    private void swap(int a, int b) {
        int pattern = order[a];
        order[a] = order[b];
        order[b] = pattern;
    }
}
