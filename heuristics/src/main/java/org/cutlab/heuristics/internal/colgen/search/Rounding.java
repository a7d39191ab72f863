package org.cutlab.heuristics.internal.colgen.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.master.Fractional;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;

/** How a dive turns a fractional solution into decisions. */
interface Rounding {
    /** The stocks that the solution amounts to beside the fixed ones, if it is whole. */
    Optional<List<Column>> plan(Subproblem problem, Fractional solution);

    /** Alternative steps, the most promising first. Each comes nearer to a plan. */
    List<Supplier<Move>> moves(Subproblem problem, Fractional solution);
}
