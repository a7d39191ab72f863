package org.cutlab.io.internal.table;

import org.cutlab.io.internal.Svg;

/**
 * A cell's content. A workbook's numbers and dates are typed, and their text is the number, or the day from 1970.
 *
 * @param format a workbook's number format; empty for the general one
 * @param borrowed whether it only repeats the first cell of a merged range
 */
record Cell(String text, Type type, String format, boolean borrowed) {
    enum Type {
        TEXT,
        NUMBER,
        DATE,
        /** A workbook's span of time, such as 36:00. Its text is the number of days. */
        DURATION,
        /** Text that had a line break, if only at its start. */
        LINES,
        /** Its text says why it has no value. */
        ERROR,
        /** Text behind an apostrophe, which is never taken for the label of a row of sums. */
        GUARDED
    }

    static final Cell EMPTY = new Cell("", Type.TEXT);

    Cell(String text, Type type) {
        this(text, type, "", false);
    }

    /** Typed text, less the spaces and invisible characters around it. */
    static Cell of(String raw) {
        String unguarded = CsvText.unguard(raw);
        if (unguarded.length() < raw.length()) {
            return new Cell(unguarded, Type.GUARDED);
        }

        int start = 0;
        int end = raw.length();
        while (start < end && isInvisible(raw.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(raw.charAt(end - 1))) {
            end--;
        }
        return start == end
                ? EMPTY
                : new Cell(
                        raw.substring(start, end),
                        raw.indexOf('\n') < 0 && raw.indexOf('\r') < 0 ? Type.TEXT : Type.LINES);
    }

    static boolean isInvisible(char c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }

    Cell lent() {
        return new Cell(text, type, format, true);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** What a spreadsheet shows. */
    String shown() {
        return format.isEmpty() ? text : NumberFormats.shown(text, format);
    }

    String quoted() {
        return "'" + Svg.shorten(text, 40) + "'";
    }
}
