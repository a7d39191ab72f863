package org.cutlab.experiments.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;

/**
 * The runs that a folder reports on: every combination of these instances, variants, solvers and seeds. Records of an
 * earlier version of the experiment stay in the folder, but count only while the manifest names them.
 *
 * @param source the experiment file's text
 */
public record Manifest(
        String name,
        String source,
        List<InstanceRef> instances,
        List<String> variants,
        List<SolverRef> solvers,
        List<Integer> seeds,
        Limits limits) {
    /** The version of the folder's layout and of every file in it. */
    public static final int FORMAT = 1;

    private static final String KIND = "cutlab-experiment";

    /** Solvers vary fastest and seeds slowest, so that an unfinished experiment is a fair one. */
    public List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        for (int seed : seeds) {
            for (InstanceRef instance : instances) {
                for (String variant : variants) {
                    solvers.forEach(solver -> tasks.add(new Task(instance, variant, solver, seed, limits)));
                }
            }
        }
        return tasks;
    }

    public static Manifest read(JsonNode json, String place) {
        if (!json.path("kind").asText().equals(KIND)) {
            throw new InputException(place + ": not the manifest of a CutLab experiment");
        }
        Faults faults = new Faults();
        Fields fields = new Fields(json, place, faults);
        fields.requireFormat(FORMAT);
        Manifest manifest = new Manifest(
                fields.text("name"),
                fields.text("source"),
                fields.objects("instances").stream().map(InstanceRef::read).toList(),
                json.path("variants").valueStream().map(JsonNode::asText).toList(),
                fields.objects("solvers").stream().map(SolverRef::read).toList(),
                json.path("seeds").valueStream().map(JsonNode::asInt).toList(),
                Limits.read(fields.object("limits")));
        faults.throwIfAny();
        return manifest;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("kind", KIND).put("format", FORMAT).put("name", name);
        json.putArray("instances")
                .addAll(instances.stream().map(InstanceRef::toJson).toList());
        variants.forEach(json.putArray("variants")::add);
        json.putArray("solvers").addAll(solvers.stream().map(SolverRef::toJson).toList());
        seeds.forEach(json.putArray("seeds")::add);
        json.set("limits", limits.toJson());
        return json.put("source", source);
    }
}
