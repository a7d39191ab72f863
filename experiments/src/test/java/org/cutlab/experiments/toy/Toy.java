package org.cutlab.experiments.toy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.experiments.toy.Toy.Puzzle;
import org.cutlab.io.internal.Json;

/**
 * A problem for testing the harness. A plan is its own cost, and is valid from the instance's optimum up. The objective is
 * the cost less 100, and a cost of 10 is the simple bound.
 */
public final class Toy implements Problem<Puzzle, Double> {
    public static final double OFFSET = 100;

    /** A plan of this cost is valid, as one is that overdelivers within an allowance. Without that it would cost 70. */
    public static final double LEANING = 13.25;

    /** {@code mailbox} is a folder through which a test and a solver signal to each other. */
    public record Puzzle(String name, int size, double optimum, String mailbox, String variant) {}

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public List<String> variants() {
        return List.of("odd", "plain");
    }

    @Override
    public String defaultSolver() {
        return "actor";
    }

    @Override
    public boolean readsUnlabelled(Path file) {
        return false;
    }

    @Override
    public Puzzle read(Path file, ReadOptions options) {
        JsonNode json = Json.read(file);
        return new Puzzle(
                json.path("name").asText(),
                json.path("size").asInt(),
                json.path("optimum").asDouble(),
                json.path("mailbox").asText(),
                "plain");
    }

    @Override
    public ObjectNode toJson(Puzzle puzzle) {
        return Json.object()
                .put("problem", "toy")
                .put("name", puzzle.name())
                .put("size", puzzle.size())
                .put("optimum", puzzle.optimum())
                .put("mailbox", puzzle.mailbox());
    }

    @Override
    public Puzzle withVariant(Puzzle puzzle, String variant) {
        return new Puzzle(puzzle.name(), puzzle.size(), puzzle.optimum(), puzzle.mailbox(), variant);
    }

    @Override
    public String variantOf(Puzzle puzzle) {
        return puzzle.variant();
    }

    @Override
    public String nameOf(Puzzle puzzle) {
        return puzzle.name();
    }

    @Override
    public int sizeOf(Puzzle puzzle) {
        return puzzle.size();
    }

    @Override
    public Verdict check(Puzzle puzzle, Double cost) {
        if (cost == LEANING) {
            return new Verdict(cost - OFFSET, List.of(), Map.of(Tolerances.UNEARNED, 70 - cost));
        }
        return new Verdict(
                cost - OFFSET, cost >= puzzle.optimum() ? List.of() : List.of("too good to be true"), Map.of());
    }

    @Override
    public double costOffset(Puzzle puzzle) {
        return OFFSET;
    }

    @Override
    public double simpleBound(Puzzle puzzle) {
        return Math.min(10, puzzle.optimum()) - OFFSET;
    }

    @Override
    public ObjectNode planToJson(Puzzle puzzle, Double cost) {
        return Json.object().put("plan", cost);
    }

    @Override
    public Optional<Double> planFromJson(Puzzle puzzle, JsonNode result, String source) {
        return Optional.of(result.path("plan")).filter(JsonNode::isNumber).map(JsonNode::asDouble);
    }

    @Override
    public Optional<String> draw(Puzzle puzzle, Double cost) {
        return Optional.of("<svg xmlns=\"http://www.w3.org/2000/svg\"><text y=\"20\">cost " + cost + "</text></svg>");
    }

    @Override
    public Generator<Puzzle> generator() {
        throw new InputException("toys are not generated");
    }
}
