package org.cutlab.woodboard;

import java.util.List;

/**
 * The machine's rules, with sizes in {@link Units}.
 *
 * @param firstCuts the ways that the first stage may run
 */
public record Saw(long kerf, long trim, int stages, List<Direction> firstCuts, boolean precut, int maxOpenStacks) {

    /** With a kerf added to each part and to the usable board, parts can be packed edge to edge. */
    public long room(long boardSide) {
        return Math.max(0, boardSide - 2 * trim + kerf);
    }
}
