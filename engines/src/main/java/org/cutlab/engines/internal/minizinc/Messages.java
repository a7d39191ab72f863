package org.cutlab.engines.internal.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.core.Status;
import org.cutlab.core.internal.RunFailure;
import org.cutlab.io.internal.Json;

/** Reads what MiniZinc prints under {@code --json-stream}. */
final class Messages {
    /** It begins the line of a solution's output that is meant for CutLab. */
    static final String VALUES = "cutlab values: ";

    private static final String NODES = "nodes";
    private static final List<String> COUNTS = List.of(NODES, "failures", "restarts");

    private final Consumer<String> log;
    private final Consumer<JsonNode> receiver;
    private final Map<String, Double> statistics = new HashMap<>();
    private List<String> inputs = List.of();
    private String status = "";
    private boolean countedSinceSolution;

    Messages(Consumer<String> log, Consumer<JsonNode> receiver) {
        this.log = log;
        this.receiver = receiver;
    }

    /** @throws RunFailure if the line tells of an error */
    void read(String line) {
        JsonNode message = parse(line);
        switch (message.path("type").asText()) {
            case "solution" -> solution(message.path("output"));
            case "status" -> status = message.path("status").asText();
            case "interface" ->
                inputs = message.path("input")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .toList();
            case "statistics" -> {
                figures(message.path("statistics"));
                log.accept(message.path("statistics").toString());
            }
            case "error" ->
                throw new RunFailure(
                        Status.ERROR,
                        "MiniZinc: " + place(message) + message.path("message").asText());
            case "warning" ->
                log.accept(
                        "warning: " + place(message) + message.path("message").asText());
            default -> {
                if (!line.isBlank()) {
                    log.accept(line);
                }
            }
        }
    }

    /** A solver may print its own log in between, and TERM may cut a line short. */
    private static JsonNode parse(String line) {
        try {
            return line.startsWith("{") ? Json.parse(line, "MiniZinc") : Json.object();
        } catch (InputException e) {
            return Json.object();
        }
    }

    /** Counts only grow. A block with fewer nodes than before is one that MiniZinc adds after the solver's own. */
    private void figures(JsonNode block) {
        countedSinceSolution |= block.path(NODES).isNumber();
        if (block.path(NODES).asDouble(Double.POSITIVE_INFINITY) >= statistics.getOrDefault(NODES, 0.0)) {
            block.propertyStream()
                    .filter(figure -> figure.getValue().isNumber())
                    .forEach(figure -> statistics.merge(
                            figure.getKey(),
                            figure.getValue().doubleValue(),
                            (earlier, later) -> COUNTS.contains(figure.getKey()) ? Math.max(earlier, later) : later));
        }
    }

    private void solution(JsonNode output) {
        countedSinceSolution = false;
        output.path(output.has("default") ? "default" : "raw")
                .asText()
                .lines()
                .filter(line -> line.startsWith(VALUES))
                .forEach(line -> receiver.accept(
                        Json.parse("{\"values\": " + line.substring(VALUES.length()) + "}", "MiniZinc's solution")
                                .path("values")));
    }

    private static String place(JsonNode message) {
        JsonNode location = message.path("location");
        return location.has("filename")
                ? new File(location.path("filename").asText()).getName() + ", line "
                        + location.path("firstLine").asInt() + ": "
                : "";
    }

    List<String> inputs() {
        return inputs;
    }

    /** Empty if the search did not end. */
    String status() {
        return status;
    }

    /** The whole search's counts. There are none if it was stopped before it told them, or told only a zero. */
    Map<String, Double> counts() {
        boolean complete = status.equals("OPTIMAL_SOLUTION") || status.equals("UNSATISFIABLE");
        boolean told = countedSinceSolution && statistics.getOrDefault(NODES, 0.0) > 0;
        return COUNTS.stream()
                .filter(name -> (complete || told) && statistics.containsKey(name))
                .collect(Collectors.toMap(name -> name, statistics::get));
    }

    OptionalDouble statistic(String name) {
        Double value = statistics.get(name);
        return value == null || !Double.isFinite(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
