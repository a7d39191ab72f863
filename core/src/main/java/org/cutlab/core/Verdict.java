package org.cutlab.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the checker says of a plan.
 *
 * @param faults the broken rules, one sentence each
 * @param parts named terms of the objective and other measures, in the order to show them
 */
public record Verdict(double objective, List<String> faults, Map<String, Double> parts) {
    public Verdict {
        faults = List.copyOf(faults);
        parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
    }

    public boolean valid() {
        return faults.isEmpty();
    }
}
