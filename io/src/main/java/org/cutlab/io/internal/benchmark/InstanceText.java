package org.cutlab.io.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Limits;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.table.Tables;

/** An instance file that is no table: JSON, or a benchmark in text, whose format is told by the content. It is read once, as it may be a pipe. */
public final class InstanceText {
    private static final Pattern JSON_START = Pattern.compile("\\s*+\\{\\s*+[\"}]");

    private final InstancePath path;
    private final String text;
    private final ReadOptions options;

    private InstanceText(InstancePath path, String text, ReadOptions options) {
        this.path = path;
        this.text = text;
        this.options = options;
    }

    public static InstanceText read(Path path, ReadOptions options) {
        InstancePath where = InstancePath.of(path);
        if (where.label().isPresent() && !mayHoldSeveral(where.file())) {
            throw holdsOne(where.file());
        }
        return new InstanceText(where, TextFiles.read(where.file(), Limits.INSTANCE_MB, options), options);
    }

    /** A path to each instance of a file that holds several; otherwise the given one. Faults in the file are left for its reader to name. */
    public static List<Path> instancesIn(Path file) {
        if (!mayHoldSeveral(file)) {
            return List.of(file);
        }
        try {
            ReadOptions quiet = ReadOptions.defaults().withEncoding(StandardCharsets.ISO_8859_1);
            List<Entry> entries = read(file, quiet).entries();
            return entries.size() < 2
                    ? List.of(file)
                    : entries.stream()
                            .map(entry -> InstancePath.join(file, entry.label()))
                            .toList();
        } catch (InputException e) {
            return List.of(file);
        }
    }

    private static boolean mayHoldSeveral(Path file) {
        return Files.isRegularFile(file) && !Json.isJson(file) && !Tables.recognises(file);
    }

    public boolean isJson() {
        return path.label().isEmpty()
                && (Json.isJson(path.file()) || JSON_START.matcher(text).lookingAt());
    }

    public JsonNode json() {
        return Json.parseInstance(text, path.file().toString());
    }

    /**
     * The benchmark in the text. A warning says how it was read.
     *
     * @throws InputException if the format is unknown, or the path does not pick one instance
     */
    public Benchmark benchmark() {
        List<Entry> entries = entries();
        Path file = path.file();
        if (entries.isEmpty()) {
            throw new InputException(file
                    + ": not an instance in a format that CutLab knows; expected a .json file, a folder of CSV tables, an .xlsx workbook,"
                    + " PackingSolver's X_items.csv, a file of BPPLIB, OR-Library's binpack, gcut or cgcut, Macedo's format,"
                    + " or the data of MiniZinc's cutstock");
        }
        Entry entry = chosen(entries);
        boolean several = entries.size() > 1;
        String source = (several ? InstancePath.join(file, entry.label()) : file).toString();
        Benchmark benchmark = entry.draft()
                .toBenchmark(
                        source,
                        entry.named() ? entry.label() : TextFiles.stem(file) + (several ? "-" + entry.label() : ""));
        if (!entry.reading().isEmpty()) {
            options.warn(source + ": read as " + entry.reading());
        }
        return benchmark;
    }

    /** None if the format is unknown. */
    private List<Entry> entries() {
        String source = path.file().toString();
        if (CutstockData.recognises(text)) {
            return List.of(CutstockData.read(text, source));
        }
        Lines lines = new Lines(text, source);
        if (MacedoFile.recognises(lines)) {
            return MacedoFile.read(lines);
        }
        if (OrLibrary.isBinpack(lines)) {
            return OrLibrary.binpack(lines);
        }
        if (OrLibrary.isGuillotine(lines)) {
            return List.of(OrLibrary.guillotine(lines));
        }
        return BpplibFile.recognises(lines) ? List.of(BpplibFile.read(lines)) : List.of();
    }

    private Entry chosen(List<Entry> entries) {
        Path file = path.file();
        Entry first = entries.get(0);
        if (path.label().isEmpty()) {
            if (entries.size() > 1) {
                throw new InputException(file + ": holds " + entries.size() + " instances, from " + first.label()
                        + " to " + entries.get(entries.size() - 1).label() + "; name one, as in "
                        + InstancePath.join(file, first.label()));
            }
            return first;
        }
        if (first.label().isEmpty()) {
            throw holdsOne(file);
        }
        String label = path.label().get();
        Optional<Entry> found =
                entries.stream().filter(entry -> entry.label().equals(label)).findFirst();
        return found.orElseThrow(() -> new InputException(file + ": "
                + Spelling.unknown(
                        "instance", label, entries.stream().map(Entry::label).toList())));
    }

    private static InputException holdsOne(Path file) {
        return new InputException(
                file + ": holds no list of instances; leave out the " + InstancePath.MARK + " and what follows it");
    }
}
