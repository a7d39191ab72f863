package org.cutlab.io.internal.table;

import java.util.regex.Pattern;
import org.cutlab.io.internal.Svg;

/** A cell's content. A workbook's numbers and dates are typed, and their text is the number, or the day from 1970. */
record Cell(String text, Type type) {
    enum Type {
        TEXT,
        NUMBER,
        DATE,
        ERROR,
        /** Text such as "Total", which may label a row of sums. */
        TOTAL
    }

    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand |sub-? ?)?totals?|sum|summe|gesamt|totaal|totale|合计|合計):?");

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
        String text = raw.substring(start, end);
        return text.isEmpty() ? EMPTY : new Cell(text, isTotal(text) ? Type.TOTAL : Type.TEXT);
    }

    static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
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
