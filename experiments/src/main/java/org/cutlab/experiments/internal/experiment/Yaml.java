package org.cutlab.experiments.internal.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Map;
import org.cutlab.core.InputException;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads a YAML mapping as a JSON tree. */
final class Yaml {
    private Yaml() {}

    static JsonNode parse(String text, String source) {
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new CoreSchema())
                .setAllowDuplicateKeys(false)
                .setMaxAliasesForCollections(0)
                .build();
        try {
            if (new Load(settings).loadFromString(text) instanceof Map<?, ?> mapping) {
                return new JsonMapper().valueToTree(mapping);
            }
            throw new InputException(source + ": expected lines of the form 'key: value'");
        } catch (MarkedYamlEngineException e) {
            String place = e.getProblemMark()
                    .map(mark -> ", line " + (mark.getLine() + 1) + ", column " + (mark.getColumn() + 1))
                    .orElse("");
            String hint =
                    String.valueOf(e.getMessage()).contains("alias") ? "; put text that begins with * in quotes" : "";
            throw new InputException(source + place + ": not valid YAML: " + e.getProblem() + hint, e);
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new InputException(
                    source + ": not valid YAML: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        } catch (StackOverflowError e) {
            throw new InputException(source + ": not valid YAML: nested too deeply", e);
        }
    }
}
