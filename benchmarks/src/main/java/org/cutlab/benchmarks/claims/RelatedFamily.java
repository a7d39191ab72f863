package org.cutlab.benchmarks.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.cutlab.io.internal.Json;

/** Small trials of the related problems, for all of their solvers. The units range as far as their files allow. */
enum RelatedFamily implements Family {
    WOODBOARD {
        @Override
        Twin fill(ObjectNode json, Dice dice) {
            json.put("kerf", dice.among(0, 0, 0.5, 1))
                    .put("trim", dice.among(0, 0, 0.25, 1))
                    .put("stages", dice.between(2, 3))
                    .put("firstCut", dice.among(List.of("any", "horizontal", "vertical")))
                    .put("precut", dice.oneIn(3));
            if (dice.oneIn(3)) {
                json.put("maxOpenStacks", dice.between(1, 3));
            }
            for (int i = dice.between(1, 6); i > 0; i--) {
                json.withArrayProperty("parts")
                        .addObject()
                        .put("id", "p" + i)
                        .put("length", dice.between(2, 20) / 2.0)
                        .put("height", dice.between(1, 8))
                        .put("demand", dice.between(0, 7))
                        .put("rotate", dice.oneIn(2))
                        .put("extra", dice.oneIn(4) ? 2 : 0);
            }
            for (int j = dice.between(1, 3); j > 0; j--) {
                json.withArrayProperty("boards")
                        .addObject()
                        .put("id", "b" + j)
                        .put("length", dice.between(j == 1 ? 12 : 1, 25))
                        .put("height", dice.between(j == 1 ? 10 : 1, 20))
                        .put("count", dice.oneIn(2) ? 1000 : dice.between(0, 4));
            }
            if (dice.oneIn(2)) {
                for (JsonNode board : json.path("boards")) {
                    ((ObjectNode) board)
                            .put("price", dice.oneIn(4) ? null : Double.valueOf(dice.among(0, 2.5, 40, 100, 350)));
                    ((ObjectNode) board)
                            .put(
                                    "material",
                                    board.path("id").asText().equals("b1")
                                            ? ""
                                            : dice.among(List.of("", "oak", "pine")));
                }
                json.path("parts")
                        .forEach(part -> ((ObjectNode) part).put("material", dice.among(List.of("", "oak", "pine"))));
            }
            BigDecimal unit = dice.powerOfTen(-3, 4);
            return new Twin(
                    Map.of("kerf", unit, "trim", unit, "length", unit, "height", unit, "price", unit.pow(2)),
                    dice.oneIn(2) ? List.of("parts", "boards") : List.of(),
                    dice.oneIn(2) ? "boards" : "",
                    unit.pow(2).doubleValue());
        }
    },

    PRECAST {
        @Override
        public OptionalDouble optimum(Object instance) {
            return PrecastBruteForce.optimum((org.cutlab.precast.Instance) instance);
        }

        @Override
        Twin fill(ObjectNode json, Dice dice) {
            int length = dice.between(3, 9);
            int width = dice.between(3, 9);
            int open = dice.between(1, 3);
            json.put("length", length)
                    .put("width", width)
                    .put("maxOpenStacks", open)
                    .put("window", open + dice.between(0, 1));
            for (int s = dice.between(1, 5); s > 0; s--) {
                ArrayNode parts = json.withArrayProperty("stacks")
                        .addObject()
                        .put("id", "s" + s)
                        .putArray("parts");
                for (int p = dice.between(1, 3); p > 0; p--) {
                    parts.addObject()
                            .put("length", dice.between(1, length))
                            .put("width", dice.between(1, width))
                            .put("quality", dice.oneIn(4) ? "B" : "A")
                            .put("leftEdge", dice.oneIn(5));
                }
            }
            BigDecimal unit = dice.oneIn(3) ? BigDecimal.valueOf(254) : dice.powerOfTen(1, 5);
            return new Twin(Map.of("length", unit, "width", unit), List.of(), "", 1);
        }
    },

    GLULAM {
        @Override
        public OptionalDouble optimum(Object instance) {
            return OptionalDouble.of(GlulamBruteForce.optimum((org.cutlab.glulam.Instance) instance));
        }

        /** The filling is a whole number, and must itself meet the bound. */
        @Override
        public double allowance(Object instance, double objective) {
            return 0;
        }

        @Override
        Twin fill(ObjectNode json, Dice dice) {
            if (dice.oneIn(3)) {
                return RelatedFamily.fillWithLongPieces(json, dice);
            }
            json.putObject("press")
                    .put("minLength", dice.between(0, 6))
                    .put("maxLength", dice.between(8, 10))
                    .put("minHeight", dice.between(0, 5))
                    .put("maxHeight", dice.between(5, 10));
            for (int o = dice.between(1, 4); o > 0; o--) {
                ArrayNode pieces = json.withArrayProperty("orders")
                        .addObject()
                        .put("id", "o" + o)
                        .put("customer", "c" + dice.between(1, 3))
                        .put("height", dice.between(1, 4))
                        .put("depth", dice.oneIn(2) ? null : Integer.valueOf(dice.between(1, 2)))
                        .putArray("pieces");
                for (int p = dice.between(1, 3); p > 0; p--) {
                    pieces.add(dice.between(1, 8));
                }
            }
            BigDecimal length = dice.powerOfTen(0, 5);
            BigDecimal height = dice.powerOfTen(0, 5);
            return new Twin(
                    Map.of(
                            "minLength",
                            length,
                            "maxLength",
                            length,
                            "pieces",
                            length,
                            "minHeight",
                            height,
                            "maxHeight",
                            height,
                            "height",
                            height),
                    dice.oneIn(2) ? List.of("orders") : List.of(),
                    "",
                    length.multiply(height).doubleValue());
        }
    };

    /** Three such glulam pieces make a layer of nearly the greatest size that a file may give. */
    private static final int LONG_PIECE = 330_000;

    /** Limits so low that small trials reach the relaxations that large instances need. */
    private static final Map<String, String> CRAMPED =
            Map.of("precast-dp", "precast-dp:width=", "glulam-dp", "glulam-dp:subsets=");

    /** Adds an instance's fields, and returns a twin for it. */
    abstract Twin fill(ObjectNode json, Dice dice);

    /** Six nearly equal pieces for a press of two layers, and an order that needs no filling. A split that just misses the even one fills under a millionth of the beams. */
    private static Twin fillWithLongPieces(ObjectNode json, Dice dice) {
        json.putObject("press")
                .put("minLength", 0)
                .put("maxLength", 3 * LONG_PIECE + 100)
                .put("minHeight", 2)
                .put("maxHeight", 2);
        ArrayNode pieces = json.withArrayProperty("orders")
                .addObject()
                .put("id", "o")
                .put("customer", "c")
                .put("height", 1)
                .putArray("pieces");
        for (int p = 0; p < 6; p++) {
            pieces.add(LONG_PIECE + dice.between(0, 12));
        }
        ArrayNode ballast = json.withArrayProperty("orders")
                .addObject()
                .put("id", "full")
                .put("customer", "d")
                .put("height", 2)
                .putArray("pieces");
        for (int p = 0; p < 3; p++) {
            ballast.add(3 * LONG_PIECE);
        }
        BigDecimal height = dice.powerOfTen(0, 5);
        return new Twin(
                Map.of("minHeight", height, "maxHeight", height, "height", height),
                List.of(),
                "",
                height.doubleValue());
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Trial draw(Random random) {
        Dice dice = new Dice(random);
        ObjectNode json = Json.object().put("format", 1).put("problem", label()).put("name", "trial");
        Twin twin = fill(json, dice);
        List<Trial.Entrant> entrants = Judge.REGISTRY.solvers(Judge.REGISTRY.problem(label())).stream()
                .flatMap(solver -> Stream.concat(
                        Stream.of(dice.spec(solver)),
                        Stream.ofNullable(CRAMPED.get(solver.name())).map(spec -> spec + dice.between(2, 6))))
                .map(spec -> new Trial.Entrant(spec, 0.15, 1))
                .toList();
        return new Trial(this, json, "standard", twin, entrants, Double.POSITIVE_INFINITY);
    }
}
