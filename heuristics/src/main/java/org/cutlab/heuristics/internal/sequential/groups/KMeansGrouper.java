package org.cutlab.heuristics.internal.sequential.groups;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apache.commons.math3.util.MathArrays;
import org.cutlab.coil.Instance;
import org.cutlab.core.Budget;

/**
 * CC^S1 of Luo (2022), algorithm 2 and section 6.4.1: k-means in which each order joins the nearest centre that holds no
 * order in conflict with it. An order's point marks the elementary length intervals that it covers, or is its due date.
 */
final class KMeansGrouper implements Grouper {
    private static final int RESTARTS = 10;
    private static final int ITERATIONS = 50;

    private final Conflicts conflicts;
    private final Random random;
    private final double[][] points;
    private final Set<Grouping> returned = new HashSet<>();

    KMeansGrouper(Instance instance, Conflicts conflicts, Random random) {
        this.conflicts = conflicts;
        this.random = random;
        this.points = conflicts.byDueDate() ? dueDates(instance) : coveredIntervals(instance);
    }

    /** An order without a due date counts as due with the last. */
    private static double[][] dueDates(Instance instance) {
        double last = instance.orders().stream()
                .flatMapToDouble(order -> order.due().stream())
                .max()
                .orElseThrow();
        return instance.orders().stream()
                .map(order -> new double[] {order.due().orElse(last)})
                .toArray(double[][]::new);
    }

    private static double[][] coveredIntervals(Instance instance) {
        double[] ends = instance.orders().stream()
                .flatMapToDouble(order -> DoubleStream.of(order.minLength(), order.maxLength()))
                .distinct()
                .sorted()
                .toArray();
        return instance.orders().stream()
                .map(order -> Arrays.stream(ends)
                        .map(start ->
                                start == order.minLength() || (start > order.minLength() && start < order.maxLength())
                                        ? 1
                                        : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public Optional<Grouping> next(int groups, Budget budget) {
        if (groups < conflicts.clique().size()) {
            return Optional.empty();
        }
        for (int restart = 0; restart < RESTARTS && !budget.isOver(); restart++) {
            Optional<Grouping> grouping =
                    cluster(Math.min(groups, points.length), budget).filter(returned::add);
            if (grouping.isPresent()) {
                return grouping;
            }
        }
        return Optional.empty();
    }

    /** Cannot-links can make the iteration cycle or stick; it then ends with its last complete assignment. */
    private Optional<Grouping> cluster(int groups, Budget budget) {
        int[] shuffled = MathArrays.natural(points.length);
        MathArrays.shuffle(shuffled, RandomGeneratorFactory.createRandomGenerator(random));
        double[][] centres = IntStream.range(0, groups)
                .mapToObj(r -> points[shuffled[r]].clone())
                .toArray(double[][]::new);
        int[] labels = {};
        for (int iteration = 0; iteration < ITERATIONS && !budget.isOver(); iteration++) {
            Optional<int[]> assigned = assign(centres);
            if (assigned.isEmpty() || Arrays.equals(assigned.get(), labels)) {
                break;
            }
            labels = assigned.get();
            recentre(centres, labels);
        }
        return labels.length == 0 ? Optional.empty() : Optional.of(Grouping.of(labels));
    }

    private Optional<int[]> assign(double[][] centres) {
        int[] labels = new int[points.length];
        for (int i = 0; i < points.length; i++) {
            BitSet barred = new BitSet();
            for (int other = 0; other < i; other++) {
                if (conflicts.between(i, other)) {
                    barred.set(labels[other]);
                }
            }
            double nearest = Double.POSITIVE_INFINITY;
            for (int r = barred.nextClearBit(0); r < centres.length; r = barred.nextClearBit(r + 1)) {
                double distance = MathArrays.distance(points[i], centres[r]);
                if (distance < nearest) {
                    nearest = distance;
                    labels[i] = r;
                }
            }
            if (Double.isInfinite(nearest)) {
                return Optional.empty();
            }
        }
        return Optional.of(labels);
    }

    private void recentre(double[][] centres, int[] labels) {
        int[] members = new int[centres.length];
        for (int i = 0; i < points.length; i++) {
            double[] centre = centres[labels[i]];
            members[labels[i]]++;
            for (int d = 0; d < centre.length; d++) {
                centre[d] += (points[i][d] - centre[d]) / members[labels[i]];
            }
        }
    }
}
