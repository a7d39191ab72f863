package org.cutlab.benchmarks.claims;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.InputException;

/** Makes a failing trial smaller, for as long as it still fails: fewer solvers, entries and fields. */
final class Shrinker {
    private static final int MOST_TRIES = 150;

    private final Predicate<Trial> fails;
    private int tries;

    private Shrinker(Predicate<Trial> fails) {
        this.fails = fails;
    }

    static Trial shrink(Trial failing, Predicate<Trial> fails) {
        Shrinker shrinker = new Shrinker(fails);
        Trial smallest = failing;
        for (Optional<Trial> next = shrinker.smaller(failing); next.isPresent(); next = shrinker.smaller(smallest)) {
            smallest = next.get();
        }
        return smallest;
    }

    private Optional<Trial> smaller(Trial trial) {
        Stream<Trial> fewerSolvers = trial.entrants().stream()
                .map(dropped -> trial.with(trial.entrants().stream()
                        .filter(entrant -> !entrant.equals(dropped))
                        .toList()));
        Stream<Trial> lessData = parts(trial.instance(), JsonPointer.empty()).stream()
                .sorted(Comparator.comparingInt(
                        part -> -trial.instance().at(part).toString().length()))
                .map(part -> trial.with(without(trial.instance(), part)));
        return Stream.concat(fewerSolvers, lessData).filter(this::stillFails).findFirst();
    }

    private boolean stillFails(Trial trial) {
        try {
            boolean failed = tries < MOST_TRIES && fails.test(trial);
            tries++;
            return failed;
        } catch (InputException e) {
            // The instance cannot do without what was taken from it.
            return false;
        }
    }

    /** Every field and entry, but for those that say what the file is. */
    private static List<JsonPointer> parts(JsonNode node, JsonPointer at) {
        List<JsonPointer> children = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(at::appendIndex).toList()
                : node.properties().stream()
                        .map(Map.Entry::getKey)
                        .filter(key -> !List.of("format", "problem", "name").contains(key))
                        .map(at::appendProperty)
                        .toList();
        List<JsonPointer> all = new ArrayList<>(children);
        children.forEach(child -> all.addAll(parts(node.at(child.last()), child)));
        return all;
    }

    private static ObjectNode without(ObjectNode instance, JsonPointer part) {
        ObjectNode copy = instance.deepCopy();
        if (copy.at(part.head()) instanceof ArrayNode list) {
            list.remove(part.last().getMatchingIndex());
        } else {
            ((ObjectNode) copy.at(part.head())).remove(part.last().getMatchingProperty());
        }
        return copy;
    }
}
