package org.cutlab.colgen.internal.bounds;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.jspecify.annotations.Nullable;

/** A node of a {@link Tree}. It knows the branch that leads to it, so the whole tree can be read from its leaves. */
final class Node {
    final @Nullable Node parent;

    // The last is its own branch.
    final List<BranchingConstraint> limits;

    final long number;
    final int depth;

    // The solutions of the last few solves, the latest first.
    final Deque<GroupSolution> solutions = new ArrayDeque<>(1);
    List<Column> seeds;

    // A lower bound at the tree's current prices.
    double bound = Double.NEGATIVE_INFINITY;
    // What it rests on; kept only where the prices move.
    @Nullable
    LagrangianBound proof;

    // The number of the prices at which solving again would change nothing.
    int settledAt = -1;
    // Whether its children have taken its place.
    boolean split;

    Node(@Nullable Node parent, List<BranchingConstraint> limits, List<Column> seeds, long number) {
        this.parent = parent;
        this.limits = limits;
        this.seeds = seeds;
        this.number = number;
        this.depth = parent == null ? 0 : parent.depth + 1;
        if (parent != null) {
            bound = parent.bound;
            proof = parent.proof;
        }
    }
}
