package org.cutlab.experiments.internal.exhibits;

import java.util.List;
import org.cutlab.experiments.internal.study.ScoredRun;

/** Tells from a run's solver which of the thesis's groups of methods it belongs to. */
final class Methods {
    private Methods() {}

    static String name(ScoredRun scored) {
        return scored.run().task().solver().configuration().split(":", 2)[0];
    }

    static boolean isExact(ScoredRun scored) {
        return name(scored).startsWith("cp-") || name(scored).startsWith("mip-");
    }

    static boolean isSequential(ScoredRun scored) {
        return name(scored).equals("sequential");
    }

    static boolean isInThesis(ScoredRun scored) {
        return isExact(scored) || isSequential(scored) || name(scored).equals("first-fit");
    }

    /** Of the sequential configurations, the figures show only S_CP and S_CC. */
    static boolean isCompared(ScoredRun scored) {
        return !isSequential(scored)
                || List.of(scored.run().task().solver().configuration().split("[:,]", -1))
                        .containsAll(List.of("levels=mip", "stocks=simple"));
    }
}
