package org.cutlab.experiments.internal.tables;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table for the booktabs package. The paper brings the float and the caption. */
public final class Latex {
    private static final int MOST_ROWS = 36;
    private static final int MOST_COLUMNS = 10;

    /** With the graphicx package, a table that is wider than the text shrinks to fit. */
    private static final String FITTED = """
  \\begingroup\\setlength\\tabcolsep{4pt}\\setbox2=\\hbox{%%
  %s}%%
  \\ifdim\\wd2>\\linewidth\\ifdefined\\resizebox\\setbox2=\\hbox{\\resizebox{\\linewidth}{!}{\\box2}}\\fi\\fi\\noindent\\box2\\endgroup
  """;

    private Latex() {}

    /** One that is too long or too wide for a page comes in parts, between which a page may end. */
    public static String of(Table table) {
        return table.parts(MOST_ROWS, MOST_COLUMNS).stream()
                .map(part -> FITTED.formatted(tabular(part)))
                .collect(Collectors.joining(
                        "\\par\\bigskip\n",
                        "% " + PlainText.printable(table.title() + ". " + table.note()) + "\n",
                        ""));
    }

    private static String tabular(Table table) {
        StringBuilder text = new StringBuilder("\\begin{tabular}{" + "l".repeat(table.labels())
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
        return text.append("\\bottomrule\n\\end{tabular}").toString();
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Cell cell) {
        return (cell.best() ? "\\textbf{" + value(cell) + "}" : value(cell)) + (cell.partial() ? "\\rlap{$^*$}" : "");
    }

    static String value(Cell cell) {
        return Double.isInfinite(cell.value())
                ? "\\ensuremath{\\infty}"
                : cell.text().equals(Cell.NONE) ? "--" : escape(cell.text());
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
