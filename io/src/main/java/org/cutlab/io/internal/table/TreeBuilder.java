package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.Svg;

/** Turns tables into the JSON tree that they stand for, and remembers where each row came from. */
final class TreeBuilder {
    static final List<Column> NAME_AND_VALUE = List.of(Column.text("name").or("setting", "key"), Column.text("value"));

    /** A row may say that it does not count. */
    private static final Column ENABLED = Column.flag("enabled").added();

    private static final Column SETTINGS_UNIT = Column.text("unit").added().or("units", "einheit");

    private final ObjectNode root = Json.object();
    private final IdentityHashMap<JsonNode, String> places = new IdentityHashMap<>();
    private final List<ReadTable> tables = new ArrayList<>();
    private final List<Column> settings;
    private final Faults faults;
    private final ReadOptions options;
    private final CellReader cells;

    TreeBuilder(List<Column> settings, Faults faults, ReadOptions options) {
        this.settings = settings;
        this.faults = faults;
        this.options = options;
        this.cells = new CellReader(() -> root.has("format"), options);
    }

    /** Adds a list of objects, which is empty if there is no sheet or it cannot be read. The first column labels the rows. */
    void table(Tables.Table table, Optional<Sheet> sheet) {
        root.putArray(table.name());
        List<Column> columns = Stream.of(table.columns(), table.unsupported(), List.of(ENABLED))
                .flatMap(List::stream)
                .toList();
        sheet.flatMap(rows -> RawTable.read(rows, columns, faults, options)).ifPresent(raw -> add(table, raw));
    }

    private void add(Tables.Table table, RawTable raw) {
        List<Integer> dayPositions = table.columns().stream()
                .filter(column -> column.kind() == Column.Kind.DAY)
                .map(raw::position)
                .toList();
        ReadTable read = new ReadTable(table, raw, new LinkedHashMap<>(), new ArrayList<>(raw.others()));
        for (Map.Entry<Row, ObjectNode> entry : objects(raw, table.columns().get(0))) {
            Row row = entry.getKey();
            root.withArrayProperty(table.name()).add(entry.getValue());
            read.objects().put(row.number(), entry.getValue());
            places.put(entry.getValue(), read.place() + ", row " + row.number());
            if (dayPositions.stream()
                    .anyMatch(position -> position < 0 || row.cell(position).isEmpty())) {
                cells.days().noteGap();
            }
        }
        // A label may recur, but a column that is called id promises that it does not.
        if (table.distinctIds()
                && raw.places()
                                .get(raw.position(table.columns().get(0)))
                                .match()
                                .rank()
                        > 0) {
            Labels.makeDistinct(read, options);
        }
        tables.add(read);
    }

    /** Those of the rows that are data. */
    private List<Map.Entry<Row, ObjectNode>> objects(RawTable table, Column label) {
        NumberCells numbers = new NumberCells(options);
        List<Map.Entry<Row, ObjectNode>> objects = new ArrayList<>();
        int enabled = table.position(ENABLED);
        for (Row row : table.rows()) {
            if (enabled >= 0 && Flags.isNo(row.cell(enabled))) {
                options.warn(table.sheet().place() + ", row " + row.number() + ": left out, as it is not enabled");
                continue;
            }
            ObjectNode object = Json.object();
            IntStream.range(0, table.places().size())
                    .filter(position -> position != enabled)
                    .forEach(position -> cells.read(
                            table.entry(
                                    row, position, table.places().get(position).match(), object),
                            numbers));
            objects.add(Map.entry(row, object));
        }
        numbers.settle(table.sheet().commaSeparated());
        return table.position(label) < 0 ? objects : withoutSums(table, table.position(label), objects);
    }

    private List<Map.Entry<Row, ObjectNode>> withoutSums(
            RawTable table, int label, List<Map.Entry<Row, ObjectNode>> objects) {
        List<String> keys = table.places().stream()
                .map(Header.Place::column)
                .filter(column -> column.kind().isAmount())
                .map(Column::key)
                .toList();
        Function<ObjectNode, Map<String, Double>> amounts = object -> keys.stream()
                .filter(key -> object.path(key).isNumber())
                .collect(Collectors.toMap(key -> key, key -> object.path(key).doubleValue()));
        SumRows sums = new SumRows(objects.stream()
                .filter(entry -> !SumRows.hasWord(entry.getKey().cell(label).text()))
                .map(entry -> amounts.apply(entry.getValue())));
        // A benchmark's rows, and those that CutLab wrote, add up only by chance.
        boolean byWordsAlone =
                root.has("format") || !table.places().get(label).column().need().test(Set.of());

        List<Map.Entry<Row, ObjectNode>> kept = new ArrayList<>();
        for (Map.Entry<Row, ObjectNode> entry : objects) {
            Cell cell = entry.getKey().cell(label);
            String place = table.sheet().place() + ", row " + entry.getKey().number();
            SumRows.Verdict verdict = sums.next(cell, amounts.apply(entry.getValue()), byWordsAlone);
            if (verdict == SumRows.Verdict.SUMS) {
                options.warn(place + ": left out as a row of sums"
                        + (cell.isEmpty()
                                ? ""
                                : SumRows.hasWord(cell.text())
                                        ? "; to keep it, write '" + cell.text()
                                        : "; to keep " + cell.quoted() + ", move it to the top"));
            } else {
                kept.add(entry);
            }
            if (verdict == SumRows.Verdict.DOUBTFUL) {
                options.warn(place + ": " + (cell.isEmpty() ? "" : cell.quoted() + " ")
                        + "is read as data, though it may be a row of sums; if it is one, delete it");
            }
        }
        return kept;
    }

    /** Adds a field for each row of a table of names and values. */
    void settings(Sheet sheet) {
        Names names = new Names(settings);
        Set<Column> seen = new HashSet<>();
        NumberCells numbers = new NumberCells(options);
        List<Column> columns =
                Stream.concat(NAME_AND_VALUE.stream(), Stream.of(SETTINGS_UNIT)).toList();
        cells.units().noteSettings(sheet);
        RawTable.read(sheet, columns, faults, options).ifPresent(table -> {
            table.header()
                    .warnOfIgnored(
                            table.others().stream().map(OtherColumn::header).toList(), options);
            int value = table.position(NAME_AND_VALUE.get(1));
            int unit = table.position(SETTINGS_UNIT);
            for (Row row : table.rows()) {
                String name = Svg.shorten(
                        row.cell(table.position(NAME_AND_VALUE.get(0))).text(), 100);
                String stated = unit < 0 ? "" : row.cell(unit).text().replaceFirst("^[-–]$", "");
                String place = sheet.place() + ", row " + row.number();
                Names.Match match = names.find(UnitNames.header(name, Svg.shorten(stated, 40)))
                        .orElse(null);
                if (match == null) {
                    faults.add(
                            place,
                            Spelling.unknown(
                                    "setting",
                                    name,
                                    settings.stream().map(Column::key).toList()));
                } else if (!seen.add(match.column())) {
                    faults.add(place, match.column().key() + " is set twice");
                } else {
                    String key = match.column().key();
                    ObjectNode target =
                            key.contains(".") ? root.withObjectProperty(key.substring(0, key.indexOf('.'))) : root;
                    places.put(target, sheet.place());
                    match.warn(place, options);
                    cells.read(table.entry(row, value, match, target), numbers);
                }
            }
        });
        numbers.settle(sheet.commaSeparated());
    }

    Tables.Content finish(String source) {
        UnitNames units = cells.units()
                .settle(source, cells.days().hasDates(), settings.contains(UnitNames.LENGTHS_SETTING), options);
        units.writeTo(root);
        cells.days().settle(root.has("format"));
        if (tables.size() == 2 && tables.stream().allMatch(table -> table.takes(Materials.KEY))) {
            new Materials(tables.get(0), tables.get(1), faults, options).settle();
        }
        for (ReadTable table : tables) {
            table.table().unsupported().forEach(rule -> refuse(table, rule));
            List<ReadTable> neighbours = tables.stream()
                    .filter(other -> !other.name().equals(table.name()))
                    .toList();
            new IgnoredColumns(table, neighbours, units.size(), faults).warn(options);
        }
        Fields fields = new Fields(root, source, faults, places);
        fields.number(DayCells.DAY_ZERO.key(), 0); // Reports a date that could not be read.
        root.remove(DayCells.DAY_ZERO.key());
        return new Tables.Content(fields, root, cells.days().zero());
    }

    /** Takes a rule out of the rows, and names the first one that says anything but what holds for all. */
    private void refuse(ReadTable table, Column rule) {
        String key = rule.key();
        boolean isSetting = settings.stream().anyMatch(setting -> setting.key().equals(key));
        table.objects().entrySet().stream()
                .filter(row -> row.getValue().has(key))
                .filter(row -> !row.getValue().path(key).isNumber()
                        || row.getValue().path(key).doubleValue()
                                != root.path(key).doubleValue())
                .findFirst()
                .ifPresent(
                        row -> faults.add(
                                table.place() + ", row " + row.getKey() + ", column "
                                        + Header.letters(table.raw()
                                                .places()
                                                .get(table.raw().position(rule))
                                                .index())
                                        + " (" + key + ")",
                                isSetting
                                        ? "CutLab has one " + key + " for all " + table.name()
                                                + ", so a plan could break this one; give the strictest as the setting "
                                                + key
                                                + ", and delete the column"
                                        : "CutLab does not have this rule, so a plan could break it; delete the column to plan without it"));
        table.objects().values().forEach(object -> object.remove(key));
    }
}
