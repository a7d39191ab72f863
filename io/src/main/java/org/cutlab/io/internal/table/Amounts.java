package org.cutlab.io.internal.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutlab.io.internal.Numbers;

/** Parts a cell into its number and its unit: {@code 1210 mm}, {@code 4' 7/8"}, {@code $12}, or a workbook's number with a unit in its format. */
final class Amounts {
    private static final int INCHES_PER_FOOT = 12;
    /** No number with its unit is longer, and the patterns stay quick. */
    private static final int LONGEST = 100;

    /** SketchUp marks the sizes that it has rounded. */
    private static final Pattern ROUNDED = Pattern.compile("^[~≈]\\h*");

    private static final Pattern EITHER_WAY = Pattern.compile("^(" + Remark.EITHER_WAY + ")\\h*");
    private static final Pattern UNIT_LAST =
            Pattern.compile("(.*?[\\p{N}.,])\\h*((?![eE][+-]?\\d)(?:[\\p{L}\\p{Sc}%‰\"″”×]|'').*)");
    private static final Pattern CURRENCY_FIRST = Pattern.compile("([A-Z]{0,2}\\p{Sc}|[A-Z]{3})\\h*(.+)");
    private static final String FEET = "(\\d{1,6}(?:[.,]\\d{1,2})?)\\h*";
    private static final Pattern FEET_ALONE = Pattern.compile(FEET + "['′’]");
    /** Three digits behind the apostrophe are thousands, as in 1'250. */
    private static final Pattern FEET_AND_INCHES = Pattern.compile(
            "(?i)" + FEET
                    + "(?:['′’]|ft\\.?|feet|foot)[\\h-]*(?!\\d{3})(\\p{N}[\\p{N}.,/⁄\\h-]*?)\\h*(?:[\"″”]|''|in\\.?|inch(?:es)?)?");

    private Amounts() {}

    /** Hands over the cell's number, and returns the entry with its unit; empty if the cell holds no amount. */
    static Optional<Entry> read(Entry entry, NumberCells numbers) {
        Cell cell = entry.cell();
        if (cell.type() == Cell.Type.NUMBER) {
            return Optional.of(ofFormat(entry)).filter(numbers::take);
        }
        if (numbers.take(entry)) {
            return Optional.of(entry);
        }
        if (cell.text().length() > LONGEST) {
            return Optional.empty();
        }

        String text = (entry.column().kind() == Column.Kind.SHARE ? EITHER_WAY : ROUNDED)
                .matcher(cell.text())
                .replaceFirst("");
        Optional<Double> inches = entry.column().kind().isSize() ? inches(text) : Optional.empty();
        if (inches.isPresent()) {
            entry.set(Numbers.tidy(inches.get()));
            return Optional.of(entry.with(cell, Optional.of(Unit.INCH)));
        }
        Matcher first = CURRENCY_FIRST.matcher(text);
        Matcher last = UNIT_LAST.matcher(text);
        return (entry.column().isPrice() && first.matches()
                        ? parted(entry, first.group(2), first.group(1))
                        : last.matches() ? parted(entry, last.group(1), last.group(2)) : parted(entry, text, ""))
                .filter(numbers::take);
    }

    /** Why a cell holds no amount. */
    static String objection(Cell cell) {
        return cell.quoted() + " is not a number"
                + (cell.text().length() <= LONGEST
                                && UNIT_LAST.matcher(cell.text()).matches()
                        ? ", or has a unit that CutLab does not know"
                        : "");
    }

    /** Whether the cell is like {@code 8'}. */
    static boolean isFeetAlone(Cell cell) {
        return FEET_ALONE.matcher(cell.text()).matches();
    }

    private static Optional<Entry> parted(Entry entry, String number, String words) {
        return Optional.of(Remark.of(words, entry.column()))
                .filter(Remark::understood)
                .map(remark -> entry.with(Cell.of(number), remark.unit()));
    }

    private static Entry ofFormat(Entry entry) {
        Cell cell = entry.cell();
        if (entry.column().kind() == Column.Kind.SHARE && NumberFormats.isPercent(cell.format())) {
            return entry.with(cell, Optional.of(Unit.WHOLE));
        }
        Optional<Unit> unit =
                Remark.of(NumberFormats.words(cell.format()), entry.column()).unit();
        // A format that shows thousands names the unit of what it shows, which is not that of the number.
        return NumberFormats.showsThousands(cell.format()) ? entry : entry.with(cell, unit);
    }

    private static Optional<Double> inches(String text) {
        Matcher alone = FEET_ALONE.matcher(text);
        if (alone.matches()) {
            return Optional.of(INCHES_PER_FOOT * decimal(alone.group(1)));
        }
        Matcher both = FEET_AND_INCHES.matcher(text);
        if (!both.matches()) {
            return Optional.empty();
        }
        return (both.group(2).matches("\\d+([.,]\\d+)?")
                        ? Optional.of(decimal(both.group(2)))
                        : NumberCells.fraction(both.group(2)))
                .filter(rest -> rest < INCHES_PER_FOOT)
                .map(rest -> INCHES_PER_FOOT * decimal(both.group(1)) + rest);
    }

    private static double decimal(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
