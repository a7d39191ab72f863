package org.cutlab.engines.internal.choco;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.internal.choco.RestartSearch.Dive;
import org.jspecify.annotations.Nullable;

/**
 * Steers the restarts of a {@link RestartSearch} that has no solution yet. Dives that got far are taken more often, and the group
 * where a dive got stuck moves to the front. A dive that takes as much as it can of everything uses up what later variables need. So
 * each restart first keeps the totals, which are the objective's variables that cannot be zero, near their least values.
 */
final class FirstSolution {

    private final List<IntVar> terms;
    private final List<Dive> dives;
    private final Random random;
    private final Map<Dive, Integer> depths = new EnumMap<>(Dive.class);

    /** The first group of measures alone, and those after it, follow from the others and stay behind them. */
    private final List<int[]> choices = new ArrayList<>();

    private final List<int[]> followers = new ArrayList<>();

    private List<IntVar> totals = List.of();
    private double meanRange;
    private final IStateInt nextTotal;
    private int slack;
    private int round;

    FirstSolution(IntVar[] variables, List<int[]> groups, List<IntVar> terms, List<Dive> dives, Random random) {
        this.terms = terms;
        this.dives = dives;
        this.random = random;
        this.nextTotal = variables[0].getEnvironment().makeInt(0);
        groups.forEach(group -> (followers.isEmpty()
                                && IntStream.of(group).anyMatch(j -> variables[j].hasEnumeratedDomain())
                        ? choices
                        : followers)
                .add(group));
    }

    /** Call it once the root has been propagated. */
    void begin() {
        totals = terms.stream()
                .filter(term -> term.getLB() > 0 && !term.isInstantiated())
                .toList();
        meanRange = totals.stream()
                .mapToInt(total -> total.getUB() - total.getLB())
                .average()
                .orElse(0);
        narrowTo(0.25);
    }

    /** Each total may exceed its least value by this share of the totals' mean range. */
    private void narrowTo(double share) {
        nextTotal.set(0);
        slack = (int) (share * meanRange);
    }

    @Nullable
    Decision<IntVar> narrowing() {
        while (nextTotal.get() < totals.size()) {
            IntVar total = totals.get(nextTotal.add(1) - 1);
            if (total.getUB() - total.getLB() > slack) {
                return total.getModel()
                        .getSolver()
                        .getDecisionPath()
                        .makeIntDecision(total, DecisionOperatorFactory.makeIntSplit(), total.getLB() + slack);
            }
        }
        return null;
    }

    /** Learns from the last dive, which gave so many variables their values before it got stuck at one. */
    Dive nextDive(Dive last, int depth, int stuck) {
        depths.merge(last, depth, (earlier, now) -> (earlier + now) / 2);
        Dive deepest =
                Collections.max(depths.entrySet(), Map.Entry.comparingByValue()).getKey();
        if (last == deepest) {

            choices.stream()
                    .filter(group -> group[0] <= stuck && stuck <= group[group.length - 1])
                    .findFirst()
                    .ifPresentOrElse(
                            group -> {
                                choices.remove(group);
                                choices.add(0, group);
                            },
                            () -> Collections.shuffle(choices, random));
        }

        round++;
        narrowTo(Math.pow(2, random.nextDouble(-3.5, 1)));
        return round < 2
                ? dives.get(round % dives.size())
                : round % 4 == 3 ? dives.get(round / 4 % dives.size()) : deepest;
    }

    int[] sequence() {
        return Stream.concat(choices.stream(), followers.stream())
                .flatMapToInt(IntStream::of)
                .toArray();
    }
}
