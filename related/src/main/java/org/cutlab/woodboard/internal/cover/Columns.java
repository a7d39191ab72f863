package org.cutlab.woodboard.internal.cover;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.cutlab.woodboard.Pattern;

/** The distinct patterns seen so far, of which the latest are kept. */
final class Columns {
    /** A pattern on one board, with its counts in arrays, since pricing the store is the inner loop. */
    static final class Column {
        final Pattern pattern;
        final int[] parts;
        final int[] counts;

        Column(Pattern pattern) {
            SortedMap<Integer, Integer> cut = pattern.counts();
            this.pattern = pattern.times(1);
            this.parts = cut.keySet().stream().mapToInt(part -> part).toArray();
            this.counts = cut.values().stream().mapToInt(count -> count).toArray();
        }
    }

    private static final int MOST = 20_000;

    private final Map<List<Object>, Column> columns = new LinkedHashMap<>();

    /** Adds a pattern, or marks it as the latest. */
    void add(Pattern pattern) {
        List<Object> key = pattern.content();
        Column known = columns.remove(key);
        columns.put(key, known == null ? new Column(pattern) : known);
        if (columns.size() > MOST) {
            columns.remove(columns.keySet().iterator().next());
        }
    }

    Collection<Column> all() {
        return columns.values();
    }
}
