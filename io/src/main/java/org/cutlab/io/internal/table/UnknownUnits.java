package org.cutlab.io.internal.table;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Svg;

/**
 * Refuses the numbers whose unit does not suit their column or is not known. Those are spared that are only compared with numbers in the
 * same unit.
 */
final class UnknownUnits {
    private static final Pattern GAUGE = Pattern.compile("(?i)gauge");
    /** Sheet is sold by gauge numbers from 3 to 38. Up to 6, they are as likely to be millimetres. */
    private static final int LEAST_GAUGE = 3;

    private static final int LEAST_METRIC_GAUGE = 7;

    private final List<Entry> entries;
    private final boolean dated;
    /** The units of each kind. A setting without one is in that of the tables. */
    private final Map<Column.Kind, Set<Optional<Unit>>> units = new EnumMap<>(Column.Kind.class);

    UnknownUnits(List<Entry> entries, String settingsSheet, boolean dated) {
        this.entries = entries;
        this.dated = dated;
        for (Entry entry : entries) {
            Set<Optional<Unit>> ofKind = units.computeIfAbsent(entry.column().kind(), unseen -> new HashSet<>());
            if (entry.unit().isPresent() || (entry.isBare() && !entry.sheet().equals(settingsSheet))) {
                ofKind.add(entry.unit());
            }
        }
    }

    void settle(ReadOptions options) {
        entries.stream()
                .filter(entry -> entry.is(Column.Kind.THICKNESS))
                .collect(Collectors.groupingBy(Entry::columnPlace, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(column -> settleGauges(gaugeNumbers(column), options));
        Set<String> named = new HashSet<>();
        for (Entry entry : entries) {
            entry.unit().flatMap(unit -> objection(entry, unit)).ifPresent(cause -> {
                if (entry.unit().equals(entry.match().unit())) {
                    entry.refuseColumn(cause);
                } else {
                    entry.refuse(cause);
                }
            });
            // A header's words are named with the header.
            entry.unit()
                    .filter(unit -> !unit.isKnown()
                            && !unit.equals(Unit.GAUGE)
                            && !entry.unit().equals(entry.match().unit()))
                    .filter(unit -> entry.number().isPresent() && named.add(entry.columnPlace()))
                    .ifPresent(unit -> options.warn(entry.place() + ": '" + Svg.shorten(unit.name(), 40)
                            + "' in its format names no unit that CutLab knows"));
        }
    }

    private Optional<String> objection(Entry entry, Unit unit) {
        if (unit.isKnown() ? unit.suits(entry.column()) : unit.equals(Unit.GAUGE) || isSpared(entry, unit)) {
            return Optional.empty();
        }
        String words = Svg.shorten(
                entry.unit().equals(entry.match().unit())
                        ? entry.match().remark().text()
                        : unit.name(),
                40);
        String remedy = Remark.isTons(words)
                ? "; a ton has several sizes, so write t, short tons or long tons in the header of a weight"
                : entry.column().isCount()
                        ? "; give the number of pieces"
                        : unit.isKnown()
                                ? ""
                                : "; convert the numbers to a unit that it knows, or delete these words if they are no unit";
        return Optional.of((unit.isKnown()
                        ? entry.key() + " cannot be in " + words
                        : "'" + words + "' is no unit or scale that CutLab knows for " + entry.key())
                + remedy);
    }

    private boolean isSpared(Entry entry, Unit unit) {
        boolean shared = stated(entry.column().kind()).size() == 1;
        return !Remark.isScale(unit.name())
                && switch (entry.column().kind()) {
                    case SIZE ->
                        shared && !weighs() && stated(Column.Kind.AREA).stream().allMatch(Optional::isEmpty);
                    case THICKNESS -> shared && !weighs();
                    case WEIGHT -> !weighs();
                    case DAY -> shared && !dated;
                    default -> false;
                };
    }

    private Set<Optional<Unit>> stated(Column.Kind kind) {
        return units.getOrDefault(kind, Set.of());
    }

    /** Whether weights and sizes are turned into each other. */
    private boolean weighs() {
        return units.containsKey(Column.Kind.DENSITY);
    }

    /** A column named gauge may also hold sizes, such as 0.8. */
    private List<Entry> gaugeNumbers(List<Entry> column) {
        int least = stated(Column.Kind.SIZE).contains(Optional.of(Unit.INCH)) ? LEAST_GAUGE : LEAST_METRIC_GAUGE;
        boolean named = GAUGE.matcher(column.get(0).match().heading()).find();
        return column.stream()
                .filter(entry -> entry.number().isPresent())
                .filter(entry -> entry.unit()
                        .map(Unit.GAUGE::equals)
                        .orElse(named
                                && entry.number()
                                        .filter(value -> value >= least && value % 1 == 0)
                                        .isPresent()))
                .toList();
    }

    private void settleGauges(List<Entry> gauges, ReadOptions options) {
        if (gauges.isEmpty()) {
            return;
        }
        String cause = Numbers.plain(gauges.get(0).number().orElseThrow())
                + " looks like a gauge number, and a gauge number is no thickness";
        String remedy = "; give the thickness with its unit, as in 'thickness (mm)' or 'thickness (in)'";
        if (weighs()) {
            gauges.forEach(entry -> entry.refuseColumn(cause + remedy));
        } else {
            options.warn(gauges.get(0).place() + ": " + cause + ", so it only matches the same number" + remedy);
        }
    }
}
