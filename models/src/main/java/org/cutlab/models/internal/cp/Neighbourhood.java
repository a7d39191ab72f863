package org.cutlab.models.internal.cp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Large-neighbourhood search inside a complete one. After most restarts, a random part of the variables is branched on first,
 * at their values in the best solution. These are ordinary decisions, so the search can still refute them and end with a proof.
 */
final class Neighbourhood implements VariableSelector<IntVar>, IMonitorRestart {
    private static final double FREE_RESTARTS = 0.2;
    private static final int LONGEST_RUN = 8;

    private final List<IntVar> variables;
    private final Map<IntVar, Integer> best;
    private final Random random;
    private final List<IntVar> kept = new ArrayList<>();

    /** The caller keeps {@code best} up to date. */
    Neighbourhood(List<IntVar> variables, Map<IntVar, Integer> best, long seed) {
        this.variables = variables;
        this.best = best;
        this.random = new Random(seed);
    }

    /** Neighbours in the list belong to one level or order, so they are kept or freed in runs. */
    @Override
    public void afterRestart() {
        kept.clear();
        if (best.isEmpty() || random.nextDouble() < FREE_RESTARTS) {
            return;
        }
        double share = 0.3 + 0.6 * random.nextDouble();
        for (int from = 0; from < variables.size(); ) {
            int to = Math.min(variables.size(), from + 1 + random.nextInt(LONGEST_RUN));
            if (random.nextDouble() < share) {
                kept.addAll(variables.subList(from, to));
            }
            from = to;
        }
        Collections.shuffle(kept, random);
    }

    @Override
    public @Nullable IntVar getVariable(IntVar[] all) {
        for (IntVar x : kept) {
            if (!x.isInstantiated() && x.hasEnumeratedDomain() && x.contains(best.getOrDefault(x, -1))) {
                return x;
            }
        }
        return null;
    }
}
