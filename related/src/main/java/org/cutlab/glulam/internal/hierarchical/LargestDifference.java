package org.cutlab.glulam.internal.hierarchical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.cutlab.glulam.Layer;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 2 of Ackermann and Diessel (2020), the method of Karmarkar and Karp: partitions numbers into m sets of about equal sums.
 * A partition holds only its sets that are not empty, in a heap, so joining two takes time for the smaller alone.
 */
final class LargestDifference {
    /** A set, as the two that it was joined from. */
    private record Sum(
            long total, @Nullable Sum left, @Nullable Sum right) {
        List<Integer> numbers() {
            List<Integer> numbers = new ArrayList<>();
            Deque<Sum> open = new ArrayDeque<>(List.of(this));
            while (!open.isEmpty()) {
                Sum sum = open.pop();
                if (sum.left == null || sum.right == null) {
                    numbers.add((int) sum.total);
                } else {
                    open.push(sum.right);
                    open.push(sum.left);
                }
            }
            return numbers;
        }
    }

    private static final class Partition {
        private final PriorityQueue<Sum> sets = new PriorityQueue<>(1, Comparator.comparingLong(Sum::total));
        private long largest;
        private long difference;

        void add(Sum set, int m) {
            sets.add(set);
            largest = Math.max(largest, set.total());
            difference = largest - (sets.size() < m ? 0 : sets.element().total());
        }

        /** The other's largest set joins the smallest here, which may be empty, and so on. */
        void absorb(Partition other, int m) {
            List<Sum> joined = new ArrayList<>(other.sets);
            joined.sort(Comparator.comparingLong(Sum::total).reversed());
            for (int n = m - sets.size(); n < joined.size(); n++) {
                Sum own = sets.remove();
                joined.set(n, new Sum(own.total() + joined.get(n).total(), own, joined.get(n)));
            }
            joined.forEach(set -> add(set, m));
        }
    }

    private LargestDifference() {}

    /** The layers, shortest first. There must be at least m pieces. */
    static List<Layer> layers(int order, List<Integer> pieces, int m) {
        PriorityQueue<Partition> partitions = new PriorityQueue<>((a, b) -> Long.compare(b.difference, a.difference));
        for (int piece : pieces) {
            Partition single = new Partition();
            single.add(new Sum(piece, null, null), m);
            partitions.add(single);
        }
        while (partitions.size() > 1) {
            Partition one = partitions.remove();
            Partition other = partitions.remove();
            Partition larger = one.sets.size() >= other.sets.size() ? one : other;
            larger.absorb(one.sets.size() >= other.sets.size() ? other : one, m);
            partitions.add(larger);
        }
        return partitions.remove().sets.stream()
                .sorted(Comparator.comparingLong(Sum::total))
                .map(set -> new Layer(order, set.numbers(), set.total()))
                .toList();
    }
}
