package org.cutlab.engines.internal.choco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.internal.choco.RestartSearch.Dive;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what a restart keeps of the last solution, and how it dives through the rest. Shapes that have lately improved the objective are
 * drawn more often.
 */
final class Neighbourhoods {
    /** What is set free. */
    private enum Shape {
        GROUPS,
        FEW_RUNS,
        MANY_RUNS
    }

    /** Options with a fading average of what each gained. */
    private final class Roulette<T> {
        private final List<T> options;
        private final double[] gains;
        private int drawn;

        Roulette(List<T> options) {
            this.options = options;
            this.gains = new double[options.size()];
        }

        T draw() {
            double point = random.nextDouble() * DoubleStream.of(gains).sum();
            if (point == 0 || random.nextDouble() < EXPLORATION) {
                drawn = random.nextInt(gains.length);
            } else {
                for (drawn = 0; drawn < gains.length - 1 && point >= gains[drawn]; drawn++) {
                    point -= gains[drawn];
                }
            }

            return options.get(drawn);
        }

        void reward(double gain) {
            gains[drawn] += FADING * (gain - gains[drawn]);
        }
    }

    private static final double EXPLORATION = 0.3;
    private static final double FADING = 0.2;
    private static final List<Dive> OTHERS =
            Stream.of(Dive.values()).filter(dive -> dive != Dive.CHEAPEST).toList();
    private static final List<Dive> PROVING = List.of(Dive.WEIGHTED, Dive.GUIDED);
    private static final int STALE_RESTARTS = 150;
    private static final int RESTARTS_PER_VARIABLE = 2;
    private static final int EFFORT_RATIO = 4;
    private static final int LONGEST_RUN = 12;

    private final IntVar[] variables;
    private final List<int[]> groups;
    private final List<int[]> related;

    /** The groups, split after each run of measures. A piece is then one thing, such as an item with its start and size. */
    private final List<int[]> pieces = new ArrayList<>();

    private final Random random;
    private @Nullable Dive drawn;
    private long credit;
    private int barren;
    private final Roulette<Shape> shapes = new Roulette<>(List.of(Shape.values()));
    private final Roulette<Boolean> keepsMeasures = new Roulette<>(List.of(true, false));

    /** All groups hold positions of variables: the model's are decided together, and the related ones set free together. */
    Neighbourhoods(IntVar[] variables, List<int[]> groups, List<int[]> related, Random random) {
        this.related = related;
        for (int[] group : groups) {
            for (int from = 0, to = 1; to <= group.length; to++) {
                if (to == group.length
                        || (variables[group[to]].hasEnumeratedDomain()
                                && !variables[group[to - 1]].hasEnumeratedDomain())) {
                    pieces.add(Arrays.copyOfRange(group, from, to));
                    from = to;
                }
            }
        }
        this.variables = variables;
        this.groups = groups;
        this.random = random;
    }

    /** What the last restart gained, and the propagations that it took. */
    void reward(double gain, long effort) {
        barren = gain > 0 ? 0 : barren + 1;
        if (drawn == Dive.CHEAPEST) {
            credit += effort;
            Stream.of(shapes, keepsMeasures).forEach(roulette -> roulette.reward(gain / (effort + 1)));
        } else if (drawn != null) {
            credit -= isStale() ? effort : EFFORT_RATIO * effort;
        }
    }

    /** Whether so many restarts have gained nothing that the best solution may be optimal. */
    boolean isStale() {
        return barren > STALE_RESTARTS;
    }

    /** Whether it is time to leave this solution for any other, and to improve that. */
    boolean isExhausted() {
        return barren > STALE_RESTARTS + RESTARTS_PER_VARIABLE * variables.length;
    }

    /** Cheapest values gain most, so they get most of the effort until it is time for a proof. */
    Dive dive() {
        List<Dive> others = isStale() ? PROVING : OTHERS;
        drawn = credit <= 0 ? Dive.CHEAPEST : others.get(random.nextInt(others.size()));
        return drawn;
    }

    /** Whether the dive just drawn keeps nothing. Only such a dive can soon end with a proof. */
    boolean isFree() {
        return drawn != Dive.CHEAPEST && (isStale() || random.nextBoolean());
    }

    /** The positions of the variables to keep, in random order. */
    IntStream kept() {
        BitSet free = free();
        boolean measures = keepsMeasures.draw();
        List<Integer> kept = IntStream.range(0, variables.length)
                .filter(j -> !free.get(j) && (measures || variables[j].hasEnumeratedDomain()))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(kept, random);
        return kept.stream().mapToInt(j -> j);
    }

    /** The positions of all variables: as the model has them, or with its groups or their pieces shuffled. */
    IntStream order() {
        int way = random.nextInt(3);
        List<int[]> order = new ArrayList<>(way == 2 ? pieces : groups);
        if (way > 0) {
            Collections.shuffle(order, random);
        }
        return order.stream().flatMapToInt(IntStream::of);
    }

    private BitSet free() {
        BitSet free = new BitSet();
        Shape shape = shapes.draw();
        int few = (int) Math.pow(2, random.nextDouble(1, 3.5));
        if (shape == Shape.GROUPS) {
            random.ints(Math.min(few, Math.max(1, related.size() - 1)), 0, related.size())
                    .flatMap(n -> IntStream.of(related.get(n)))
                    .forEach(free::set);
        } else {
            int run = 1 + random.nextInt(LONGEST_RUN);
            long runs = shape == Shape.FEW_RUNS
                    ? 2L * few
                    : 1 + (long) (random.nextDouble(0.1, 1.2) * variables.length / run);
            random.ints(runs, 0, variables.length).forEach(from -> free.set(from, from + run));
        }
        return free;
    }
}
