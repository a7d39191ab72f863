package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;

/** An instance's JSON as the files of a CSV folder, which {@link Tables} reads back. Its headers name its units. */
public final class FolderText {
    private FolderText() {}

    /**
     * Each file's text by its name.
     *
     * @throws InputException if the instance has lists inside lists
     */
    public static Map<String, String> of(ObjectNode instance) {
        Map<String, String> files = new LinkedHashMap<>();
        ArrayNode settings = instance.arrayNode();
        UnitNames units = UnitNames.read(new Fields(instance, UnitNames.KEY, new Faults()));
        for (Map.Entry<String, JsonNode> field : instance.properties()) {
            JsonNode value = field.getValue();
            if (value.isArray()) {
                value.forEach(row -> requireFlat(row, field.getKey()));
                files.put(field.getKey() + ".csv", CsvText.of(value, units::header));
            } else if (field.getKey().equals(UnitNames.KEY)) {
                if (!units.showLengthsIn().isEmpty()) {
                    settings.addObject().put("name", UnitNames.SHOW_LENGTHS_IN).put("value", units.showLengthsIn());
                }
            } else if (value.isObject()) {
                requireFlat(value, field.getKey());
                value.forEachEntry((key, inner) -> settings.addObject()
                        .put("name", field.getKey() + "." + key)
                        .set("value", inner));
            } else {
                settings.addObject().put("name", units.header(field.getKey())).set("value", value);
            }
        }
        files.put(Tables.SETTINGS + ".csv", CsvText.of(settings));
        return files;
    }

    private static void requireFlat(JsonNode object, String key) {
        if (!object.isObject() || object.valueStream().anyMatch(JsonNode::isContainerNode)) {
            throw new InputException("the instance's " + key + " do not fit a table; convert it to .json");
        }
    }
}
