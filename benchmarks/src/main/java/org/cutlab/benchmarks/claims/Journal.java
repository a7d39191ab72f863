package org.cutlab.benchmarks.claims;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.TextFiles;

/** The campaign's folder: a CSV row for each run, and the files of each failure. A trial is written whole or not at all. */
final class Journal {
    private static final String[] HEADER = {"trial", "family", "solver", "twin", "limit", "status", "seconds", "fault"};

    private final Path folder;
    private final Path file;

    /** Each seed has a table of its own. */
    Journal(Path folder, long seed) {
        this.folder = folder;
        this.file = folder.resolve("runs-seed" + seed + ".csv");
        String text = Files.exists(file) ? TextFiles.read(file) : "";
        // A kill can leave the last trial half written, so that one runs again.
        List<String> lines =
                text.substring(0, text.lastIndexOf('\n') + 1).lines().skip(1).toList();
        String torn = text.endsWith("\n") || lines.isEmpty()
                ? "-"
                : lines.get(lines.size() - 1).replaceFirst(",.*", ",");
        TextFiles.write(
                file,
                Stream.concat(
                                Stream.of(String.join(",", HEADER)),
                                lines.stream().filter(line -> !line.startsWith(torn)))
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    Set<Integer> finished() {
        return rows().stream().map(row -> Integer.valueOf(row.get("trial"))).collect(Collectors.toSet());
    }

    synchronized void add(int number, Trial trial, List<Finding> runs) {
        String rows = runs.stream()
                .map(run -> CSVFormat.DEFAULT.format(
                                number,
                                trial.family().label(),
                                run.entrant().spec(),
                                run.onTwin(),
                                Numbers.plain(run.entrant().seconds()),
                                run.status(),
                                Numbers.fixed(run.seconds(), 3),
                                run.fault().replaceAll("\\R", " "))
                        + "\n")
                .collect(Collectors.joining());
        try {
            Files.writeString(file, rows, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + TextFiles.cause(e), e);
        }
    }

    /** Returns the file of the instance. Its twin lies beside it. */
    Path save(String name, Trial failing) {
        Path instance = folder.resolve("failures").resolve(name + "-" + failing.variant() + ".json");
        TextFiles.write(instance, Json.format(failing.instance()));
        TextFiles.write(
                instance.resolveSibling(name + "-" + failing.variant() + "-twin.json"),
                Json.format(failing.twin().of(failing.instance())));
        return instance;
    }

    long faults() {
        return rows().stream().filter(row -> !row.get("fault").isEmpty()).count();
    }

    /** As CSV, for each family and solver: the runs, how many had each status, and the faults. */
    String summary() {
        List<CSVRecord> rows = rows();
        List<String> statuses =
                rows.stream().map(row -> row.get("status")).distinct().sorted().toList();
        Map<String, List<CSVRecord>> groups = new LinkedHashMap<>(rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("family") + "," + row.get("solver").replaceFirst(":.*", ""),
                        TreeMap::new,
                        Collectors.toList())));
        groups.put("all,all", rows);
        StringBuilder table = new StringBuilder("family,solver,runs," + String.join(",", statuses) + ",faults\n");
        groups.forEach((name, runs) -> {
            table.append(name).append(',').append(runs.size()).append(',');
            statuses.forEach(status -> table.append(runs.stream()
                            .filter(run -> run.get("status").equals(status))
                            .count())
                    .append(','));
            table.append(runs.stream()
                            .filter(run -> !run.get("fault").isEmpty())
                            .count())
                    .append('\n');
        });
        return table.toString();
    }

    private synchronized List<CSVRecord> rows() {
        try (CSVParser parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(TextFiles.read(file)))) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
