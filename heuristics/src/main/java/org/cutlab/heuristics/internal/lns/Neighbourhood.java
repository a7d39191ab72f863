package org.cutlab.heuristics.internal.lns;

import java.util.List;
import java.util.Optional;

/** A way to take a plan apart, and to have the solver cut it anew. */
interface Neighbourhood {
    /**
     * A step's outcome.
     *
     * @param trial the changed draft, if the solver had a plan for each of its parts
     * @param freed the layouts that the step took apart
     * @param fresh those that stand in their place
     */
    record Step(Optional<Draft> trial, List<Layout> freed, List<Layout> fresh) {}

    /** A step round one of the seeds, which are some of the draft's layouts. The draft stays as it is. */
    Step step(Draft draft, List<Layout> seeds, double patience);
}
