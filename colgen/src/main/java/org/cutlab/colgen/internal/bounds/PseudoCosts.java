package org.cutlab.colgen.internal.bounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How much each family of branches has raised the bound so far, per unit of rounding and in each direction. */
final class PseudoCosts {
    // So many trials make a record that is trusted.
    private static final int RELIABLE = 2;
    // A tiny rounding would make any gain look huge.
    private static final double LEAST_FRACTION = 0.1;
    // Older gains fade, since the top of a tree says little about its depths.
    private static final int MEMORY = 12;

    private record History(double down, double up, int count) {}

    private final Map<List<Object>, History> histories = new HashMap<>();

    void observe(Branches.Branch branch, double downGain, double upGain) {
        History old = histories.getOrDefault(branch.family(), new History(0, 0, 0));
        int weight = Math.min(MEMORY, old.count + 1);
        double down = downGain / Math.max(LEAST_FRACTION, branch.fraction()) - old.down;
        double up = upGain / Math.max(LEAST_FRACTION, 1 - branch.fraction()) - old.up;
        histories.put(branch.family(), new History(old.down + down / weight, old.up + up / weight, weight));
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
        return (downGain + Tree.TUNING.leastGain() * typicalGain) * (upGain + Tree.TUNING.leastGain() * typicalGain);
    }
}
