package org.cutlab.colgen.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.master.Fractional;
import org.cutlab.colgen.internal.master.Subproblem;

/** How a dive turns a fractional solution into decisions. */
interface Rounding {
    /** The stocks that the solution amounts to beside the fixed ones, if it is whole. */
    Optional<List<Column>> plan(Subproblem problem, Fractional solution);

    /** Alternative steps, the most promising first. Each comes nearer to a plan. */
    List<Supplier<Move>> moves(Subproblem problem, Fractional solution);
}
