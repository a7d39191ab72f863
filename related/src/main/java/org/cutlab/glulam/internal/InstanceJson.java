package org.cutlab.glulam.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cutlab.glulam.Instance;
import org.cutlab.glulam.Order;
import org.cutlab.glulam.Press;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;
import org.cutlab.io.internal.table.UnitNames;

/** An instance's fields, from JSON or from a table with a row for each length of each order. */
public final class InstanceJson {
    static final int LARGEST = 1_000_000;
    static final int MOST_PIECES = 1_000_000;

    public static final List<Tables.Table> TABLES = List.of(new Tables.Table(
            "orders",
            List.of(
                    Column.text("id").or("order"),
                    Column.text("customer"),
                    Column.size("height"),
                    Column.size("length"),
                    Column.number("count").optional(),
                    Column.of("depth", Column.Kind.THICKNESS).added())));

    public static final List<Column> SETTINGS = Stream.of("minLength", "maxLength", "minHeight", "maxHeight")
            .map(key -> Column.size("press." + key).or(key))
            .toList();

    private InstanceJson() {}

    public static Instance read(Fields root, Faults faults, String name, boolean fromTables) {
        root.allowing("format", "problem", "name", "press", "orders", UnitNames.KEY);
        UnitNames units = UnitNames.read(root);
        Fields limits = root.object("press").allowing("minLength", "maxLength", "minHeight", "maxHeight");
        Press press = new Press(
                limits.whole("minLength", 0, LARGEST),
                limits.whole("maxLength", 1, LARGEST),
                limits.whole("minHeight", 0, LARGEST),
                limits.whole("maxHeight", 1, LARGEST));
        List<Fields> rows = root.objects("orders");
        if (!fromTables) {
            Fields.requireDistinct(rows, "id");
        }
        List<Order> parts = rows.stream()
                .map(row -> new Order(
                        row.text("id"),
                        row.text("customer"),
                        row.whole("height", 1, LARGEST),
                        pieces(row, fromTables),
                        row.has("depth") ? OptionalInt.of(row.whole("depth", 1, LARGEST)) : OptionalInt.empty()))
                .toList();
        faults.throwIfAny();
        if (press.minLength() > press.maxLength() || press.minHeight() > press.maxHeight()) {
            limits.fault(
                    press.minLength() > press.maxLength()
                            ? "minLength is above maxLength"
                            : "minHeight is above maxHeight");
        }
        long pieces = parts.stream().mapToLong(part -> part.pieces().size()).sum();
        if (pieces < 1 || pieces > MOST_PIECES) {
            root.fault("an instance has from 1 to " + MOST_PIECES + " pieces, not " + pieces);
            faults.throwIfAny();
        }
        Map<String, Order> orders = new LinkedHashMap<>();
        for (int n = 0; n < rows.size(); n++) {
            join(parts.get(n), rows.get(n), press, orders);
        }
        faults.throwIfAny();
        return new Instance(name, press, List.copyOf(orders.values()), units);
    }

    private static List<Integer> pieces(Fields row, boolean fromTables) {
        return fromTables
                ? Collections.nCopies(
                        row.has("count") ? row.whole("count", 1, MOST_PIECES) : 1,
                        row.whole("length", 1, Integer.MAX_VALUE))
                : row.allowing("id", "customer", "height", "pieces", "depth").wholes("pieces", 1, Integer.MAX_VALUE);
    }

    private static void join(Order part, Fields row, Press press, Map<String, Order> orders) {
        Order order = orders.computeIfAbsent(
                part.id(), id -> new Order(id, part.customer(), part.height(), new ArrayList<>(), part.depth()));
        order.pieces().addAll(part.pieces());
        if (order.height() != part.height()
                || !order.customer().equals(part.customer())
                || !order.depth().equals(part.depth())) {
            row.fault("order " + part.id() + " has another height, depth or customer in an earlier row");
        }
        if (part.height() > press.maxHeight()) {
            row.fault(
                    "order " + part.id() + " is " + part.height() + " high, and the press takes " + press.maxHeight());
        }
        if (part.pieces().isEmpty()) {
            row.fault("order " + part.id() + " has no pieces");
        } else if (Collections.max(part.pieces()) > press.maxLength()) {
            row.fault("order " + part.id() + " has a piece of length " + Collections.max(part.pieces())
                    + ", and the press takes " + press.maxLength());
        }
    }

    public static ObjectNode write(Instance instance, ObjectNode json) {
        instance.units().writeTo(json);
        Press press = instance.press();
        json.putObject("press")
                .put("minLength", press.minLength())
                .put("maxLength", press.maxLength())
                .put("minHeight", press.minHeight())
                .put("maxHeight", press.maxHeight());
        ArrayNode orders = json.putArray("orders");
        for (Order order : instance.orders()) {
            ObjectNode entry = orders.addObject()
                    .put("id", order.id())
                    .put("customer", order.customer())
                    .put("height", order.height());
            order.depth().ifPresent(depth -> entry.put("depth", depth));
            ArrayNode pieces = entry.putArray("pieces");
            order.pieces().forEach(piece -> pieces.add(piece));
        }
        return json;
    }
}
