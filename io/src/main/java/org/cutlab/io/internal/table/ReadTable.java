package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A table once its rows are objects, for the checks that need all tables.
 *
 * @param objects by the number of their row
 * @param others the columns that are not read; one that is read after all is taken out
 */
record ReadTable(Tables.Table table, RawTable raw, Map<Integer, ObjectNode> objects, List<OtherColumn> others) {
    String name() {
        return table.name();
    }

    String place() {
        return raw.sheet().place();
    }

    /** Whether it may have such a column. */
    boolean takes(String key) {
        return table.columns().stream().anyMatch(column -> column.key().equals(key));
    }

    /** The different values of a column. */
    Set<String> texts(String key) {
        return objects.values().stream()
                .map(object -> object.path(key))
                .filter(value -> value.isTextual() || value.isNumber())
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
    }
}
