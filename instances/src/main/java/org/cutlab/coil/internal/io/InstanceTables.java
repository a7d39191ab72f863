package org.cutlab.coil.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;
import org.cutlab.io.internal.table.UnitNames;

/** An instance as a folder or a workbook. */
final class InstanceTables {
    private static final Tables.Table ORDERS = new Tables.Table(
                    "orders",
                    List.of(
                            Column.text("id"),
                            Column.size("width"),
                            Column.size("minLength").requiredWith("maxLength"),
                            Column.size("maxLength").requiredWith("minLength"),
                            Column.of("minArea", Column.Kind.AREA).requiredWith("maxArea"),
                            Column.of("maxArea", Column.Kind.AREA).requiredWith("minArea"),
                            Column.day("due").optional(),
                            Column.text("treatment").optional(),
                            Column.size("length").added(),
                            Column.number("quantity").added(),
                            Column.of("weight", Column.Kind.WEIGHT).added(),
                            Column.of("area", Column.Kind.AREA).added(),
                            Column.of("tolerance", Column.Kind.SHARE).added(),
                            Column.text("material").added(),
                            Column.of("thickness", Column.Kind.THICKNESS).added(),
                            Column.text("reportAs").added()))
            .withDistinctIds()
            .refusing(Column.text("conflicts"));

    private static final Tables.Table STOCKS = new Tables.Table(
                    "stocks",
                    List.of(
                            Column.text("id"),
                            Column.size("width"),
                            Column.size("length").requiredWithout("weight"),
                            Column.day("available").optional(),
                            Column.number("count").optional(),
                            Column.number("price").added(),
                            Column.flag("rewind").added(),
                            Column.text("material").added(),
                            Column.of("thickness", Column.Kind.THICKNESS).added(),
                            Column.of("weight", Column.Kind.WEIGHT).added()))
            .withDistinctIds()
            .refusing(
                    Column.size("edgeTrim"),
                    Column.size("kerf"),
                    Column.number("maxPartitions"),
                    Column.number("maxOrdersPerLevel"),
                    Column.number("setupCost"));

    private static final List<Column> SETTINGS = Stream.concat(
                    Stream.of(
                            Column.number("maxPartitions"),
                            Column.size("kerf"),
                            Column.size("edgeTrim"),
                            Column.size("minOffcut"),
                            UnitNames.LENGTHS_SETTING,
                            Column.of("density", Column.Kind.DENSITY),
                            Column.of("thickness", Column.Kind.THICKNESS),
                            Column.of("tolerance", Column.Kind.SHARE)),
                    Stream.of("stock", "fulfilled", "inventory", "tardiness")
                            .map(weight -> Column.number("weights." + weight).or(weight)))
            .toList();

    private InstanceTables() {}

    static Instance read(Path path, ReadOptions options) {
        Faults faults = new Faults();
        boolean bars = BarTables.recognises(path, ORDERS, STOCKS, options);
        Tables.Content tables = Tables.read(
                path,
                Stream.of(ORDERS, STOCKS)
                        .map(table -> bars ? BarTables.of(table) : table)
                        .toList(),
                SETTINGS,
                faults,
                options);
        Set<String> unlimited = bars ? BarTables.complete(tables.tree(), path.toString(), options) : Set.of();
        Instance read = InstanceJson.read(tables.root(), faults, path.toString(), TextFiles.stem(path), options);
        Instance instance = bars ? read.withPaperwork(read.paperwork().ofOneSize(unlimited)) : read;
        return tables.dayZero().map(instance::withDayZero).orElse(instance);
    }
}
