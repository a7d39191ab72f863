package org.cutlab.woodboard.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;
import org.cutlab.io.internal.table.UnitNames;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Direction;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Part;
import org.cutlab.woodboard.Saw;
import org.cutlab.woodboard.Units;

/** An instance's fields, from JSON or from tables. */
public final class InstanceJson {
    static final int MOST_COPIES = 10_000_000;
    static final int MOST_BOARD_TYPES = 1000;
    private static final double HIGHEST_PRICE = 1e15;
    /** OpenCutList's list of instances has this column, and a row for each copy of a part. */
    private static final String SINGLE = "instance";

    public static final List<Tables.Table> TABLES = List.of(
            new Tables.Table(
                            "parts",
                            List.of(
                                    Column.text("id"),
                                    Column.size("length").orSpare("width"),
                                    Column.size("height").or("width"),
                                    Column.number("demand").requiredWithout(SINGLE),
                                    Column.text(SINGLE).added(),
                                    Column.flag("rotate").optional(),
                                    Column.number("extra").optional(),
                                    Column.text("material").added(),
                                    Column.of("thickness", Column.Kind.THICKNESS)
                                            .added()
                                            .orSpare("height")))
                    .withDistinctIds(),
            new Tables.Table(
                            "boards",
                            List.of(
                                    Column.text("id"),
                                    Column.size("length").orSpare("width"),
                                    Column.size("height").or("width"),
                                    Column.number("count").optional(),
                                    Column.number("price").added(),
                                    Column.text("material").added(),
                                    Column.of("thickness", Column.Kind.THICKNESS)
                                            .added()
                                            .orSpare("height")))
                    .withDistinctIds()
                    .refusing(Column.size("kerf"), Column.size("trim")));

    public static final List<Column> SETTINGS = List.of(
            Column.size("kerf"),
            Column.size("trim"),
            Column.number("stages"),
            Column.text("firstCut"),
            Column.flag("precut"),
            Column.number("maxOpenStacks"));

    private InstanceJson() {}

    public static Instance read(Fields root, Faults faults, String name, boolean fromTables) {
        root.allowing(
                "format",
                "problem",
                "name",
                "kerf",
                "trim",
                "stages",
                "firstCut",
                "precut",
                "maxOpenStacks",
                "parts",
                "boards",
                UnitNames.KEY);
        Saw saw = new Saw(
                root.has("kerf") ? size(root, "kerf", true) : 0,
                root.has("trim") ? size(root, "trim", true) : 0,
                root.has("stages") ? root.whole("stages", 2, 3) : 2,
                firstCuts(root),
                root.flag("precut", false),
                limit(root, "maxOpenStacks", 1));
        List<Fields> partRows = root.objects("parts");
        List<Fields> boardRows = root.objects("boards");
        Fields.requireDistinct(partRows, "id");
        Fields.requireDistinct(boardRows, "id");
        List<Part> parts = partRows.stream()
                .map(row -> new Part(
                        (fromTables
                                        ? row
                                        : row.allowing(
                                                "id",
                                                "length",
                                                "height",
                                                "demand",
                                                "rotate",
                                                "extra",
                                                "material",
                                                "thickness"))
                                .text("id"),
                        size(row, "length", false),
                        size(row, "height", false),
                        row.has(SINGLE) && !row.has("demand") ? 1 : row.whole("demand", 0, MOST_COPIES),
                        row.flag("rotate", false),
                        row.has("extra") ? row.whole("extra", 0, MOST_COPIES) : 0,
                        row.text("material", ""),
                        thickness(row)))
                .toList();
        List<Board> boards = boardRows.stream()
                .map(row -> new Board(
                        row.allowing("id", "length", "height", "count", "price", "material", "thickness")
                                .text("id"),
                        size(row, "length", false),
                        size(row, "height", false),
                        limit(row, "count", 0),
                        price(row, row.optional("price")),
                        row.text("material", ""),
                        thickness(row)))
                .toList();
        return checked(new Instance(name, saw, parts, boards, UnitNames.read(root)), root, partRows, faults);
    }

    /** Throws the faults so far, and then those of the instance as a whole. */
    static Instance checked(Instance instance, Fields root, List<Fields> partRows, Faults faults) {
        faults.throwIfAny();
        if (instance.parts().isEmpty() || instance.boards().isEmpty()) {
            root.fault("an instance needs at least one part and one board");
        } else if (instance.boards().size() > MOST_BOARD_TYPES
                || instance.parts().stream().mapToLong(Part::demand).sum() > MOST_COPIES) {
            root.fault("past the limit of " + MOST_BOARD_TYPES + " board types or " + MOST_COPIES + " parts");
        }
        faults.throwIfAny();
        for (int i = 0; i < partRows.size(); i++) {
            misfit(instance, instance.part(i)).ifPresent(partRows.get(i)::fault);
        }
        faults.throwIfAny();
        return instance;
    }

    private static Optional<String> misfit(Instance instance, Part part) {
        long trim = instance.saw().trim();
        if (part.demand() == 0 || instance.boards().stream().anyMatch(board -> part.fits(board, trim))) {
            return Optional.empty();
        }
        String cause = "part " + part.id() + " (" + Units.text(part.length(), part.height()) + ") fits no board";
        if (instance.boards().stream()
                .anyMatch(board ->
                        new Part(part.id(), part.length(), part.height(), 1, part.rotate(), 0).fits(board, trim))) {
            return Optional.of(cause + " of its material and thickness");
        }
        if (instance.boards().stream().anyMatch(board -> part.fits(board, 0))) {
            return Optional.of(cause + " once the trim of " + Numbers.plain(Units.size(trim)) + " is off each side");
        }
        Part turning = new Part(part.id(), part.length(), part.height(), 1, true, 0);
        return Optional.of(cause
                + (instance.boards().stream().anyMatch(board -> turning.fits(board, trim))
                        ? " unless it may rotate"
                        : ""));
    }

    private static long size(Fields fields, String key, boolean mayBeZero) {
        return size(fields, key, fields.number(key), mayBeZero);
    }

    static long size(Fields fields, String key, double size, boolean mayBeZero) {
        if (size < 0 || (size == 0 && !mayBeZero) || size > Units.LARGEST) {
            fields.fault(key + " must be " + (mayBeZero ? "at least 0" : "positive") + " and at most "
                    + Numbers.plain(Units.LARGEST) + ", not " + Numbers.plain(size));
        } else if (size > 0 && Numbers.decimals(size) > Units.DECIMALS) {
            fields.fault(key + " " + Numbers.plain(size) + " has more than " + Units.DECIMALS + " decimals; round it");
        }
        return Units.of(size);
    }

    static OptionalDouble price(Fields fields, OptionalDouble price) {
        if (price.orElse(0) < 0 || price.orElse(0) > HIGHEST_PRICE) {
            fields.fault("price must be from 0 to " + Numbers.plain(HIGHEST_PRICE) + ", not "
                    + Numbers.plain(price.orElse(0)));
        }
        return price;
    }

    private static OptionalDouble thickness(Fields fields) {
        OptionalDouble thickness = fields.optional("thickness");
        if (thickness.orElse(1) <= 0) {
            fields.fault("thickness must be positive, not " + Numbers.plain(thickness.orElse(0)));
        }
        return thickness;
    }

    private static int limit(Fields fields, String key, int least) {
        return fields.has(key) ? fields.whole(key, least, Instance.UNLIMITED) : Instance.UNLIMITED;
    }

    private static List<Direction> firstCuts(Fields root) {
        String word = root.text("firstCut", "any").toLowerCase(Locale.ROOT);
        List<Direction> ways = Stream.of(Direction.values())
                .filter(way -> word.equals("any") || word.equals(way.label()))
                .toList();
        if (ways.isEmpty()) {
            root.fault(Spelling.unknown("firstCut", word, List.of("any", "horizontal", "vertical")));
        }
        return ways;
    }

    public static ObjectNode write(Instance instance, ObjectNode json) {
        instance.units().writeTo(json);
        Saw saw = instance.saw();
        json.put("kerf", Units.size(saw.kerf()))
                .put("trim", Units.size(saw.trim()))
                .put("stages", saw.stages())
                .put(
                        "firstCut",
                        saw.firstCuts().size() == 1 ? saw.firstCuts().get(0).label() : "any")
                .put("precut", saw.precut());
        putLimit(json, "maxOpenStacks", saw.maxOpenStacks());
        ArrayNode parts = json.putArray("parts");
        for (Part part : instance.parts()) {
            ObjectNode entry = parts.addObject()
                    .put("id", part.id())
                    .put("length", Units.size(part.length()))
                    .put("height", Units.size(part.height()))
                    .put("demand", part.demand())
                    .put("rotate", part.rotate())
                    .put("extra", part.extra());
            putMaterial(entry, part.material(), part.thickness());
        }
        ArrayNode boards = json.putArray("boards");
        for (Board board : instance.boards()) {
            ObjectNode entry = boards.addObject()
                    .put("id", board.id())
                    .put("length", Units.size(board.length()))
                    .put("height", Units.size(board.height()));
            putLimit(entry, "count", board.count());
            board.price().ifPresent(price -> entry.put("price", price));
            putMaterial(entry, board.material(), board.thickness());
        }
        return json;
    }

    private static void putMaterial(ObjectNode json, String material, OptionalDouble thickness) {
        if (!material.isEmpty()) {
            json.put("material", material);
        }
        thickness.ifPresent(size -> json.put("thickness", size));
    }

    private static void putLimit(ObjectNode json, String key, int limit) {
        if (limit != Instance.UNLIMITED) {
            json.put(key, limit);
        }
    }
}
