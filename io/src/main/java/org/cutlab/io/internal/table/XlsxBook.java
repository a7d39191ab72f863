package org.cutlab.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutlab.core.InputException;

/** The sheets of an xlsx workbook, Strict or not. */
final class XlsxBook implements Book {
    static final int DAYS_FROM_1900 = 25_569;
    private static final int DAYS_FROM_1904 = 24_107;

    private final Path file;
    private final XlsxArchive archive;
    /** The part of each sheet, by its name. */
    private final Map<String, String> sheets = new LinkedHashMap<>();

    private final List<String> strings = new ArrayList<>();
    private List<String> formats = List.of();
    private int daysBefore1970 = DAYS_FROM_1900;
    private boolean uncalculated;

    XlsxBook(Path file) {
        this.file = file;
        this.archive = new XlsxArchive(file);
        try {
            archive.inspect();
            load();
        } catch (InputException e) {
            archive.close();
            throw e;
        }
    }

    private void load() {
        String main = archive.relations("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> parts = archive.relations(main);
        try (Xml xml = archive.open(main)) {
            while (xml.nextElement()) {
                if (xml.is("sheet")) {
                    sheets.put(xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), "a sheet"));
                } else if (xml.is("workbookPr") && xml.flag("date1904")) {
                    daysBefore1970 = DAYS_FROM_1904;
                } else if (xml.is("calcPr")) {
                    uncalculated = xml.flag("fullCalcOnLoad");
                }
            }
        }

        String shared = parts.getOrDefault("sharedStrings", "");
        if (archive.has(shared)) {
            try (Xml xml = archive.open(shared)) {
                while (xml.nextElement()) {
                    if (xml.is("si")) {
                        strings.add(xml.richText());
                    }
                }
            }
        }
        String styles = parts.getOrDefault("styles", "");
        if (archive.has(styles)) {
            try (Xml xml = archive.open(styles)) {
                formats = NumberFormats.read(xml);
            }
        }
    }

    @Override
    public List<String> names() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    public Sheet sheet(String name, List<Column> columns) {
        return new XlsxSheet(
                file + ", sheet " + name,
                () -> archive.open(Objects.requireNonNull(sheets.get(name))),
                new XlsxCells(strings, formats, daysBefore1970),
                uncalculated);
    }

    @Override
    public String nameFor(String table) {
        return "sheet named " + table;
    }

    @Override
    public void close() {
        archive.close();
    }
}
