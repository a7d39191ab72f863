package org.cutlab.engines.internal.choco;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.ChocoRun;
import org.cutlab.engines.internal.choco.RestartSearch.Dive;

/** How each kind of dive branches on a variable. */
final class ValueChoice {
    private final DecisionPath path;
    private final CheapestValue cheapest;
    private final Random random;

    /** The measures that cannot be zero. Good values for them often lie between their ends, so some restarts draw them. */
    private final Set<IntVar> sizes;

    private boolean randomSizes;

    ValueChoice(ChocoRun choco, IntVar[] variables, Random random) {
        this.path = choco.solver().getDecisionPath();
        this.cheapest = new CheapestValue(choco);
        this.random = random;
        this.sizes = Stream.of(variables)
                .filter(x -> !x.hasEnumeratedDomain() && x.getLB() > 0)
                .collect(Collectors.toSet());
    }

    /** A drawn size cannot be refuted, so a dive that is to end with a proof draws none. */
    void restart(boolean mayDrawSizes) {
        randomSizes = mayDrawSizes && random.nextBoolean();
    }

    /** {@code last} holds the last solution by position, and is empty before the first. */
    Decision<IntVar> decide(Dive dive, IntVar x, int position, int[] last) {
        if (randomSizes && sizes.contains(x)) {
            return assign(x, random.nextInt(x.getLB(), x.getUB() + 1));
        }
        if (dive == Dive.CHEAPEST) {
            return assign(x, cheapest.of(x, position));
        }
        if (dive == Dive.SMALLEST) {
            return assign(x, x.getLB());
        }
        if (dive == Dive.GUIDED
                && last.length > 0
                && (x.hasEnumeratedDomain() ? x.contains(last[position]) : last[position] == x.getLB())) {
            return assign(x, last[position]);
        }
        if (dive == Dive.LARGEST
                || (dive == Dive.GUIDED && !x.hasEnumeratedDomain())
                || (dive != Dive.RANDOM && random.nextBoolean())) {
            return assign(x, x.getUB());
        }
        int value = x.nextValue(x.getLB() - 1 + random.nextInt(x.getUB() - x.getLB() + 1));
        if (x.hasEnumeratedDomain() || value == x.getLB()) {
            return assign(x, value);
        }
        return random.nextBoolean()
                ? assign(x, random.nextBoolean() ? x.getLB() : x.getUB())
                : path.makeIntDecision(x, DecisionOperatorFactory.makeIntReverseSplit(), value);
    }

    private Decision<IntVar> assign(IntVar x, int value) {
        return path.makeIntDecision(x, DecisionOperatorFactory.makeIntEq(), value);
    }
}
