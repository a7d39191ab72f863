package org.cutlab.io.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Svg;
import org.cutlab.io.internal.TextFiles;

/** The tables in a folder: text files, and workbooks of one table each, as cut-list programs export them. */
final class FolderBook implements Book {
    private static final Pattern TEXT = Pattern.compile("(?i)(\\.(csv|tsv|txt))+$");
    private static final Pattern WORKBOOK = Pattern.compile("(?i)\\.xls[xm]$");

    private final Path folder;
    private final ReadOptions options;
    private final List<Book> opened = new ArrayList<>();

    FolderBook(Path folder, ReadOptions options) {
        this.folder = folder;
        this.options = options;
    }

    static boolean isText(String file) {
        return TEXT.matcher(file).find();
    }

    static boolean isWorkbook(String file) {
        return WORKBOOK.matcher(file).find();
    }

    /** A table's name, if the file can be one. */
    static String stem(String file) {
        return (isText(file) ? TEXT : WORKBOOK).matcher(file).replaceFirst("");
    }

    /** A workbook beside a text file of its name is the one that the text was saved from, and does not count. */
    @Override
    public List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.startsWith(".") && !name.startsWith("~"))
                    .sorted()
                    .toList();
            Set<String> texts = names.stream()
                    .filter(FolderBook::isText)
                    .map(FolderBook::key)
                    .collect(Collectors.toSet());
            return names.stream()
                    .filter(name -> isText(name) || (isWorkbook(name) && !texts.contains(key(name))))
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + ": " + TextFiles.cause(e), e);
        }
    }

    private static String key(String file) {
        return stem(file).strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public Sheet sheet(String name, List<Column> columns) {
        Path file = folder.resolve(name);
        if (isText(name)) {
            return CsvSheet.open(file, columns, options);
        }
        Book workbook = new XlsxBook(file);
        opened.add(workbook);
        List<String> sheets = workbook.names();
        return sheets.stream()
                .filter(sheet -> sheets.size() == 1 || key(sheet).equals(key(name)))
                .findFirst()
                .map(sheet -> workbook.sheet(sheet, columns))
                .orElseThrow(() -> new InputException(file + ": has the sheets "
                        + Svg.shorten(String.join(", ", sheets), 200) + "; name the one to read " + key(name)));
    }

    @Override
    public String nameFor(String table) {
        return "file " + table + ".csv";
    }

    @Override
    public void close() {
        opened.forEach(Book::close);
    }
}
