package org.cutlab.glulam.internal.hierarchical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.core.Budget;
import org.cutlab.glulam.Instance;
import org.cutlab.glulam.Layer;
import org.cutlab.glulam.Press;

/** The ways to press one order, from its partitions into layers: Theorem 1 and Algorithm 1 of Ackermann and Diessel (2020). */
final class Packings {
    /**
     * Some of the order's shortest or longest layers, which are left for a step with other orders.
     *
     * @param rest the other layers, shortest first
     * @param volume of the steps for the rest
     */
    record End(List<Layer> shared, long height, long longest, List<Layer> rest, long volume) {}

    final int order;
    private final Press press;
    private final int height;
    private final List<List<Layer>> partitions = new ArrayList<>();
    private final Map<Integer, List<Integer>> counts = new HashMap<>();

    /** It keeps so many partitions that fit the press, from the fewest layers on. One piece to a layer always fits. */
    Packings(Instance instance, int order, int most, Budget budget) {
        this.order = order;
        this.press = instance.press();
        this.height = instance.order(order).height();
        List<Integer> pieces = instance.order(order).pieces();
        long fewest = Math.max(
                (instance.order(order).length() + press.maxLength() - 1) / press.maxLength(),
                pieces.stream().filter(piece -> 2 * piece > press.maxLength()).count());
        int m = (int) fewest;
        while (m <= pieces.size() && partitions.size() < most) {
            budget.stopIfOver();
            List<Layer> layers = LargestDifference.layers(order, pieces, m);
            if (layers.get(m - 1).length() <= press.maxLength()) {
                partitions.add(layers);
            }
            // With thousands of pieces, the numbers of layers that are too few would take long to try one by one.
            m = partitions.isEmpty() ? Math.min(pieces.size(), m + 1 + m / 200) : m + 1;
        }
    }

    Block alone() {
        List<Layer> best = Collections.min(partitions, Comparator.comparingLong(this::volume));
        return new Block(List.of(order), steps(best), volume(best));
    }

    int fewestSteps() {
        int perStep = press.maxHeight() / height;
        return (partitions.get(0).size() + perStep - 1) / perStep;
    }

    /** The ends that leave room in their step, and that no other of their height beats in length and in volume. */
    List<End> ends() {
        List<End> ends = new ArrayList<>();
        for (List<Layer> layers : partitions) {
            int m = layers.size();
            for (int s = 1; s <= m && (long) s * height < press.maxHeight(); s++) {
                ends.add(end(layers.subList(0, s), layers.subList(s, m)));
                ends.add(end(layers.subList(m - s, m), layers.subList(0, m - s)));
            }
        }
        ends.sort(Comparator.comparingLong(End::height)
                .thenComparingLong(End::longest)
                .thenComparingLong(End::volume));
        List<End> kept = new ArrayList<>();
        for (End end : ends) {
            if (kept.isEmpty()
                    || kept.get(kept.size() - 1).height() < end.height()
                    || end.volume() < kept.get(kept.size() - 1).volume()) {
                kept.add(end);
            }
        }
        return kept;
    }

    /** The ways to put the whole order into part of one step. */
    List<End> wholes() {
        return partitions.stream()
                .filter(layers -> (long) layers.size() * height < press.maxHeight())
                .map(layers -> end(layers, List.of()))
                .toList();
    }

    private End end(List<Layer> shared, List<Layer> rest) {
        return new End(shared, (long) shared.size() * height, Layer.longest(shared), rest, volume(rest));
    }

    /** Theorem 1: layers of neighbouring lengths share a step. */
    List<List<Layer>> steps(List<Layer> shortestFirst) {
        List<List<Layer>> steps = new ArrayList<>();
        int from = 0;
        for (int count : counts.computeIfAbsent(shortestFirst.size(), m -> LayerCounts.of(m, height, press))) {
            steps.add(shortestFirst.subList(from, from + count));
            from += count;
        }
        return steps;
    }

    private long volume(List<Layer> shortestFirst) {
        return steps(shortestFirst).stream()
                .mapToLong(step -> press.volume(step.get(step.size() - 1).length(), (long) step.size() * height))
                .sum();
    }
}
