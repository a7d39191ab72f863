package org.cutlab.precast.internal.packing;

import java.util.List;
import java.util.Optional;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;
import org.jspecify.annotations.Nullable;

/** Puts one part beside others that stay where they are. */
public final class Nesting {
    private Nesting() {}

    /** The place in the bin, turned either way, at which the part ends farthest left. */
    public static Optional<Placement> inBin(Bin bin, List<Placement> placed, Part part) {
        Placement best = null;
        for (int way = 0; way < 2; way++) {
            Placement at = onStrip(bin, placed, part, way == 1);
            if (at != null
                    && at.right() <= bin.length()
                    && (at.x() == 0 || !part.leftEdge())
                    && (best == null || at.right() < best.right())) {
                best = at;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The leftmost and then lowest free place on an endless strip of the bin's width; null if the part is too wide. */
    static @Nullable Placement onStrip(Bin bin, List<Placement> placed, Part part, boolean rotated) {
        int length = part.spanX(rotated);
        int width = part.spanY(rotated);
        int bestX = Integer.MAX_VALUE;
        int bestY = 0;
        for (int below = -1; below < placed.size(); below++) {
            int y = below < 0 ? 0 : placed.get(below).top();
            if (y + width > bin.width()) {
                continue;
            }
            int x = 0;
            for (int n = 0; n < placed.size() && x <= bestX; n++) {
                Placement other = placed.get(n);
                if (x < other.right() && other.x() < x + length && y < other.top() && other.y() < y + width) {
                    x = other.right();
                    n = -1;
                }
            }
            if (x < bestX || (x == bestX && y < bestY)) {
                bestX = x;
                bestY = y;
            }
        }
        return bestX == Integer.MAX_VALUE ? null : new Placement(part, bestX, bestY, rotated);
    }
}
