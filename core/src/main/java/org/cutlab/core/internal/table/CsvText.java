package org.cutlab.core.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Writes CSV that a spreadsheet opens safely and CutLab reads back exactly. Text that would be taken for a formula, lose its
 * spaces or be taken for an empty cell is put behind an apostrophe.
 */
public final class CsvText {
    private static final Pattern GUARDED = Pattern.compile("(?s)'*(?:[=+\\-@].*|[\\h\\v\\p{Cc}].*|.*[\\h\\v\\p{Cc}]|)");

    private CsvText() {}

    /** A header of all the objects' keys, then a row for each object. */
    public static String of(JsonNode rows) {
        Set<String> header = new LinkedHashSet<>();
        rows.forEach(row -> row.fieldNames().forEachRemaining(header::add));
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
            printer.printRecord(header);
            for (JsonNode row : rows) {
                printer.printRecord(
                        header.stream().map(key -> cell(row.path(key))).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Without the mark, Excel reads the file in the system's code page.
        return text.chars().allMatch(c -> c < 128) ? text.toString() : "\uFEFF" + text;
    }

    /** The text that a trimmed cell stands for. */
    static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static String cell(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        String text = value.isNull() ? "" : value.asText();
        return value.isTextual() && needsGuard(text) ? "'" + text : text;
    }

    private static boolean needsGuard(String text) {
        return GUARDED.matcher(text).matches();
    }
}
