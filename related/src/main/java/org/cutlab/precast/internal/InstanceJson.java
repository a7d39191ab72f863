package org.cutlab.precast.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;
import org.cutlab.io.internal.table.UnitNames;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;

/** An instance's fields, from JSON or from a table with a row for each part. */
public final class InstanceJson {
    static final int LARGEST = 1_000_000;
    static final int MOST_PARTS = 10_000;

    public static final List<Tables.Table> TABLES = List.of(new Tables.Table(
            "stacks",
            List.of(
                    Column.text("id").or("stack"),
                    Column.size("length").orSpare("height"),
                    Column.size("width"),
                    Column.text("quality").optional(),
                    Column.flag("leftEdge").optional(),
                    Column.number("count").added())));

    public static final List<Column> SETTINGS = List.of(
            Column.size("length"), Column.size("width"), Column.number("maxOpenStacks"), Column.number("window"));

    private InstanceJson() {}

    public static Instance read(Fields root, Faults faults, String name, boolean fromTables) {
        root.allowing(
                "format", "problem", "name", "length", "width", "maxOpenStacks", "window", "stacks", UnitNames.KEY);
        UnitNames units = UnitNames.read(root);
        Bin bin = new Bin(root.whole("length", 1, LARGEST), root.whole("width", 1, LARGEST));
        Map<String, List<Fields>> rows = fromTables ? rowsByStack(root) : entriesByStack(root);
        int window = root.has("window") ? root.whole("window", 1, LARGEST) : LARGEST;
        int maxOpen = root.has("maxOpenStacks") ? root.whole("maxOpenStacks", 1, LARGEST) : window;
        List<Instance.Stack> stacks = new ArrayList<>();
        rows.forEach((id, own) -> stacks.add(new Instance.Stack(
                id,
                IntStream.range(0, own.size())
                        .mapToObj(level -> part(own.get(level), stacks.size(), level))
                        .toList())));
        faults.throwIfAny();
        Instance instance = new Instance(name, bin, maxOpen, window, stacks, units);
        if (window < maxOpen) {
            root.fault("window (" + window + ") must not be smaller than maxOpenStacks (" + maxOpen + ")");
        }
        if (stacks.isEmpty() || instance.parts().count() > MOST_PARTS) {
            root.fault("an instance has from 1 to " + MOST_PARTS + " parts, not "
                    + instance.parts().count());
        }
        instance.parts()
                .filter(part -> !bin.holds(part, false) && !bin.holds(part, true))
                .forEach(part -> {
                    String id = stacks.get(part.stack()).id();
                    rows.getOrDefault(id, List.of())
                            .get(part.level())
                            .fault("part " + part.level() + " of stack " + id + " (" + part.length() + " x "
                                    + part.width() + ") fits no bin of " + bin.length() + " x " + bin.width());
                });
        faults.throwIfAny();
        return instance;
    }

    private static Map<String, List<Fields>> rowsByStack(Fields root) {
        return root.objects("stacks").stream()
                .flatMap(row ->
                        Collections.nCopies(row.has("count") ? row.whole("count", 1, MOST_PARTS) : 1, row).stream())
                .limit(100L * MOST_PARTS)
                .collect(Collectors.groupingBy(row -> row.text("id"), LinkedHashMap::new, Collectors.toList()));
    }

    private static Map<String, List<Fields>> entriesByStack(Fields root) {
        List<Fields> stacks = root.objects("stacks");
        Fields.requireDistinct(stacks, "id");
        Map<String, List<Fields>> rows = new LinkedHashMap<>();
        for (Fields stack : stacks) {
            List<Fields> parts = stack.allowing("id", "parts").objects("parts");
            parts.forEach(part -> part.allowing("length", "width", "quality", "leftEdge"));
            if (parts.isEmpty() && stack.has("parts")) {
                stack.fault("a stack needs at least one part");
            }
            rows.put(stack.text("id"), parts);
        }
        return rows;
    }

    private static Part part(Fields row, int stack, int level) {
        return new Part(
                stack,
                level,
                row.whole("length", 1, LARGEST),
                row.whole("width", 1, LARGEST),
                row.text("quality", ""),
                row.flag("leftEdge", false));
    }

    public static ObjectNode write(Instance instance, ObjectNode json) {
        instance.units().writeTo(json);
        json.put("length", instance.bin().length())
                .put("width", instance.bin().width())
                .put("maxOpenStacks", instance.maxOpenStacks())
                .put("window", instance.window());
        ArrayNode stacks = json.putArray("stacks");
        for (Instance.Stack stack : instance.stacks()) {
            ArrayNode parts = stacks.addObject().put("id", stack.id()).putArray("parts");
            stack.parts()
                    .forEach(part -> parts.addObject()
                            .put("length", part.length())
                            .put("width", part.width())
                            .put("quality", part.quality())
                            .put("leftEdge", part.leftEdge()));
        }
        return json;
    }
}
