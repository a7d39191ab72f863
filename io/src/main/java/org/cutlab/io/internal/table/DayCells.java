package org.cutlab.io.internal.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.ReadOptions.DateOrder;
import org.cutlab.io.internal.Numbers;

/**
 * Reads the dates of all tables, and counts them in days from the {@code dayZero} setting or else from the earliest. What
 * 03/04/2026 means is settled by the user's option, else by its column.
 */
final class DayCells {
    static final Column DAY_ZERO = Column.day("dayZero").optional();
    private static final DateOrder[] USUAL_ORDERS = {DateOrder.DMY, DateOrder.MDY};
    private static final double LAST_DAY = 3e6;

    private record Pending(Entry entry, Readings<DateOrder> readings) {}

    record Dated(Entry entry, double day) {}

    private final Map<String, List<Pending>> columns = new LinkedHashMap<>();
    private final List<Entry> numbers = new ArrayList<>();
    private final ReadOptions options;
    private boolean gaps;
    private Optional<LocalDate> dayZero = Optional.empty();

    DayCells(ReadOptions options) {
        this.options = options;
    }

    /** Takes the cell if it is a date in some order. */
    boolean take(Entry entry) {
        Cell cell = entry.cell();
        Readings<DateOrder> readings = Readings.of(
                options.dateOrder().equals(Optional.of(DateOrder.YMD)) ? DateOrder.values() : USUAL_ORDERS,
                order -> cell.type() == Cell.Type.DATE
                        ? Numbers.parse(cell.text()).filter(day -> Math.abs(day) < LAST_DAY)
                        : DateText.parse(cell.text(), order));
        if (!readings.isEmpty()) {
            columns.computeIfAbsent(entry.sheet() + entry.index(), unseen -> new ArrayList<>())
                    .add(new Pending(entry, readings));
        }
        Optional<Double> yearFirst = readings.isEmpty() && cell.type() != Cell.Type.DATE
                ? DateText.parse(cell.text(), DateOrder.YMD)
                : Optional.empty();
        yearFirst.ifPresent(day -> entry.refuse(cell.quoted() + " can be " + DateText.shown(day)
                + "; give --date-order ymd if it is, or else write the year in full"));
        return !readings.isEmpty() || yearFirst.isPresent();
    }

    Optional<LocalDate> zero() {
        return dayZero;
    }

    boolean hasDates() {
        return !columns.isEmpty();
    }

    void noteNumber(Entry entry) {
        numbers.add(entry);
    }

    /** Notes that a row has no day, so that its default makes day 0 matter. */
    void noteGap() {
        gaps = true;
    }

    /**
     * Gives the cells their values, once all tables have been seen.
     *
     * @param ownTables whether CutLab wrote them, so that their numbers are numbers
     */
    void settle(boolean ownTables) {
        if (!ownTables && options.decimalMark().isEmpty()) {
            DateDoubts.ofNumbers(numbers, options);
        }

        List<Dated> dates = new ArrayList<>();
        columns.values().forEach(column -> settle(column, dates));
        Optional<Dated> given = dates.stream()
                .filter(date -> date.entry().column().equals(DAY_ZERO))
                .findFirst();
        Optional<Dated> zero = given.or(() -> dates.stream().min(Comparator.comparingDouble(Dated::day)));
        if (zero.isEmpty()) {
            return;
        }
        double origin = Math.floor(zero.get().day());
        dayZero = Optional.of(LocalDate.ofEpochDay((long) origin));
        dates.forEach(date -> date.entry().set(date.day() - origin));
        DateDoubts.ofEarly(dates, options);
        DateDoubts.ofHalfConverted(dates);
        if (options.dateOrder().isEmpty()) {
            DateDoubts.ofYearFirst(dates);
        }
        if (given.isEmpty()) {
            numbers.forEach(
                    entry -> entry.refuse(
                            entry.cell().quoted()
                                    + " is a number of days, and other cells are dates; use one kind, or add the setting dayZero with the date of day 0"));
            if (gaps && numbers.isEmpty()) {
                options.warn(zero.get().entry().place() + ": the earliest date, " + DateText.shown(origin)
                        + ", is day 0; the setting dayZero names another");
            }
        }
    }

    private void settle(List<Pending> column, List<Dated> dates) {
        Set<DateOrder> orders = options.dateOrder()
                .map(Set::of)
                .orElseGet(() -> Readings.needed(column.stream().map(Pending::readings)));
        for (Pending cell : column) {
            Readings<DateOrder> readings = cell.readings();
            Optional<Double> day =
                    orders.size() == 1 ? readings.under(orders.iterator().next()) : readings.certain();
            String text = cell.entry().cell().quoted();
            if (day.isPresent()) {
                dates.add(new Dated(cell.entry(), day.get()));
            } else if (orders.size() == 1) {
                cell.entry().refuse(text + " is not a date in the order that --date-order gives");
            } else {
                cell.entry()
                        .refuse(text + " can be "
                                + readings.values().values().stream()
                                        .map(DateText::shown)
                                        .collect(Collectors.joining(" or "))
                                + DateText.parse(cell.entry().cell().text(), DateOrder.YMD)
                                        .map(other ->
                                                " or " + DateText.shown(other) + "; give --date-order dmy, mdy or ymd")
                                        .orElse("; give --date-order dmy or --date-order mdy"));
            }
        }
    }
}
