package org.cutlab.io.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.TextFiles;

/** The text tables in a folder. */
record CsvFolder(Path folder, ReadOptions options) implements Book {
    private static final Pattern EXTENSION = Pattern.compile("(?i)(\\.(csv|tsv|txt))+$");

    /** A table's name, if the file can be one. */
    static String stem(String file) {
        return EXTENSION.matcher(file).replaceFirst("");
    }

    @Override
    public List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !stem(name).equals(name) && !name.startsWith(".") && !name.startsWith("~"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + ": " + TextFiles.cause(e), e);
        }
    }

    @Override
    public Sheet sheet(String name, List<Column> columns) {
        return CsvSheet.open(folder.resolve(name), columns, options);
    }

    @Override
    public String nameFor(String table) {
        return "file " + table + ".csv";
    }

    @Override
    public void close() {}
}
