package org.cutlab.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.ReadOptions.DecimalMark;
import org.cutlab.io.internal.Numbers;

/**
 * Reads a table's numbers, with either decimal mark and with thousands separators. What {@code 1,250} means is settled by
 * the user's option, else by its column, else by the table's other columns.
 */
final class NumberCells {
    private static final Pattern WITH_POINT = Pattern.compile(syntax("\\.", ","));
    private static final Pattern WITH_COMMA = Pattern.compile(syntax(",", "\\."));
    private static final Pattern FILLER = Pattern.compile("[\\h'’,.]");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,9})(?: +|-))?(\\d{1,2})[/⁄](2|4|8|16|32|64)");
    private static final int LONGEST = 500;

    private record Pending(Entry entry, Readings<DecimalMark> readings) {}

    private final Map<Column, List<Pending>> columns = new LinkedHashMap<>();
    private final ReadOptions options;

    NumberCells(ReadOptions options) {
        this.options = options;
    }

    private static String syntax(String mark, String group) {
        String whole = "\\d+|[1-9]\\d{0,2}(?:" + group + "\\d{3})+|[1-9]\\d{0,2}(?:[\\h'’]\\d{3})+|[1-9]\\d?(?:" + group
                + "\\d{2})+" + group + "\\d{3}";
        return "([+-]?)(" + whole + "|(?=" + mark + "\\d))(?:" + mark + "(\\d*))?([eE][+-]?\\d{1,3})?";
    }

    private static Optional<Double> parse(String text, DecimalMark mark) {
        Matcher number = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(text.replace('−', '-'));
        if (text.length() > LONGEST || !number.matches()) {
            return Optional.empty();
        }
        return Numbers.parse(number.group(1) + FILLER.matcher(number.group(2)).replaceAll("") + "."
                + Objects.toString(number.group(3), "") + Objects.toString(number.group(4), ""));
    }

    /** As inches are written: {@code 23 1/2}, {@code 23-1/2}, {@code 23½} or {@code 1/8}. */
    static Optional<Double> fraction(String text) {
        if (text.length() > LONGEST || text.chars().allMatch(c -> c < 128 && c != '/')) {
            return Optional.empty();
        }
        Matcher parts = FRACTION.matcher(
                Normalizer.normalize(text.replaceFirst("(?<=\\d)(?=[¼½¾⅛⅜⅝⅞])", " "), Normalizer.Form.NFKC));
        return !parts.matches() || Integer.parseInt(parts.group(2)) >= Integer.parseInt(parts.group(3))
                ? Optional.empty()
                : Optional.of(Double.parseDouble(Objects.toString(parts.group(1), "0"))
                        + Double.parseDouble(parts.group(2)) / Integer.parseInt(parts.group(3)));
    }

    /** Takes the cell if it is a number under some convention. */
    boolean take(Entry entry) {
        if (entry.cell().type() == Cell.Type.NUMBER) {
            entry.set(Double.parseDouble(entry.cell().text()));
            return true;
        }
        Optional<Double> inches =
                entry.column().kind().isSize() ? fraction(entry.cell().text()) : Optional.empty();
        if (inches.isPresent()) {
            entry.set(inches.get());
            return true;
        }

        Readings<DecimalMark> readings =
                Readings.of(DecimalMark.values(), mark -> parse(entry.cell().text(), mark));
        if (readings.values().size() == 2 && readings.certain().isPresent()) {
            entry.set(readings.certain().get());
        } else if (!readings.isEmpty()) {
            columns.computeIfAbsent(entry.column(), unseen -> new ArrayList<>()).add(new Pending(entry, readings));
        }
        return !readings.isEmpty();
    }

    /** Gives the cells their values, once the whole table has been seen. */
    void settle(boolean commaSeparated) {
        Set<DecimalMark> inTable =
                Readings.needed(columns.values().stream().flatMap(List::stream).map(Pending::readings));
        for (List<Pending> column : columns.values()) {
            Set<DecimalMark> inColumn = Readings.needed(column.stream().map(Pending::readings));
            boolean warned = false;
            for (Pending cell : column) {
                boolean standard = commaSeparated && cell.entry().cell().text().contains(".") && inColumn.isEmpty();
                Set<DecimalMark> marks = new HashSet<>(inColumn.isEmpty() ? inTable : inColumn);
                if (standard) {
                    marks.add(DecimalMark.POINT);
                }
                if (options.decimalMark().isPresent()) {
                    force(cell, options.decimalMark().get());
                } else if (cell.readings().certain().isPresent()) {
                    cell.entry().set(cell.readings().certain().get());
                } else if (marks.size() != 1) {
                    cell.entry()
                            .refuse(cell.entry().cell().quoted() + " can be " + shown(cell, DecimalMark.POINT) + " or "
                                    + shown(cell, DecimalMark.COMMA)
                                    + "; give --decimal-mark point or --decimal-mark comma");
                } else {
                    DecimalMark mark = marks.iterator().next();
                    force(cell, mark);
                    if (inColumn.isEmpty() && !standard && !warned) {
                        warned = true;
                        options.warn(cell.entry().place() + ": "
                                + cell.entry().cell().quoted() + " is read as " + shown(cell, mark)
                                + ", since other columns have a decimal " + label(mark)
                                + "; --decimal-mark overrides that");
                    }
                }
            }
        }
    }

    private static void force(Pending cell, DecimalMark mark) {
        Entry entry = cell.entry();
        cell.readings()
                .under(mark)
                .ifPresentOrElse(
                        entry::set,
                        () -> entry.refuse(entry.cell().quoted() + " is not a number with a decimal " + label(mark)));
    }

    private static String shown(Pending cell, DecimalMark mark) {
        return Numbers.plain(cell.readings().under(mark).orElseThrow());
    }

    private static String label(DecimalMark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }
}
