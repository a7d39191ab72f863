package org.cutlab.experiments.internal.study;

import java.util.Locale;

/** The figures that a run's record gives as they are, in the order of their columns. */
public enum Measure {
    BUILD_SECONDS("buildSeconds"),
    FIRST_PLAN_SECONDS("firstPlanSeconds"),
    BEST_PLAN_SECONDS("bestPlanSeconds"),
    SECONDS("seconds"),
    WALL_SECONDS("wallSeconds"),
    PEAK_MEMORY_MB("peakMemoryMb"),
    MODEL_MEMORY_MB("modelMemoryMb"),
    VARIABLES("variables"),
    CONSTRAINTS("constraints"),
    GRID_BOUND("gridBound"),
    ATTEMPT("attempt"),
    CPU_SECONDS("cpuSeconds");

    final String key;

    Measure(String key) {
        this.key = key;
    }

    /** Its heading in runs.csv. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
