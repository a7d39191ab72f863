package org.cutlab.experiments.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cutlab.io.internal.Svg;
import org.cutlab.io.internal.TextFiles;

/** Saves a folder of tables as a spreadsheet would: a sheet for each, with plain numbers as numbers. */
final class Workbooks {
    private Workbooks() {}

    static Path of(Path tables, Path workbook) throws IOException {
        StringBuilder sheets = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        try (Stream<Path> files = Files.list(tables);
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(workbook))) {
            for (Path file : files.toList()) {
                String name = TextFiles.stem(file);
                sheets.append("<sheet name='%s' id='%1$s'/>".formatted(name));
                relations.append("<Relationship Id='%s' Type='x/worksheet' Target='%1$s.xml'/>".formatted(name));
                put(zip, "xl/" + name + ".xml", sheet(TextFiles.read(file)));
            }
            put(zip, "_rels/.rels", "<Relationships/>");
            put(zip, "xl/workbook.xml", "<workbook><sheets>" + sheets + "</sheets></workbook>");
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        }
        return workbook;
    }

    private static String sheet(String text) throws IOException {
        String separator =
                Stream.of("\t", ";").filter(text::contains).findFirst().orElse(",");
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<CSVRecord> rows = CSVParser.parse(
                        text,
                        CSVFormat.DEFAULT.builder().setDelimiter(separator).get())
                .getRecords();
        for (CSVRecord row : rows) {
            xml.append("<row>");
            row.forEach(cell -> xml.append(
                    cell.matches("\\d+([.,]\\d+)?")
                            ? "<c><v>" + cell.replace(',', '.') + "</v></c>"
                            : "<c t='inlineStr'><is><t>" + Svg.escape(cell) + "</t></is></c>"));
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static void put(ZipOutputStream zip, String part, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(part));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
