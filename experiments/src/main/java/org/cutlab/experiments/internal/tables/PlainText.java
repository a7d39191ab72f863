package org.cutlab.experiments.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables for a terminal and for Markdown. */
public final class PlainText {
    private PlainText() {}

    public static String terminal(Table table) {
        List<List<String>> lines = new ArrayList<>();
        if (!table.spans().isEmpty()) {
            List<String> groups =
                    new ArrayList<>(Collections.nCopies(table.headings().size(), ""));
            table.spans().forEach(span -> groups.set(span.from(), span.group()));
            lines.add(groups);
        }
        lines.add(table.headings().stream().map(Table.Heading::text).toList());
        table.rows().forEach(row -> lines.add(row.stream().map(Cell::shown).toList()));
        return printable(table.title()) + "\n"
                + padded(lines, table.labels(), PlainText::printable).stream()
                        .map(line -> ("  " + String.join("   ", line)).stripTrailing() + "\n")
                        .collect(Collectors.joining());
    }

    public static String markdown(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.headings().stream().map(Table.Heading::full).toList());
        lines.add(
                IntStream.range(0, table.headings().size()).mapToObj(i -> "---").toList());
        table.rows().forEach(row -> lines.add(row.stream().map(Cell::shown).toList()));
        List<List<String>> cells = new ArrayList<>(padded(lines, table.labels(), PlainText::escape));
        List<String> header = cells.get(0);
        cells.set(
                1,
                IntStream.range(0, header.size())
                        .mapToObj(i -> "-".repeat(header.get(i).length() - 1) + (i < table.labels() ? "-" : ":"))
                        .toList());
        return "**" + escape(table.title()) + "**\n\n"
                + cells.stream()
                        .map(line -> "| " + String.join(" | ", line) + " |\n")
                        .collect(Collectors.joining())
                + "\n" + table.note() + "\n";
    }

    /** Text without the characters that steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static String escape(String text) {
        return printable(text).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }

    private static List<List<String>> padded(List<List<String>> lines, int labels, Function<String, String> escape) {
        List<List<String>> escaped =
                lines.stream().map(line -> line.stream().map(escape).toList()).toList();
        int[] widths = new int[lines.get(0).size()];
        escaped.forEach(line ->
                Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length())));
        return escaped.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(i -> {
                            String space = " ".repeat(widths[i] - line.get(i).length());
                            return i < labels ? line.get(i) + space : space + line.get(i);
                        })
                        .toList())
                .toList();
    }
}
