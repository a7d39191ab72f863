package org.cutlab.experiments.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.cutlab.core.InputException;
import org.cutlab.core.Status;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;

/** A finished run: a result file, with the trace, the measurements taken from outside, and where it ran. */
public record RunRecord(ObjectNode json, Status status) {
    /**
     * Reads a record.
     *
     * @throws InputException if the file is damaged, or is the record of another run
     */
    static RunRecord read(Path file, String id) {
        ObjectNode json = Json.read(file);
        new Fields(json, file.toString(), new Faults()).requireFormat(Manifest.FORMAT);
        Optional<Status> status = Status.ofLabel(json.path("status").asText());
        if (status.isEmpty() || !json.path("run").asText().equals(id)) {
            throw new InputException(file + ": not the record of run " + id);
        }
        return new RunRecord(json, status.get());
    }

    public int attempt() {
        return json.path("attempt").asInt(1);
    }

    /** NaN if the record has no such figure. */
    public double number(String key) {
        return number(json.path(key));
    }

    public static double number(JsonNode node) {
        return node.isNumber() ? node.doubleValue() : Double.NaN;
    }

    public String message() {
        return json.path("message").asText("");
    }
}
