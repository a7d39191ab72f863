package org.cutlab.engines.internal.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cutlab.core.Budget;
import org.cutlab.io.internal.Json;

/**
 * One of the solvers that the user's MiniZinc has.
 *
 * @param flags those of MiniZinc's standard flags that it takes
 */
record Installed(String id, String version, List<String> tags, List<String> flags) {

    /** Gurobi and CPLEX refuse seeds that are much larger. */
    private static final long SEEDS = 2_000_000_000;

    /** Reads what {@code minizinc --solvers-json} prints. */
    static List<Installed> parse(String json) {
        return Json.parse("{\"solvers\": " + json + "}", "MiniZinc's list of solvers")
                .path("solvers")
                .valueStream()
                .filter(solver -> !solver.path("isGUIApplication").asBoolean())
                .map(solver -> new Installed(
                        solver.path("id").asText(),
                        solver.path("version").asText(),
                        texts(solver.path("tags")),
                        texts(solver.path("stdFlags"))))
                .toList();
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    /** By its id, the id's last part, or a tag that no other has. {@code @} and a version may follow. */
    static Optional<Installed> find(List<Installed> all, String wanted) {
        String[] parts = wanted.toLowerCase(Locale.ROOT).split("@", 2);
        List<Installed> ofVersion = all.stream()
                .filter(solver -> parts.length == 1 || solver.version.equalsIgnoreCase(parts[1]))
                .toList();
        List<Installed> tagged = ofVersion.stream()
                .filter(solver -> solver.tags.contains(parts[0]))
                .toList();
        return ofVersion.stream()
                .filter(solver ->
                        solver.id.equalsIgnoreCase(parts[0]) || solver.shortId().equalsIgnoreCase(parts[0]))
                .findFirst()
                .or(() -> tagged.size() == 1 ? Optional.of(tagged.get(0)) : Optional.empty());
    }

    /** MiniZinc takes a seed for any solver and passes it to those that have one, as Gurobi and CPLEX do without listing the flag. */
    List<String> searchFlags(double seconds, Budget budget) {
        List<String> all = new ArrayList<>(List.of("-i", "-s"));
        all.addAll(List.of("--time-limit", Long.toString(1 + (long) (1000 * seconds))));
        all.addAll(List.of("-r", Long.toString(Math.floorMod(budget.seed(), SEEDS))));
        if (flags.contains("-p")) {
            all.addAll(List.of("-p", Integer.toString(budget.threads())));
        }
        return all;
    }

    String shortId() {
        return id.substring(id.lastIndexOf('.') + 1);
    }
}
