package org.cutlab.colgen.internal.bounds;

import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.jspecify.annotations.Nullable;

/** A solution for one group: a plan, or that of a leaf's relaxation. The latter counts for as long as some leaf admits it. */
final class GroupSolution {
    final int group;
    final Usage usage;

    // Both are absent for a plan, and the first also once there is nothing to branch on.
    @Nullable
    Fractional relaxed;

    @Nullable
    Node leaf;

    GroupSolution(int group, Usage usage) {
        this.group = group;
        this.usage = usage;
    }

    boolean isLive() {
        return leaf == null || !leaf.split;
    }
}
