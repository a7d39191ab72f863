package org.cutlab.heuristics.internal.sequential.groups;

import java.util.Optional;
import org.cutlab.core.Budget;

/** Finds congruent groups. One object serves a whole run, so it can remember what it has returned. */
public interface Grouper {
    /** A grouping into at most so many groups that it has not returned before; empty if it finds none. */
    Optional<Grouping> next(int groups, Budget budget);
}
