package org.cutlab.experiments.internal.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cutlab.core.ResultFile;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;

/** A folder with a result file for each instance and variant, which holds the best plan and the best bound known. */
public record BestKnown(Optional<Path> folder) {
    public static BestKnown shipped() {
        return new BestKnown(Home.resolve("results/best-known"));
    }

    /** Where the result is or would be. The hash keeps apart instances of one name. */
    public Optional<Path> file(InstanceRef instance, String variant) {
        String name = (instance.name() + "-" + variant).replaceAll("[^\\w-]", "_");
        return folder.map(root -> root.resolve(name.substring(Math.max(0, name.length() - 100)) + "-"
                + instance.hash().substring(0, 8) + ".json"));
    }

    /**
     * The stored result, if it is for exactly this instance.
     *
     * @throws InputException if its file is damaged
     */
    public Optional<ObjectNode> find(InstanceRef instance, String variant) {
        return file(instance, variant)
                .filter(Files::isRegularFile)
                .map(file -> {
                    ObjectNode json = Json.read(file);
                    new Fields(json, file.toString(), new Faults()).requireFormat(ResultFile.FORMAT);
                    return json;
                })
                .filter(json -> json.path("hash").asText().equals(instance.hash())
                        && json.path("variant").asText().equals(variant));
    }
}
