package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Svg;

/** Gives each row an id of its own, where labels are empty or repeated. */
final class Labels {
    private static final String KEY = "id";

    private Labels() {}

    /** The second {@code Side} becomes {@code Side-2}, and a row without a label is named after its place, as {@code parts-4}. */
    static void makeDistinct(ReadTable table, ReadOptions options) {
        Set<String> taken = new HashSet<>(table.texts(KEY));
        Map<String, Integer> uses = new HashMap<>();
        List<String> changes = new ArrayList<>();
        int position = 0;
        for (Map.Entry<Integer, ObjectNode> row : table.objects().entrySet()) {
            ObjectNode object = row.getValue();
            position++;
            JsonNode label = object.path(KEY);
            String stem = label.isMissingNode() ? table.name() + "-" + position : label.asText();
            if (label.isPojo() || (label.isTextual() && uses.putIfAbsent(stem, 1) == null)) {
                continue;
            }
            String id = stem;
            while (!taken.add(id)) {
                id = stem + "-" + uses.merge(stem, 2, (last, first) -> last + 1);
            }
            object.put(KEY, id);
            changes.add("row " + row.getKey() + " is '" + Svg.shorten(id, 40) + "'");
        }
        if (!changes.isEmpty()) {
            options.warn(
                    table.place() + ": ids are empty or repeated, and each row counts, so " + RawTable.some(changes));
        }
    }
}
