package org.cutlab.colgen.internal.search;

import java.util.List;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.Subproblem;

/** A step of a dive: the subproblem after it, and columns to start its master with. */
record Move(Subproblem problem, List<MasterColumn> seeds) {}
