package org.cutlab.experiments.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;

/**
 * What each run may use.
 *
 * @param stopAfter seconds after which a run that has a plan stops; infinite when it never does
 */
public record Limits(double seconds, int memoryMb, int threads, double stopAfter) {
    /** Reads the keys that experiment files and manifests share. */
    public static Limits read(Fields fields) {
        return new Limits(
                fields.number("timeLimit"),
                fields.whole("memoryLimit", 4096),
                fields.whole("threads", 1),
                fields.number("stopAfter", Double.POSITIVE_INFINITY));
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("timeLimit", seconds)
                .put("memoryLimit", memoryMb)
                .put("threads", threads);
        return Double.isFinite(stopAfter) ? json.put("stopAfter", stopAfter) : json;
    }

    @Override
    public String toString() {
        return Numbers.plain(seconds) + " s, " + memoryMb + " MB, " + threads + (threads == 1 ? " thread" : " threads")
                + (Double.isFinite(stopAfter) ? ", stop after " + Numbers.plain(stopAfter) + " s" : "");
    }
}
