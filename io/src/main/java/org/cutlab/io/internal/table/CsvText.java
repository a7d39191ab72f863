package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/**
 * Writes CSV that a spreadsheet opens safely and CutLab reads back exactly. Text that would be taken for a formula or for the
 * label of a row of sums, or would lose its spaces, is put behind an apostrophe.
 */
public final class CsvText {
    private CsvText() {}

    /** A header of all the objects' keys, then a row for each object. */
    public static String of(JsonNode rows) {
        return of(rows, UnaryOperator.identity());
    }

    static String of(JsonNode rows, UnaryOperator<String> headerOfKey) {
        Set<String> header = new LinkedHashSet<>();
        rows.forEach(row -> row.fieldNames().forEachRemaining(header::add));
        List<List<String>> lines = new ArrayList<>(
                List.of(header.stream().map(headerOfKey).map(CsvText::guard).toList()));
        rows.forEach(
                row -> lines.add(header.stream().map(key -> cell(row.path(key))).toList()));
        // The printer does not quote for every kind of space that the parser trims.
        boolean guarded = lines.stream().flatMap(List::stream).anyMatch(cell -> cell.startsWith("'"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setRecordSeparator('\n')
                .setQuoteMode(guarded ? QuoteMode.ALL : QuoteMode.MINIMAL)
                .get();
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            printer.printRecords(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Without the mark, Excel reads the file in the system's code page.
        return text.chars().allMatch(c -> c < 128) ? text.toString() : "\uFEFF" + text;
    }

    /** The text that a cell stands for. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && (needsGuard(cell.substring(1)) || SumRows.hasWord(cell.substring(1)))
                ? cell.substring(1)
                : cell;
    }

    private static String cell(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        String text = value.isNull() ? "" : value.asText();
        return value.isTextual() ? guard(text) : text;
    }

    private static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (text.startsWith("'", start)) {
            start++;
        }
        return start == text.length()
                ? start > 0
                : ("=+-@".indexOf(text.charAt(start)) >= 0
                        || SumRows.isLabel(text.substring(start))
                        || (start > 0 && SumRows.hasWord(text))
                        || Cell.isInvisible(text.charAt(start))
                        || Cell.isInvisible(text.charAt(text.length() - 1)));
    }
}
