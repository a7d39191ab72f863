package org.cutlab.io.internal.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cutlab.io.internal.Faults;

/** Finds the rows of a text table that a stray separator has shifted, or in which a stray quote has swallowed others. */
final class Shifts {
    private static final Pattern NUMBER = Pattern.compile("[\\d.,/ ~']*\\d(?:[\"']| ?(?:[cm]?m|in|ft|kg))?");

    private final String sheet;
    private final char separator;
    private final Header header;
    private final Faults faults;
    private final int width;
    private final long numbers;
    /** By row, its number of cells. */
    private final Map<Integer, Integer> widths = new LinkedHashMap<>();

    Shifts(String sheet, char separator, Header header, Faults faults) {
        this.sheet = sheet;
        this.separator = separator;
        this.header = header;
        this.faults = faults;
        this.width = header.row().cells().size();
        this.numbers = header.places().stream()
                .filter(place -> place.column().kind().isAmount())
                .count();
    }

    /** Notes the row's fault, if it has one that shows by itself. */
    boolean admits(Row row, boolean counts) {
        for (int index = 0; index < row.cells().size(); index++) {
            if (row.cell(index).type() == Cell.Type.LINES
                    && holdsRows(row.cell(index).text())) {
                faults.add(
                        sheet + ", row " + row.number() + ", column " + Header.letters(index),
                        "a stray quote has swallowed the next row into "
                                + row.cell(index).quoted() + "; remove it, or write it as \"\"\"\"");
                return false;
            }
        }
        if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            shifted(row.number(), row.cells().size());
            return false;
        }
        if (counts) {
            widths.put(row.number(), row.cells().size());
        }
        return true;
    }

    /** A note may have lines and commas too, but hardly a row's worth of cells and numbers. */
    private boolean holdsRows(String text) {
        List<String> cells = List.of(text.split("[\\r\\n]+|" + Pattern.quote(String.valueOf(separator)), -1));
        return cells.size() >= header.places().size()
                && cells.stream().filter(cell -> NUMBER.matcher(cell).matches()).count()
                        >= Math.max(1, Math.min(numbers, 1 + numbers / 2));
    }

    /** A separator at the end of every row is harmless. At the end of some, it is an empty last cell that was pushed out. */
    void finish() {
        int usual = Math.max(
                width, widths.values().stream().min(Comparator.naturalOrder()).orElse(0));
        widths.forEach((row, cells) -> {
            if (cells > usual) {
                shifted(row, cells);
            }
        });
    }

    private void shifted(int row, int cells) {
        faults.add(
                sheet + ", row " + row,
                "has " + cells + " cells, and the header " + width + "; a value that holds the separator needs quotes");
    }
}
