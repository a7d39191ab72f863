package org.cutlab.io.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Svg;

/** Reads the cells of a workbook. A formula counts as the value that was saved with it. */
record XlsxCells(List<String> strings, List<String> formats, int daysBefore1970) {
    /** A date in 1900 is a time of day, or a number that got a date's format. */
    private static final int FIRST_DATE = 367;

    private static final Cell NO_DAY = new Cell(
            "is formatted as a date or a time, and is no day of the calendar; format it as a number", Cell.Type.ERROR);
    private static final Cell UNSAVED = new Cell(
            "is a formula that was saved without its value; open the workbook in a spreadsheet and save it again",
            Cell.Type.ERROR);

    /**
     * The cell that the reader is at.
     *
     * @param calculated whether the sheet's formulas have ever been
     */
    Cell read(Xml xml, boolean calculated) {
        String type = xml.attribute("t");
        String format = entry(formats, xml.attribute("s")).orElse("");
        String value = null;
        boolean formula = false;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            formula |= xml.is("f");
            value = xml.is("v") ? xml.text() : xml.is("is") ? xml.richText() : value;
        }

        if (formula && (!calculated || value == null || (value.isEmpty() && !type.equals("str")))) {
            return UNSAVED;
        }
        if (value == null || value.isEmpty()) {
            return Cell.EMPTY;
        }
        return switch (type) {
            case "s" ->
                Cell.of(entry(strings, value).orElseThrow(() -> xml.fault("a cell names a text that is not there")));
            case "str", "inlineStr" -> formula && value.matches("#[A-Z/0]+[!?]|#N/A") ? error(value) : Cell.of(value);
            case "b" -> Cell.of(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
            case "e" -> error(value);
            case "d" ->
                DateText.parse(value.replaceFirst("(Z|[+-]\\d\\d:\\d\\d)$", ""), ReadOptions.DateOrder.DMY)
                        .filter(day -> day + XlsxBook.DAYS_FROM_1900 >= FIRST_DATE)
                        .map(XlsxCells::date)
                        .orElse(NO_DAY);
            default -> number(value, format);
        };
    }

    private static Optional<String> entry(List<String> list, String index) {
        return Optional.of(index.strip())
                .filter(text ->
                        !text.isEmpty() && text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9'))
                .map(Integer::parseInt)
                .filter(n -> n < list.size())
                .map(list::get);
    }

    private static Cell error(String value) {
        return new Cell("'" + Svg.shorten(value, 40) + "' is an error", Cell.Type.ERROR);
    }

    private Cell number(String value, String format) {
        return Numbers.parse(value)
                .map(number -> NumberFormats.isDate(format) && !NumberFormats.isDuration(format)
                        ? serial(number, format)
                        : new Cell(
                                BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(),
                                NumberFormats.isDuration(format) ? Cell.Type.DURATION : Cell.Type.NUMBER,
                                format,
                                false))
                .orElseGet(() -> Cell.of(value));
    }

    /** The 1904 system begins with a real day, which only its format tells from a time. */
    private Cell serial(double serial, String format) {
        boolean early = daysBefore1970 != XlsxBook.DAYS_FROM_1900 && serial >= 0 && NumberFormats.showsDay(format);
        return serial >= FIRST_DATE || early ? date(serial - daysBefore1970) : NO_DAY;
    }

    private static Cell date(double day) {
        return new Cell(Double.toString(day), Cell.Type.DATE);
    }
}
