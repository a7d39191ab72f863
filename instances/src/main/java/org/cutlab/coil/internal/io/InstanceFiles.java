package org.cutlab.coil.internal.io;

import static org.cutlab.io.internal.table.Column.day;
import static org.cutlab.io.internal.table.Column.number;
import static org.cutlab.io.internal.table.Column.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Limits;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.PackingSolverTables;
import org.cutlab.io.internal.table.Tables;

/** Recognises an instance file's format and hands it to the reader. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static Instance read(Path file, ReadOptions options) {
        if (Tables.recognises(file)) {
            return readTables(file, options);
        }
        if (PackingSolverTables.recognises(file)) {
            return PackingSolverFiles.read(file, options);
        }
        refuseStrayTable(file);
        String text = TextFiles.read(file, Limits.INSTANCE_MB, options);
        return Json.isJson(file) || text.stripLeading().startsWith("{")
                ? InstanceJson.read(Json.parseInstance(text, file.toString()), file.toString(), TextFiles.stem(file))
                : BpplibFile.read(text, file, TextFiles.stem(file));
    }

    private static Instance readTables(Path path, ReadOptions options) {
        List<Column> orders = List.of(
                text("id"),
                number("width"),
                number("minLength"),
                number("maxLength"),
                number("minArea"),
                number("maxArea"),
                day("due").optional().or("due date"),
                text("treatment").optional());
        List<Column> stocks = List.of(
                text("id"),
                number("width"),
                number("length"),
                day("available").optional().or("available date", "available from"),
                number("count").optional());
        List<Column> settings = Stream.concat(
                        Stream.of(number("maxPartitions")),
                        Stream.of("stock", "fulfilled", "inventory", "tardiness")
                                .map(weight -> number("weights." + weight).or(weight)))
                .toList();
        Faults faults = new Faults();
        Fields root = Tables.read(
                path,
                List.of(new Tables.Table("orders", orders), new Tables.Table("stocks", stocks)),
                settings,
                faults,
                options);
        return InstanceJson.read(root, faults, path.toString(), TextFiles.stem(path));
    }

    private static void refuseStrayTable(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            throw new InputException(
                    file
                            + ": one table is not an instance; name the folder that holds orders.csv and stocks.csv, or PackingSolver's X_items.csv");
        }
        if (Stream.of(".xls", ".xlsb", ".ods", ".numbers").anyMatch(name::endsWith)) {
            throw new InputException(file + ": CutLab does not read this kind of workbook; save it as .xlsx");
        }
    }
}
