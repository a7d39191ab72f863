package org.cutlab.experiments.internal.exhibits;

import java.util.List;
import org.cutlab.experiments.internal.study.Sample;

/** Tells from a run's solver which of the thesis's groups of methods it belongs to. */
final class Methods {
    private Methods() {}

    static String name(Sample sample) {
        return sample.run().task().solver().configuration().split(":", 2)[0];
    }

    static boolean isExact(Sample sample) {
        return name(sample).startsWith("cp-") || name(sample).startsWith("mip-");
    }

    static boolean isSequential(Sample sample) {
        return name(sample).equals("sequential");
    }

    static boolean isInThesis(Sample sample) {
        return isExact(sample) || isSequential(sample) || name(sample).equals("first-fit");
    }

    /** Of the sequential configurations, the figures show only S_CP and S_CC. */
    static boolean isCompared(Sample sample) {
        return !isSequential(sample)
                || List.of(sample.run().task().solver().configuration().split("[:,]", -1))
                        .containsAll(List.of("levels=mip", "stocks=simple"));
    }
}
