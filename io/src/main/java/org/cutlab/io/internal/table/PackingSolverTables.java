package org.cutlab.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;

/**
 * The rows of PackingSolver's {@code X_items.csv} and {@code X_bins.csv}.
 *
 * @param name the X
 */
public record PackingSolverTables(String name, Path binsFile, List<Fields> items, List<Fields> bins) {
    private static final String ITEMS = "_items.csv";

    public static boolean recognises(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ITEMS);
    }

    public static PackingSolverTables read(Path itemsFile, Faults faults, ReadOptions options) {
        String fileName = String.valueOf(itemsFile.getFileName());
        String name = fileName.substring(0, fileName.length() - ITEMS.length());
        Path binsFile = itemsFile.resolveSibling(name + "_bins" + fileName.substring(fileName.lastIndexOf('.')));
        return new PackingSolverTables(
                name,
                binsFile,
                rows(itemsFile, Column.text("PROFIT"), faults, options),
                rows(binsFile, Column.number("COST"), faults, options));
    }

    /** CutLab prices a bin by its area, and says so if the file does not. */
    public void warnOfCosts(ReadOptions options) {
        double[] prices = bins.stream()
                .mapToDouble(
                        bin -> bin.has("COST") ? bin.number("COST") / (bin.number("WIDTH") * bin.number("HEIGHT")) : 1)
                .toArray();
        if (DoubleStream.of(prices).anyMatch(price -> Math.abs(price - prices[0]) > 1e-6 * Math.abs(prices[0]))) {
            options.warn(binsFile + ": COST is not proportional to the area and is ignored");
        }
    }

    private static List<Fields> rows(Path file, Column price, Faults faults, ReadOptions options) {
        List<Column> columns = List.of(
                Column.text("ID").optional(),
                Column.number("WIDTH"),
                Column.number("HEIGHT"),
                Column.number("COPIES").optional(),
                price.optional());
        List<Fields> rows = Tables.readFile(file, columns, faults, options);
        Fields.requireDistinct(rows, "ID");
        rows.forEach(row -> row.number("COST", 0));
        return rows;
    }
}
