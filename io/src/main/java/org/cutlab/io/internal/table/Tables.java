package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.Svg;

/**
 * Reads a folder of CSV files or an xlsx workbook as the JSON object that it stands for: a list for each table, and a field
 * for each row of the optional table {@code settings}. A problem can so read JSON and tables with the same code, and its
 * messages name rows and columns.
 */
public final class Tables {
    /**
     * A table: the name of its file, sheet and JSON list, and its columns.
     *
     * @param distinctIds whether each row is a thing of its own, so that empty and repeated labels are made distinct
     * @param unsupported the columns for rules that a single row cannot have; they may only repeat the setting of their name
     */
    public record Table(String name, List<Column> columns, boolean distinctIds, List<Column> unsupported) {
        public Table(String name, List<Column> columns) {
            this(name, columns, false, List.of());
        }

        public Table withDistinctIds() {
            return new Table(name, columns, true, unsupported);
        }

        public Table refusing(Column... rules) {
            return new Table(
                    name,
                    columns,
                    distinctIds,
                    Stream.of(rules).map(Column::added).toList());
        }
    }

    /**
     * What the tables hold.
     *
     * @param tree what {@code root} reads, for a problem that fills in what its tables leave out
     * @param dayZero the date of day 0, if they have dates
     */
    public record Content(Fields root, ObjectNode tree, Optional<LocalDate> dayZero) {}

    static final String SETTINGS = "settings";
    private static final List<Column> COMMON_SETTINGS =
            List.of(Column.number("format"), Column.text("problem"), Column.text("name"), DayCells.DAY_ZERO);

    private Tables() {}

    public static boolean recognises(Path path) {
        return Files.isDirectory(path) || FolderBook.isWorkbook(path.toString());
    }

    /** Whether a text file in an instance's folder would be read as one of these tables, or as the settings. */
    public static boolean isTable(String file, Collection<String> tables) {
        return FolderBook.isText(file)
                && Stream.concat(tables.stream(), Stream.of(SETTINGS)).anyMatch(table -> isNamed(file, table));
    }

    /**
     * Reads the tables. Faults are noted, and those of single cells when the cell's field is read.
     *
     * @param settings the settings beside {@code format}, {@code problem}, {@code name} and {@code dayZero}
     */
    public static Content read(
            Path path, List<Table> tables, List<Column> settings, Faults faults, ReadOptions options) {
        TreeBuilder tree = new TreeBuilder(
                Stream.concat(COMMON_SETTINGS.stream(), settings.stream()).toList(), faults, options);
        try (Book book = open(path, options)) {
            Optional<Sheet> given = sheet(book, path, new Table(SETTINGS, TreeBuilder.NAME_AND_VALUE), false, faults);
            given.ifPresent(tree::settings);
            tables.forEach(table -> tree.table(table, sheet(book, path, table, true, faults)));
        }
        return tree.finish(path.toString());
    }

    /** The keys of the columns that a table has, even if it lacks some. It is empty if the header has a fault, which {@link #read} names. */
    public static Set<String> columnsIn(Path path, Table table, ReadOptions options) {
        ReadOptions quiet = options.withWarnings(warning -> {});
        List<Column> columns = table.columns().stream().map(Column::optional).toList();
        try (Book book = open(path, quiet)) {
            return sheet(book, path, table, false, new Faults())
                    .flatMap(sheet -> RawTable.header(sheet, columns, quiet))
                    .stream()
                    .flatMap(header -> header.places().stream())
                    .map(place -> place.column().key())
                    .collect(Collectors.toSet());
        }
    }

    /** The rows of a single CSV file. */
    public static List<Fields> readFile(Path file, List<Column> columns, Faults faults, ReadOptions options) {
        TreeBuilder tree = new TreeBuilder(List.of(), faults, options);
        tree.table(new Table("rows", columns), Optional.of(CsvSheet.open(file, columns, options)));
        return tree.finish(file.toString()).root().objects("rows");
    }

    /** The rows of a single CSV file of names and values, as text. */
    public static Map<String, String> readPairs(Path file, Faults faults, ReadOptions options) {
        Map<String, String> pairs = new LinkedHashMap<>();
        readFile(file, TreeBuilder.NAME_AND_VALUE, faults, options)
                .forEach(row -> pairs.put(row.text("name"), row.text("value", "")));
        return pairs;
    }

    /** The setting {@code problem}. Faults in the tables are left for {@link #read} to name. */
    public static Optional<String> problem(Path path) {
        ReadOptions quiet =
                ReadOptions.defaults().withWarnings(warning -> {}).withEncoding(StandardCharsets.ISO_8859_1);
        Faults ignored = new Faults();
        TreeBuilder tree = new TreeBuilder(COMMON_SETTINGS, ignored, quiet);
        try (Book book = open(path, quiet)) {
            sheet(book, path, new Table(SETTINGS, TreeBuilder.NAME_AND_VALUE), false, ignored)
                    .ifPresent(tree::settings);
        }
        Fields root = tree.finish(path.toString()).root();
        return root.has("problem") ? Optional.of(root.text("problem")) : Optional.empty();
    }

    private static Book open(Path path, ReadOptions options) {
        return Files.isDirectory(path) ? new FolderBook(path, options) : new XlsxBook(path);
    }

    private static Optional<Sheet> sheet(Book book, Path path, Table table, boolean required, Faults faults) {
        List<String> names = book.names();
        List<String> found =
                names.stream().filter(name -> isNamed(name, table.name())).toList();
        if (found.size() == 1) {
            return Optional.of(book.sheet(found.get(0), table.columns()));
        }
        Optional<String> near = names.stream()
                .filter(name -> Spelling.isTypo(Names.bare(FolderBook.stem(name)), table.name()))
                .findFirst();
        if (found.size() > 1) {
            faults.add(path.toString(), "has the table " + table.name() + " twice: " + String.join(" and ", found));
        } else if (required || near.isPresent()) {
            faults.add(
                    path.toString(),
                    "has no " + book.nameFor(table.name())
                            + near.map(name -> "; is '" + name + "' misspelt?")
                                    .orElse(
                                            names.isEmpty()
                                                    ? ""
                                                    : "; it has " + Svg.shorten(String.join(", ", names), 200)
                                                            + ". If those are another problem's, give --problem or the setting problem"));
        }
        return Optional.empty();
    }

    private static boolean isNamed(String sheet, String table) {
        return FolderBook.stem(sheet).strip().equalsIgnoreCase(table);
    }
}
