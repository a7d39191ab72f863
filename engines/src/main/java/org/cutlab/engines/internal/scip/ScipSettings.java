package org.cutlab.engines.internal.scip;

import com.google.ortools.linearsolver.MPSolver;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.internal.OrTools;
import org.cutlab.engines.internal.Reserved;

/** SCIP's settings, by the names in its settings files. */
final class ScipSettings {
    /** With SCIP's defaults, cuts and strong branching use up short limits before a first solution. */
    static final Map<String, String> PRESET = Map.of(
            "separating/maxroundsroot", "1",
            "separating/maxrounds", "0",
            "presolving/maxrestarts", "0",
            "propagating/probing/maxprerounds", "0",
            "branching/pscost/priority", "100000");

    private static final Map<String, String> RESERVED = Map.of(
            "limits/time", Reserved.TIME,
            "randomization/randomseedshift", Reserved.SEED,
            "misc/catchctrlc", Reserved.CONTROL,
            "limits/bestsol", Reserved.CONTROL,
            "propagating/genvbounds/freq", Reserved.CONTROL);

    private ScipSettings() {}

    /** OR-Tools does not list SCIP's settings, so each is tried. */
    static void check(EngineSettings settings) {
        Reserved.refuse(settings, RESERVED);
        MPSolver solver = OrTools.solver("SCIP");
        try {
            settings.values().forEach((name, value) -> {
                if (!solver.setSolverSpecificParametersAsString(name + " = " + value)) {
                    throw new InputException(
                            "SCIP has no setting '" + name + "', or none that takes the value '" + value + "'");
                }
            });
        } finally {
            solver.delete();
        }
    }

    static String lines(EngineSettings settings) {
        return settings.inForce(PRESET).entrySet().stream()
                .map(setting -> setting.getKey() + " = " + setting.getValue())
                .collect(Collectors.joining("\n"));
    }

    /** Whether the search may end before its time and without a proof. */
    static boolean limitsTheSearch(EngineSettings settings) {
        return firstUnder("limits/", settings).isPresent();
    }

    /** The model is scaled for SCIP's default tolerances, and its claims are tested with no others. */
    static Optional<String> doubt(EngineSettings settings) {
        return firstUnder("numerics/", settings)
                .map(name -> "SCIP proves nothing here: set." + name + " changes its tolerances");
    }

    private static Optional<String> firstUnder(String folder, EngineSettings settings) {
        return settings.values().keySet().stream()
                .filter(name -> name.startsWith(folder))
                .findFirst();
    }
}
