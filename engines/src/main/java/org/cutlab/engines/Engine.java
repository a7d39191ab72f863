package org.cutlab.engines;

import org.cutlab.engines.internal.choco.ChocoSettings;
import org.cutlab.engines.internal.cpsat.CpSatSettings;
import org.cutlab.engines.internal.minizinc.MiniZinc;
import org.cutlab.engines.internal.scip.ScipSettings;

/** What solves a {@link Model}. */
public enum Engine {
    /** Constraint programming, on whole numbers of 32 bits, with a {@link ChocoSearch} of your choice. */
    CHOCO("Choco"),
    /** OR-Tools' clause-learning solver, on whole numbers of 64 bits. */
    CPSAT("CP-SAT"),
    /** Mixed-integer programming. It takes real variables, and no intervals. */
    SCIP("SCIP"),
    /** The {@code minizinc} program on the PATH, with {@link Minimisation#onBackend any solver} that it has. */
    MINIZINC("MiniZinc");

    private final String title;

    Engine(String title) {
        this.title = title;
    }

    /** Its name in messages. */
    public String title() {
        return title;
    }

    /** @throws org.cutlab.core.InputException if it has no setting of some name, or does not take the value */
    public void check(EngineSettings settings) {
        if (!settings.values().isEmpty()) {
            switch (this) {
                case CHOCO -> ChocoSettings.check(settings);
                case CPSAT -> CpSatSettings.check(settings);
                case SCIP -> ScipSettings.check(settings);
                case MINIZINC -> MiniZinc.check(settings);
            }
        }
    }
}
