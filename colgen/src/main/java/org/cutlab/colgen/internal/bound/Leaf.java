package org.cutlab.colgen.internal.bound;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.BranchingConstraint;
import org.cutlab.colgen.internal.master.Certificate;
import org.cutlab.colgen.internal.master.Fractional;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.jspecify.annotations.Nullable;

/** An open node of a {@link Tree}: its limits, and what the last solve of its relaxation left. */
final class Leaf {
    private static final int USAGES_KEPT = 8;

    final List<BranchingConstraint> limits;
    final long number;

    /** A lower bound at the tree's current prices. */
    double bound = Double.NEGATIVE_INFINITY;

    @Nullable
    Certificate certificate;

    List<MasterColumn> seeds;

    /** Present when the last solve converged. */
    @Nullable
    Fractional solution;

    /** The solutions of the last few solves, the latest first. */
    final Deque<Usage> usages = new ArrayDeque<>(USAGES_KEPT + 1);

    /** The number of the prices at which solving again would change nothing. */
    int settledAt = -1;

    /** Whether its solution leaves nothing to branch on. */
    boolean whole;

    Leaf(List<BranchingConstraint> limits, List<MasterColumn> seeds, long number) {
        this.limits = limits;
        this.seeds = seeds;
        this.number = number;
    }

    Leaf child(BranchingConstraint limit, long childNumber) {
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
