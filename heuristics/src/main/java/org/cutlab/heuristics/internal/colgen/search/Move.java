package org.cutlab.heuristics.internal.colgen.search;

import java.util.List;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;

/** A step of a dive: the subproblem after it, and columns to start its master with. */
record Move(Subproblem problem, List<Placed> seeds) {}
