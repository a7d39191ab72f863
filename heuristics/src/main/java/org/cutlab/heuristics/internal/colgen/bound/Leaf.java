package org.cutlab.heuristics.internal.colgen.bound;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cutlab.heuristics.internal.colgen.data.Usage;
import org.cutlab.heuristics.internal.colgen.master.Certificate;
import org.cutlab.heuristics.internal.colgen.master.Fractional;
import org.cutlab.heuristics.internal.colgen.master.Limit;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.jspecify.annotations.Nullable;

/** An open node of a {@link Tree}: its limits, and what the last solve of its relaxation left. */
final class Leaf {
    private static final int USAGES_KEPT = 8;

    final List<Limit> limits;
    final long number;

    /** A lower bound at the tree's current prices. */
    double bound = Double.NEGATIVE_INFINITY;

    @Nullable
    Certificate certificate;

    List<Placed> seeds;

    /** Present when the last solve converged. */
    @Nullable
    Fractional solution;

    /** The solutions of the last few solves, the latest first. */
    final Deque<Usage> usages = new ArrayDeque<>(USAGES_KEPT + 1);

    /** The number of the prices at which solving again would change nothing. */
    int settledAt = -1;

    /** Whether its solution leaves nothing to branch on. */
    boolean whole;

    Leaf(List<Limit> limits, List<Placed> seeds, long number) {
        this.limits = limits;
        this.seeds = seeds;
        this.number = number;
    }

    Leaf child(Limit limit, long childNumber) {
        Leaf child = new Leaf(limit.addedTo(limits), seeds, childNumber);
        child.bound = bound;
        child.certificate = certificate;
        return child;
    }

    void remember(Usage usage) {
        usages.addFirst(usage);
        if (usages.size() > USAGES_KEPT) {
            usages.removeLast();
        }
    }
}
