package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Limits;

/** A table's rows below its header, cut down to the known columns. Rows that are empty there are left out. */
record RawTable(Sheet sheet, List<Column> columns, List<Integer> indices, List<Row> rows) {
    /** Empty, with the faults noted, if the table cannot be read. */
    static Optional<RawTable> read(Sheet sheet, List<Column> columns, Faults faults, ReadOptions options) {
        try (Stream<Row> stream = sheet.rows()) {
            Iterator<Row> rest = stream.filter(row -> !row.isEmpty()).iterator();
            List<Row> top = new ArrayList<>();
            while (top.size() < Header.SEARCHED_ROWS && rest.hasNext()) {
                top.add(rest.next());
            }
            return Header.find(top, columns, sheet.place(), faults, options).map(header -> {
                Iterator<Row> first = top.listIterator(top.indexOf(header.row()) + 1);
                return body(sheet, header, List.of(first, rest), faults);
            });
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The parsers report malformed input with several kinds of exception.
            String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
            faults.add(
                    sheet.place(),
                    (sheet.canShift() ? "not valid CSV; look for a stray quote: " : "cannot be read: ") + cause);
            return Optional.empty();
        }
    }

    private static RawTable body(Sheet sheet, Header header, List<Iterator<Row>> parts, Faults faults) {
        RawTable table = new RawTable(
                sheet,
                List.copyOf(header.positions().keySet()),
                List.copyOf(header.positions().values()),
                new ArrayList<>());
        int width = header.row().cells().size();
        int narrowest = Integer.MAX_VALUE;
        Map<Integer, Integer> wider = new LinkedHashMap<>();
        int count = 0;
        for (Iterator<Row> part : parts) {
            while (part.hasNext()) {
                Row row = part.next();
                if (++count > Limits.ROWS) {
                    throw new InputException(
                            sheet.place() + ", row " + row.number() + ": past the limit of " + Limits.ROWS + " rows");
                }
                Row known = new Row(
                        row.number(), table.indices.stream().map(row::cell).toList());
                if (sheet.canShift() && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                    shifted(sheet, row.number(), row.cells().size(), width, faults);
                } else if (!known.isEmpty()) {
                    table.rows.add(known);
                    narrowest = Math.min(narrowest, row.cells().size());
                    wider.put(row.number(), row.cells().size());
                }
            }
        }
        // A separator at the end of every row is harmless. At the end of some, it is an empty last cell that was pushed
        // out.
        int usual = Math.max(width, narrowest);
        wider.forEach((number, cells) -> {
            if (sheet.canShift() && cells > usual) {
                shifted(sheet, number, cells, width, faults);
            }
        });
        return table;
    }

    private static void shifted(Sheet sheet, int row, int cells, int width, Faults faults) {
        faults.add(
                sheet.place() + ", row " + row,
                "has " + cells + " cells, and the header " + width + "; a value that holds the separator needs quotes");
    }

    Entry entry(Row row, int position, Column column, ObjectNode target) {
        return new Entry(row.cell(position), column, sheet.place(), row.number(), indices.get(position), target);
    }
}
