package org.cutlab.heuristics.internal.colgen.search;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.models.internal.mip.OrTools;

/** A short search on SCIP, limited by nodes so that it repeats from run to run. */
final class QuickMip {
    private static final String SETTINGS = """
            limits/nodes = 150
            separating/maxroundsroot = 2
            separating/maxrounds = 0
            presolving/maxrounds = 1
            presolving/maxrestarts = 0
            propagating/probing/maxprerounds = 0
            branching/pscost/priority = 100000
            misc/catchctrlc = FALSE
            """;

    private QuickMip() {}

    /** Returns whether there is a solution. */
    static boolean solve(MPSolver solver, Workbench bench) {
        solver.setSolverSpecificParametersAsString(SETTINGS);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-8);
        MPSolver.ResultStatus status = OrTools.solve(solver, parameters, bench.budget());
        parameters.delete();
        bench.effort().add(10_000 + 80.0 * solver.numVariables());
        return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    }
}
