package org.cutlab.engines.internal;

import java.util.Map;
import java.util.TreeMap;

/** Which rule stated each of a backend's rows. */
public final class RuleRanges {
    private final TreeMap<Integer, String> byFirstRow = new TreeMap<>(Map.of(0, ""));
    private String last = "";

    /** The rows from this one on belong to the rule. */
    public void from(int row, String rule) {
        if (!rule.equals(last)) {
            byFirstRow.put(row, rule);
            last = rule;
        }
    }

    public String nameOf(int row) {
        return Names.ofRow(byFirstRow.floorEntry(row).getValue(), row);
    }
}
