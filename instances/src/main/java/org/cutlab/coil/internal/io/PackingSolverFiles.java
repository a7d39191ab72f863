package org.cutlab.coil.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.internal.Faults;
import org.cutlab.core.internal.Numbers;
import org.cutlab.core.internal.TextFiles;

/** PackingSolver's {@code X_items.csv} and {@code X_bins.csv}: fixed sizes and exact demands. */
final class PackingSolverFiles {
    private static final String ITEMS = "_items.csv";
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();

    private record Row(String id, double width, double height, int copies, double cost) {}

    private PackingSolverFiles() {}

    static boolean recognises(Path file) {
        return file.toString().endsWith(ITEMS);
    }

    static Instance read(Path itemsFile, ReadOptions options) {
        String fileName = String.valueOf(itemsFile.getFileName());
        String name = fileName.substring(0, fileName.length() - ITEMS.length());
        Path binsFile = itemsFile.resolveSibling(name + "_bins.csv");
        Faults faults = new Faults();
        List<Row> items = rows(itemsFile, 1, faults);
        // As many copies as there are items is as good as no limit.
        List<Row> bins =
                rows(binsFile, (int) items.stream().mapToDouble(Row::copies).sum(), faults);
        faults.throwIfAny();
        double[] prices = bins.stream()
                .mapToDouble(bin -> bin.cost() / (bin.width() * bin.height()))
                .toArray();
        if (Arrays.stream(prices).anyMatch(price -> Math.abs(price - prices[0]) > 1e-6 * Math.abs(prices[0]))) {
            options.warn(binsFile + ": COST is not proportional to the area and is ignored");
        }
        try {
            return new Instance(
                    name,
                    items.stream()
                            .map(item -> Order.fixed(item.id(), item.width(), item.height(), item.copies()))
                            .toList(),
                    bins.stream()
                            .map(bin -> new Stock(bin.id(), bin.width(), bin.height(), 0, bin.copies()))
                            .toList(),
                    Instance.UNLIMITED,
                    Weights.DEFAULT);
        } catch (IllegalArgumentException e) {
            throw new InputException(itemsFile + ": " + e.getMessage(), e);
        }
    }

    private static List<Row> rows(Path file, int defaultCopies, Faults faults) {
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(TextFiles.read(file), FORMAT)) {
            for (CSVRecord row : parser) {
                String place = file + ", row " + (row.getRecordNumber() + 1);
                double width = positive(row, "WIDTH", place, faults);
                double height = positive(row, "HEIGHT", place, faults);
                double copies = row.isSet("COPIES") ? positive(row, "COPIES", place, faults) : defaultCopies;
                if (copies != Math.rint(copies)) {
                    faults.add(place, "COPIES must be a whole number, not " + copies);
                }
                double cost = row.isSet("COST") ? positive(row, "COST", place, faults) : width * height;
                rows.add(new Row(
                        row.isSet("ID") ? row.get("ID") : String.valueOf(rows.size()),
                        width,
                        height,
                        (int) copies,
                        cost));
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InputException(file + ": not valid CSV: " + e.getMessage(), e);
        }
        return rows;
    }

    private static double positive(CSVRecord row, String column, String place, Faults faults) {
        String text = row.isSet(column) ? row.get(column) : "";
        Optional<Double> value = Numbers.parse(text).filter(x -> x > 0);
        if (value.isEmpty()) {
            faults.add(
                    place,
                    text.isEmpty()
                            ? column + " is missing"
                            : column + " must be a positive number, not '" + text + "'");
        }
        return value.orElse(1.0);
    }
}
