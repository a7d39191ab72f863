package org.cutlab.engines.internal.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Spelling;

/**
 * One of the solvers that the user's MiniZinc has.
 *
 * @param flags those of MiniZinc's standard flags that it takes
 * @param extras the flags of its own
 */
record Installed(String id, String version, List<String> tags, List<String> flags, List<Flag> extras) {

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
                        texts(solver.path("stdFlags")),
                        solver.path("extraFlags")
                                .valueStream()
                                .map(flag -> new Flag(
                                        flag.path(0).asText(), flag.path(2).asText()))
                                .toList()))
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

    /** @throws InputException if it has no setting of some name, or does not take the value */
    List<String> arguments(Map<String, String> settings) {
        Map<String, Flag> known = new TreeMap<>();
        extras.forEach(flag -> known.put(flag.name(), flag));
        if (flags.contains("-f")) {
            known.put(Flag.FREE_SEARCH.name(), Flag.FREE_SEARCH);
        }
        List<String> arguments = new ArrayList<>();
        settings.forEach((name, value) -> {
            Flag flag = known.get(name);
            if (flag == null) {
                throw new InputException(Spelling.unknown(shortId() + " setting", name, known.keySet()));
            }
            arguments.addAll(flag.arguments(value));
        });
        return arguments;
    }

    String shortId() {
        return id.substring(id.lastIndexOf('.') + 1);
    }
}
