package org.cutlab.core.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutlab.core.InputException;

/**
 * The fields of one JSON object, read by type. A field that is missing or of the wrong type is noted in {@link Faults}
 * and read as a placeholder, so that reading goes on to the file's other errors.
 */
public final class Fields {
    private final JsonNode node;
    private final String place;
    private final Faults faults;

    public Fields(JsonNode node, String place, Faults faults) {
        this.node = node;
        this.place = place;
        this.faults = faults;
        if (!node.isObject() && !node.isMissingNode()) {
            fault("expected an object in braces");
        }
    }

    public void fault(String cause) {
        faults.add(place, cause);
    }

    /** Notes every key that is not among these. */
    public Fields allowing(String... keys) {
        List<String> known = List.of(keys);
        keys().stream().filter(key -> !known.contains(key)).forEach(key -> fault(Spelling.unknown("key", key, known)));
        return this;
    }

    /** Refuses a file of another format version before anything else is read from it. */
    public void requireFormat(int supported) {
        if (has("format")
                && !(node.path("format").isNumber() && node.path("format").doubleValue() == supported)) {
            throw new InputException(
                    place + ": format " + shown("format") + " is not known; this CutLab reads format " + supported);
        }
    }

    public List<String> keys() {
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    public boolean has(String key) {
        return node.hasNonNull(key);
    }

    public double number(String key) {
        JsonNode value = node.path(key);
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            return value.doubleValue();
        }
        expected(key, "a number");
        return Double.NaN;
    }

    public double number(String key, double fallback) {
        return has(key) ? number(key) : fallback;
    }

    public int whole(String key) {
        JsonNode value = node.path(key);
        if (value.canConvertToExactIntegral() && value.canConvertToInt()) {
            return value.intValue();
        }
        expected(key, "a whole number up to " + Integer.MAX_VALUE);
        return 1;
    }

    public int whole(String key, int fallback) {
        return has(key) ? whole(key) : fallback;
    }

    /** Text, or a number read as text. */
    public String text(String key) {
        JsonNode value = node.path(key);
        if (value.isTextual() || value.isNumber()) {
            return value.asText();
        }
        expected(key, "text");
        return "?";
    }

    public String text(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }

    /** A nested object; one without fields if the key is absent. */
    public Fields object(String key) {
        return new Fields(has(key) ? node.path(key) : Json.object(), place + ", " + key, faults);
    }

    /** The objects of a list. Messages name each by its position from 1, and by its id if it has one. */
    public List<Fields> objects(String key) {
        if (!node.path(key).isArray()) {
            expected(key, "a list in brackets");
            return List.of();
        }
        List<Fields> entries = new ArrayList<>();
        for (JsonNode entry : node.path(key)) {
            String id = entry.path("id").isValueNode() ? " (" + entry.path("id").asText() + ")" : "";
            entries.add(new Fields(entry, place + ", " + key + " entry " + (entries.size() + 1) + id, faults));
        }
        return entries;
    }

    private void expected(String key, String kind) {
        if (node.isObject()) {
            fault(has(key) ? key + " must be " + kind + ", not " + shown(key) : key + " is missing");
        }
    }

    private String shown(String key) {
        String text = node.path(key).toString();
        return text.length() > 40 ? text.substring(0, 40) + "..." : text;
    }
}
