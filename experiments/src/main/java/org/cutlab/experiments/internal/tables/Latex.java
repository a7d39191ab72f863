package org.cutlab.experiments.internal.tables;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table as a {@code tabular} for the booktabs package. The paper brings the float and the caption. */
public final class Latex {
    private Latex() {}

    public static String of(Table table) {
        StringBuilder text = new StringBuilder("% " + PlainText.printable(table.title() + ". " + table.note()) + "\n");
        text.append("\\begin{tabular}{" + "l".repeat(table.labels())
                + "r".repeat(table.headings().size() - table.labels()) + "}\n\\toprule\n");
        if (!table.spans().isEmpty()) {
            text.append(line(table.spans().stream()
                    .map(span -> "\\multicolumn{" + span.width() + "}{c}{" + escape(span.group()) + "}")));
            table.spans().stream()
                    .filter(span -> !span.group().isEmpty())
                    .forEach(span -> text.append(
                            "\\cmidrule(lr){" + (span.from() + 1) + "-" + (span.from() + span.width()) + "}\n"));
        }
        text.append(line(table.headings().stream().map(heading -> escape(heading.text()))))
                .append("\\midrule\n");
        table.rows().forEach(row -> text.append(line(row.stream().map(Latex::cell))));
        return text.append("\\bottomrule\n\\end{tabular}\n").toString();
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Cell cell) {
        String text = Double.isInfinite(cell.value())
                ? "$\\infty$"
                : cell.text().equals(Cell.NONE) ? "--" : escape(cell.text());
        return cell.partial() ? text + "\\rlap{$^*$}" : text;
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        PlainText.printable(text)
                .codePoints()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                            case '\\' -> "\\textbackslash{}";
                            case '~' -> "\\textasciitilde{}";
                            case '^' -> "\\textasciicircum{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            case '[', ']', '*' ->
                                "{" + (char) c + "}"; // After a line's end they would be its argument.
                            default -> Character.toString(c);
                        }));
        return escaped.toString();
    }
}
