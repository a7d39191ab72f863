package org.cutlab.experiments.internal.tables;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.Column;
import org.cutlab.experiments.internal.study.ScoredRun;

/**
 * A table of one variant.
 *
 * @param name its files' name, without an ending
 * @param labels how many columns at the left hold text
 */
public record Table(
        String name, String title, String explanation, int labels, List<Heading> headings, List<List<Cell>> rows) {
    /** A column's heading, under that of its group unless the group is empty. */
    public record Heading(String group, String text) {
        public String full() {
            return group.isEmpty() ? text : group + " " + text;
        }
    }

    /** A run of neighbouring columns in one group. */
    public record Span(String group, int from, int width) {}

    /** A row for each label, with a cell for its runs of each size. */
    public static Table bySize(
            String name,
            String title,
            String explanation,
            List<Column> columns,
            Map<String, List<ScoredRun>> runsByRow,
            BiFunction<String, List<ScoredRun>, Cell> summary) {
        boolean grouped = columns.stream().map(Column::group).distinct().count() > 1;
        List<Heading> headings = new ArrayList<>(List.of(new Heading("", "solver")));
        columns.forEach(
                column -> headings.add(new Heading(grouped ? column.group() : "", Integer.toString(column.size()))));
        List<List<Cell>> rows = new ArrayList<>();
        runsByRow.forEach((label, runs) -> {
            Map<Column, List<ScoredRun>> cells = runs.stream().collect(Collectors.groupingBy(ScoredRun::column));
            List<Cell> row = new ArrayList<>(List.of(Cell.label(label)));
            columns.forEach(column -> row.add(summary.apply(label, cells.getOrDefault(column, List.of()))));
            rows.add(row);
        });
        return new Table(name, title, explanation, 1, headings, rows);
    }

    /** The same table, whose first column holds something other than solvers. */
    public Table labelled(String heading) {
        List<Heading> renamed = new ArrayList<>(headings);
        renamed.set(0, new Heading("", heading));
        return new Table(name, title, explanation, labels, renamed, rows);
    }

    /** The same table, with the best cells of each column of figures marked. */
    public Table marked(IntFunction<Merit> byColumn) {
        List<List<Cell>> columns = IntStream.range(0, headings.size())
                .mapToObj(c -> byColumn.apply(c)
                        .mark(rows.stream().map(row -> row.get(c)).toList()))
                .toList();
        return new Table(
                name,
                title,
                explanation,
                labels,
                headings,
                IntStream.range(0, rows.size())
                        .mapToObj(r ->
                                columns.stream().map(column -> column.get(r)).toList())
                        .toList());
    }

    /** Tables of about equal size, each with the labels, and with at most so many rows and columns of figures. */
    List<Table> parts(int mostRows, int mostColumns) {
        List<Table> parts = new ArrayList<>();
        for (List<Integer> figures :
                Slices.of(IntStream.range(labels, headings.size()).boxed().toList(), mostColumns)) {
            List<Integer> columns = Stream.concat(IntStream.range(0, labels).boxed(), figures.stream())
                    .toList();
            for (List<List<Cell>> some : Slices.of(rows, mostRows)) {
                parts.add(new Table(
                        name,
                        title,
                        explanation,
                        labels,
                        columns.stream().map(headings::get).toList(),
                        some.stream()
                                .map(row -> columns.stream().map(row::get).toList())
                                .toList()));
            }
        }
        return parts;
    }

    /** None if no column has a group. */
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        for (int from = 0, to = 1; to <= headings.size(); to++) {
            String group = headings.get(from).group();
            if (to == headings.size() || !headings.get(to).group().equals(group)) {
                spans.add(new Span(group, from, to - from));
                from = to;
            }
        }
        return spans.size() > 1 ? spans : List.of();
    }

    /** The explanation, with that of the asterisk if a cell has one. */
    public String note() {
        return explanation
                + (hasPartialCell() ? " An asterisk marks a mean that leaves out runs without this figure." : "");
    }

    public boolean hasPartialCell() {
        return rows.stream().flatMap(List::stream).anyMatch(Cell::partial);
    }

    public boolean isEmpty() {
        return rows.stream().flatMap(List::stream).allMatch(cell -> Double.isNaN(cell.value()));
    }

    /** Its files by their names, which begin with the stem. */
    public Map<String, byte[]> files(String stem) {
        return Map.of(
                stem + ".csv",
                Csv.of(this).getBytes(StandardCharsets.UTF_8),
                stem + ".md",
                PlainText.markdown(this).getBytes(StandardCharsets.UTF_8),
                stem + ".tex",
                Latex.of(this).getBytes(StandardCharsets.UTF_8));
    }
}
