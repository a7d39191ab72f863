package org.cutlab.colgen.internal.bound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How much each family of branches has raised the bound so far, per unit of rounding and in each direction. */
final class PseudoCosts {
    private static final int RELIABLE = 2;

    /** Older gains fade, since the top of a tree says little about its depths. */
    private static final int MEMORY = 12;

    private static final class History {
        double down;
        double up;
        int count;
    }

    private final Map<List<Object>, History> histories = new HashMap<>();

    void observe(Branches.Branch branch, double downGain, double upGain) {
        History history = histories.computeIfAbsent(branch.family(), family -> new History());
        int weight = Math.min(MEMORY, ++history.count);
        history.down += (downGain / Math.max(0.1, branch.fraction()) - history.down) / weight;
        history.up += (upGain / Math.max(0.1, 1 - branch.fraction()) - history.up) / weight;
    }

    boolean isReliable(Branches.Branch branch) {
        History history = histories.get(branch.family());
        return history != null && history.count >= RELIABLE;
    }

    /** The expected score; for an unseen family, as if it gained the given amount. */
    double expected(Branches.Branch branch, double typicalGain) {
        History history = histories.get(branch.family());
        double down = history == null ? typicalGain : history.down;
        double up = history == null ? typicalGain : history.up;
        return score(down * branch.fraction(), up * (1 - branch.fraction()), typicalGain);
    }

    static double score(double downGain, double upGain, double typicalGain) {
        return (downGain + 0.03 * typicalGain) * (upGain + 0.03 * typicalGain);
    }
}
