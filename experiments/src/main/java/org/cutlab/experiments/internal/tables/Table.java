package org.cutlab.experiments.internal.tables;

import java.util.ArrayList;
import java.util.List;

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

    boolean isEmpty() {
        return rows.stream().flatMap(List::stream).allMatch(cell -> Double.isNaN(cell.value()));
    }
}
