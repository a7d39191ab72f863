package org.cutlab.heuristics.internal.sequential.stocks;

import org.cutlab.heuristics.internal.sequential.step.Pattern;

/** The end of a level's length interval that a Benders master counts with. A placement's length is base · z + sign · d. */
enum Anchor {
    SHORTEST,
    LONGEST;

    double base(Pattern level) {
        return this == SHORTEST ? level.minLength() : level.maxLength();
    }

    int sign() {
        return this == SHORTEST ? 1 : -1;
    }
}
