package org.cutlab.core.internal.table;

import org.cutlab.core.internal.Svg;

/** A cell's content. A workbook's numbers and dates are typed, and their text is the number, or the day from 1970. */
record Cell(String text, Type type) {
    enum Type {
        TEXT,
        NUMBER,
        DATE,
        ERROR
    }

    static final Cell EMPTY = new Cell("", Type.TEXT);

    /** Typed text, less the spaces and invisible characters around it. */
    static Cell of(String raw) {
        String unguarded = CsvText.unguard(raw);
        if (unguarded.length() < raw.length()) {
            return new Cell(unguarded, Type.TEXT);
        }
        int start = 0;
        int end = raw.length();
        while (start < end && isInvisible(raw.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(raw.charAt(end - 1))) {
            end--;
        }
        return start == end ? EMPTY : new Cell(raw.substring(start, end), Type.TEXT);
    }

    static boolean isInvisible(char c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    String quoted() {
        return "'" + Svg.shorten(text, 40) + "'";
    }
}
