package org.cutlab.related.internal.common;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.cutlab.io.internal.Fields;

/** Finds what a plan names in its instance. */
public final class Ids {
    private final String key;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The key is the field of a plan's entries that holds one of these ids. */
    public Ids(String key, Stream<String> ids) {
        this.key = key;
        ids.forEachOrdered(id -> numbers.put(id, numbers.size()));
    }

    /** The position of the entry's id. An unknown one is noted as a fault. */
    public int of(Fields entry) {
        String id = entry.text(key);
        if (entry.has(key) && !numbers.containsKey(id)) {
            entry.fault("the instance has no " + key + " '" + id + "'");
        }
        return numbers.getOrDefault(id, 0);
    }
}
