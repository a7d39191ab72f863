package org.cutlab.experiments.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cutlab.core.InputException;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.store.Limits;
import org.cutlab.experiments.internal.store.SolverRef;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.io.internal.Hashes;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.table.CsvText;

/** Reads the runs of an earlier report from its runs.csv. */
public final class Published {
    private static final List<String> NEEDED = List.of(
            "instance",
            "variant",
            "solver",
            "seed",
            "status",
            "objective",
            "bound",
            "problem",
            "group",
            "size",
            "time_limit",
            "memory_limit_mb",
            "threads",
            "hash",
            "message");

    private final Path file;
    private final List<String> header;
    private final CSVRecord row;

    private Published(Path file, List<String> header, CSVRecord row) {
        this.file = file;
        this.header = header;
        this.row = row;
    }

    /**
     * Takes the file, or the folder that holds it.
     *
     * @throws InputException if it is not the runs.csv of a report
     */
    public static List<Observation> read(Path source) {
        Path file = Files.isDirectory(source) ? source.resolve("runs.csv") : source;
        List<CSVRecord> rows;
        try (CSVParser parser = CSVParser.parse(TextFiles.read(file), CSVFormat.DEFAULT)) {
            rows = parser.getRecords();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file + ": not readable as CSV: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
        List<String> header = rows.isEmpty()
                ? List.of()
                : rows.get(0).stream().map(CsvText::unguard).toList();
        NEEDED.stream().filter(column -> !header.contains(column)).findFirst().ifPresent(column -> {
            throw new InputException(
                    file + ": has no column '" + column + "'; cutlab report writes a runs.csv that has all");
        });
        return rows.stream()
                .skip(1)
                .map(row -> new Published(file, header, row).run())
                .toList();
    }

    private Observation run() {
        if (row.size() != header.size()) {
            throw fault("has " + row.size() + " cells for " + header.size() + " columns");
        }
        Map<Measure, Double> measures = new EnumMap<>(Measure.class);
        Arrays.stream(Measure.values()).forEach(measure -> measures.put(measure, number(measure.column())));
        Map<String, Double> statistics = new TreeMap<>();
        header.subList(header.indexOf("message") + 1, header.size())
                .forEach(name -> statistics.put(name, number(name)));
        statistics.values().removeIf(value -> value.isNaN());
        Status status =
                Status.ofLabel(text("status")).orElseThrow(() -> fault("'" + text("status") + "' is no status"));
        return new Observation(
                new Folder(file.resolveSibling("")),
                task(),
                status,
                text("message"),
                number("objective"),
                number("objective"),
                number("bound"),
                measures,
                statistics,
                List.of(),
                Json.object().put("commit", text("commit")),
                true);
    }

    /** The file stands where a plugin would, which keeps these runs in rows of their own. */
    private Task task() {
        String spec = text("spec").isEmpty() ? text("solver") : text("spec");
        return new Task(
                new InstanceRef(text("hash"), text("problem"), text("instance"), text("group"), (int) needed("size")),
                text("variant"),
                new SolverRef(
                        spec,
                        spec,
                        Hashes.of(file.toAbsolutePath().normalize() + "\n" + text("solver")),
                        text("solver") + " (published)"),
                (long) needed("seed"),
                new Limits(
                        needed("time_limit"),
                        (int) needed("memory_limit_mb"),
                        (int) needed("threads"),
                        text("stop_after").isEmpty() ? Double.POSITIVE_INFINITY : needed("stop_after")));
    }

    private String text(String column) {
        return header.contains(column) ? CsvText.unguard(row.get(header.indexOf(column))) : "";
    }

    /** NaN for an empty cell. */
    private double number(String column) {
        String text = text(column);
        try {
            return text.isEmpty()
                    ? Double.NaN
                    : text.equals("inf") ? Double.POSITIVE_INFINITY : new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw fault(column + " is '" + text + "', not a number");
        }
    }

    private double needed(String column) {
        double value = number(column);
        if (!Double.isFinite(value)) {
            throw fault(column + " needs a number");
        }
        return value;
    }

    private InputException fault(String cause) {
        return new InputException(file + ", row " + row.getRecordNumber() + ": " + cause);
    }
}
