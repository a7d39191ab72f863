package org.cutlab.models.internal.grid;

import org.cutlab.core.Parameter;

/** The solver behind a CP model. */
public enum Engine {
    CHOCO,
    CPSAT;

    public static final Parameter<Engine> PARAMETER = Parameter.choice("engine", CHOCO, "the CP engine");
}
