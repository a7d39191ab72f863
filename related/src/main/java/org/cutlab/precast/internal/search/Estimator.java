package org.cutlab.precast.internal.search;

import org.cutlab.precast.Bin;
import org.cutlab.precast.Instance;

/** The bins still needed, from the area left of each quality. */
public interface Estimator {
    double bins(long[] areas);

    /** The continuous bound summed over the qualities. It never overestimates, and one bin lowers it by at most one. */
    static Estimator continuous(Bin bin) {
        return areas -> {
            int bins = 0;
            for (long area : areas) {
                bins += bin.covering(area);
            }
            return bins;
        };
    }

    /** Equation (32) of Furian and Vössner, on the area as it is, and never below that. */
    static Estimator scaled(Instance instance) {
        double parts = (double) instance.parts().count();
        int qualities = instance.byQuality().size();
        double variance = instance.byQuality().stream()
                .mapToDouble(own -> own.size() / parts - 1.0 / qualities)
                .map(deviation -> deviation * deviation / qualities)
                .sum();
        double factor = Math.max(1, 1.2 - 10 * variance) / instance.bin().area();
        return areas -> {
            long total = 0;
            for (long area : areas) {
                total += area;
            }
            return factor * total;
        };
    }
}
