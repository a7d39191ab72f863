package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Limits;

/** A table's rows below its header, cut down to the known columns. Rows that are empty there are left out. */
record RawTable(Sheet sheet, Header header, List<Row> rows, List<OtherColumn> others) {
    private static final int MOST_NAMED = 10;

    /** Empty, with the faults noted, if the table cannot be read. */
    static Optional<RawTable> read(Sheet sheet, List<Column> columns, Faults faults, ReadOptions options) {
        try (Stream<Row> stream = sheet.rows()) {
            Iterator<Row> rest = stream.filter(row -> !row.isEmpty()).iterator();
            List<Row> top = top(rest);
            return Header.find(top, columns, sheet.place(), faults, options).map(header -> {
                RawTable table = new RawTable(sheet, header, new ArrayList<>(), header.others());
                table.fill(List.of(top.listIterator(top.indexOf(header.row()) + 1), rest), faults, options);
                table.warnOfHidden(options);
                return table;
            });
        } catch (UncheckedIOException e) {
            faults.add(
                    sheet.place(),
                    "not valid CSV; look for a stray quote: "
                            + Objects.requireNonNull(e.getCause()).getMessage());
            return Optional.empty();
        }
    }

    /** The header alone, if it has no fault. */
    static Optional<Header> header(Sheet sheet, List<Column> columns, ReadOptions options) {
        try (Stream<Row> stream = sheet.rows()) {
            return Header.find(
                    top(stream.filter(row -> !row.isEmpty()).iterator()),
                    columns,
                    sheet.place(),
                    new Faults(),
                    options);
        } catch (UncheckedIOException e) {
            return Optional.empty(); // Reading the table names the stray quote.
        }
    }

    private static List<Row> top(Iterator<Row> rows) {
        List<Row> top = new ArrayList<>();
        while (top.size() < Header.SEARCHED_ROWS && rows.hasNext()) {
            top.add(rows.next());
        }
        return top;
    }

    List<Header.Place> places() {
        return header.places();
    }

    private void fill(List<Iterator<Row>> parts, Faults faults, ReadOptions options) {
        CutListExports exports = new CutListExports(header, sheet.place(), faults);
        Optional<Shifts> shifts =
                sheet.separator().map(separator -> new Shifts(sheet.place(), separator, header, faults));
        int count = 0;
        for (Iterator<Row> part : parts) {
            while (part.hasNext()) {
                Row row = part.next();
                if (++count > Limits.ROWS) {
                    throw new InputException(
                            sheet.place() + ", row " + row.number() + ": past the limit of " + Limits.ROWS + " rows");
                }
                Row known = new Row(
                        row.number(),
                        places().stream().map(place -> row.cell(place.index())).toList(),
                        row.hidden());
                if (shifts.map(check -> check.admits(row, !known.isEmpty())).orElse(true)
                        && !known.isEmpty()
                        && exports.admits(row)) {
                    rows.add(known);
                    others.forEach(column -> column.note(row));
                }
            }
        }
        shifts.ifPresent(Shifts::finish);
        exports.warn(options);
    }

    private void warnOfHidden(ReadOptions options) {
        List<String> hidden = rows.stream()
                .filter(Row::hidden)
                .map(row -> Integer.toString(row.number()))
                .toList();
        if (!hidden.isEmpty()) {
            options.warn(sheet.place() + ": hidden rows are read like the others; delete those that do not count: "
                    + some(hidden));
        }
    }

    /** The first few of a list, for a message. */
    static String some(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
                + (items.size() > MOST_NAMED ? " and more" : "");
    }

    /** A column's position in the rows; negative if the table lacks it. */
    int position(Column column) {
        return places().stream().map(Header.Place::column).toList().indexOf(column);
    }

    Entry entry(Row row, int position, Names.Match match, ObjectNode target) {
        return new Entry(
                row.cell(position),
                match,
                match.unit(),
                sheet.place(),
                row.number(),
                places().get(position).index(),
                target);
    }
}
