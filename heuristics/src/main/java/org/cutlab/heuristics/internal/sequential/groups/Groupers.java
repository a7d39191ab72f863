package org.cutlab.heuristics.internal.sequential.groups;

import java.util.Random;
import org.cutlab.heuristics.internal.sequential.step.Context;

/** The values of the {@code groups} parameter. */
public enum Groupers {
    CP,
    KMEANS;

    public Grouper create(Context context, Conflicts conflicts, long seed) {
        return switch (this) {
            case CP -> new CpGrouper(context, conflicts);
            case KMEANS -> new KMeansGrouper(context.instance(), conflicts, new Random(seed));
        };
    }
}
