package org.cutlab.benchmarks.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cutlab.io.internal.Json;

/**
 * A change to an instance that multiplies every objective by one factor.
 *
 * @param factors by the name of a field, wherever it stands
 * @param shuffled the lists whose order is changed
 * @param split the list in which an entry with a count becomes two entries; empty for none
 */
record Twin(Map<String, BigDecimal> factors, List<String> shuffled, String split, double objectiveFactor) {
    /** Whether only the units differ, by powers of ten. */
    boolean onlyRescales() {
        return keepsTheGrid() && shuffled.isEmpty() && split.isEmpty();
    }

    boolean keepsTheGrid() {
        return factors.values().stream()
                .allMatch(factor -> factor.stripTrailingZeros().unscaledValue().equals(BigInteger.ONE));
    }

    ObjectNode of(ObjectNode instance) {
        ObjectNode twin = (ObjectNode) scaled(instance, BigDecimal.ONE);
        if (!split.isEmpty()) {
            splitCounts(twin.withArrayProperty(split));
        }
        for (String list : shuffled) {
            List<JsonNode> entries =
                    new ArrayList<>(twin.path(list).valueStream().toList());
            Collections.shuffle(entries, new Random(entries.size()));
            twin.putArray(list).addAll(entries);
        }
        return twin;
    }

    private JsonNode scaled(JsonNode node, BigDecimal factor) {
        if (node.isObject()) {
            ObjectNode copy = Json.object();
            node.properties()
                    .forEach(field -> copy.set(
                            field.getKey(),
                            scaled(field.getValue(), factors.getOrDefault(field.getKey(), BigDecimal.ONE))));
            return copy;
        }
        if (node.isArray()) {
            return Json.object()
                    .arrayNode()
                    .addAll(node.valueStream()
                            .map(entry -> scaled(entry, factor))
                            .toList());
        }
        return node.isNumber() ? DecimalNode.valueOf(node.decimalValue().multiply(factor)) : node;
    }

    private static void splitCounts(ArrayNode list) {
        for (JsonNode entry : list.valueStream().toList()) {
            int count = entry.path("count").asInt();
            if (count > 1) {
                ObjectNode rest = entry.deepCopy();
                ((ObjectNode) entry).put("count", count / 2);
                list.add(rest.put("id", entry.path("id").asText() + "b").put("count", count - count / 2));
            }
        }
    }
}
