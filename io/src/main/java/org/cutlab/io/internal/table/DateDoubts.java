package org.cutlab.io.internal.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Numbers;

/** Refuses days that can be read, but more likely mean something else. The dates of one order book lie close together, which decides between readings. */
final class DateDoubts {
    private static final String DAY = "(0?[1-9]|[12]\\d|3[01])";
    private static final Pattern DAY_AND_MONTH =
            Pattern.compile(DAY + "\\.(0[1-9]|1[0-2])|(0[1-9]|1[0-2])\\.(1[3-9]|2\\d|3[01])");
    /** A date as 20260304, or as a spreadsheet's count of days from 2009 to 2063. */
    private static final Pattern PACKED = Pattern.compile("20\\d\\d(0[1-9]|1[0-2])[0-3]\\d|[45]\\d{4}");

    private static final long AFTER_1904 = LocalDate.of(1905, 1, 1).toEpochDay();
    private static final int MONTHS = 12;
    private static final double MOST_OF_A_YEAR = 300;

    private DateDoubts() {}

    /** A column of numbers such as 28.03 may hold dates without a year. */
    static void ofNumbers(List<Entry> numbers, ReadOptions options) {
        for (List<Entry> column : columns(numbers, entry -> entry)) {
            Entry first = column.get(0);
            List<String> texts = column.stream()
                    .map(entry -> entry.cell().type() == Cell.Type.NUMBER
                            ? entry.cell().text().replaceFirst("\\.1$", ".10")
                            : entry.cell().shown())
                    .distinct()
                    .toList();
            if (texts.stream().allMatch(text -> DAY_AND_MONTH.matcher(text).matches())) {
                boolean likely = texts.size() > 2 || texts.stream().anyMatch(text -> text.startsWith("0"));
                if (likely) {
                    column.forEach(entry -> entry.refuse(bothReadings(entry)));
                } else {
                    options.warn(first.place() + ": read as a number, but " + bothReadings(first));
                }
            }
            column.stream()
                    .filter(entry -> PACKED.matcher(entry.cell().text()).matches())
                    .findFirst()
                    .ifPresent(entry -> options.warn(entry.place() + ": "
                            + entry.cell().quoted() + " is read as a number of days; write a date as 2026-03-04"));
        }
    }

    private static String bothReadings(Entry entry) {
        String[] parts = entry.cell().text().replaceFirst("\\.1$", ".10").split("\\.", -1);
        int one = Integer.parseInt(parts[0]);
        int other = Integer.parseInt(parts[1]);
        return entry.cell().quoted() + " can be "
                + Numbers.plain(Double.parseDouble(entry.cell().text())) + " days or the date "
                + (other > MONTHS ? other : one) + " "
                + Month.of(other > MONTHS ? one : other).getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                + "; write a date with its year, as 2026-03-04, or give --decimal-mark point for numbers";
    }

    /** In a workbook that counts from 1904, a small number with a date's format is a day of that year. */
    static void ofEarly(List<DayCells.Dated> dates, ReadOptions options) {
        dates.stream()
                .filter(date -> date.entry().cell().type() == Cell.Type.DATE && date.day() < AFTER_1904)
                .findFirst()
                .ifPresent(date -> options.warn(date.entry().place() + ": is read as the date "
                        + DateText.shown(date.day()) + "; if it is a number of days, format it as a number"));
    }

    /** 26/03/12 may begin with its year. */
    static void ofYearFirst(List<DayCells.Dated> dates) {
        Function<DayCells.Dated, Optional<Double>> other =
                date -> date.entry().cell().type() == Cell.Type.DATE
                        ? Optional.of(date.day())
                        : DateText.parse(date.entry().cell().text(), ReadOptions.DateOrder.YMD);
        double span = span(dates.stream().mapToDouble(DayCells.Dated::day));
        if (span > MOST_OF_A_YEAR
                && dates.stream().map(other).noneMatch(day -> day.isEmpty())
                && 2 * span(dates.stream().mapToDouble(date -> other.apply(date).orElseThrow())) < span) {
            for (DayCells.Dated date : dates) {
                other.apply(date)
                        .filter(day -> day != date.day())
                        .ifPresent(day -> date.entry()
                                .refuse(date.entry().cell().quoted() + " can be " + DateText.shown(date.day()) + " or "
                                        + DateText.shown(day) + "; give --date-order dmy, mdy or ymd"));
            }
        }
    }

    /** A spreadsheet that expects the month first turns 12/03 into 3 December, and leaves 16/03 as text; or the other way round. */
    static void ofHalfConverted(List<DayCells.Dated> dates) {
        for (List<DayCells.Dated> column : columns(dates, DayCells.Dated::entry)) {
            List<DayCells.Dated> typed = column.stream()
                    .filter(date -> date.entry().cell().type() == Cell.Type.DATE)
                    .toList();
            Optional<Entry> text = column.stream()
                    .map(DayCells.Dated::entry)
                    .filter(entry -> entry.cell().type() != Cell.Type.DATE
                            && Stream.of(ReadOptions.DateOrder.DMY, ReadOptions.DateOrder.MDY)
                                    .anyMatch(
                                            order -> DateText.parse(entry.cell().text(), order)
                                                    .isEmpty()))
                    .findFirst();
            if (text.isPresent()
                    && typed.stream()
                            .allMatch(date ->
                                    LocalDate.ofEpochDay((long) date.day()).getDayOfMonth() <= MONTHS)
                    && span(column.stream().mapToDouble(DateDoubts::swapped))
                            < span(column.stream().mapToDouble(DayCells.Dated::day))) {
                typed.stream()
                        .filter(date -> swapped(date) != date.day())
                        .forEach(date -> date.entry()
                                .refuse("is the date " + DateText.shown(date.day()) + ", but row "
                                        + text.get().row() + " has the text "
                                        + text.get().cell().quoted() + ", so the spreadsheet may have misread "
                                        + DateText.shown(swapped(date))
                                        + "; enter all the column's dates anew, as 2026-03-04"));
            }
        }
    }

    /** A date cell with its day and month exchanged. Text stays as it is. */
    private static double swapped(DayCells.Dated date) {
        LocalDate day = LocalDate.ofEpochDay((long) date.day());
        return date.entry().cell().type() != Cell.Type.DATE
                ? date.day()
                : date.day()
                        + (double) (LocalDate.of(day.getYear(), day.getDayOfMonth(), day.getMonthValue())
                                        .toEpochDay()
                                - day.toEpochDay());
    }

    private static double span(DoubleStream days) {
        DoubleSummaryStatistics all = days.summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private static <T> Collection<List<T>> columns(List<T> cells, Function<T, Entry> entry) {
        return cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.<Object>of(
                                entry.apply(cell).sheet(), entry.apply(cell).index()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }
}
