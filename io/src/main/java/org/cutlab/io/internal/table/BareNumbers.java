package org.cutlab.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Numbers;

/** Says which unit the numbers without one are taken in, and doubts those that would be absurd in it. */
final class BareNumbers {
    /** In millimetres. The widest paper machines make about 11 m. */
    private static final double WIDEST = 12_000;
    /** In millimetres. No bar that goes by road or rail is longer. */
    private static final double LONGEST_BAR = 50_000;
    /** In millimetres. Saws and torches take less. */
    private static final double WIDEST_KERF = 25;
    /** In millimetres. No plate that is sold by weight is thicker. */
    private static final double THICKEST = 500;
    /** In kg/mm³: from below the lightest foam to above osmium. */
    private static final double LIGHTEST = 5e-9;

    private static final double HEAVIEST = 25e-6;
    /** A tolerance of half the order is more likely half a percent. */
    private static final double LARGE_SHARE = 0.5;

    private final List<Entry> entries;
    private final ReadOptions options;

    BareNumbers(List<Entry> entries, ReadOptions options) {
        this.entries = entries;
        this.options = options;
    }

    /**
     * Whether the sizes can all be in the one unit that some state. Lengths in metres or feet often go with widths in a smaller unit, which
     * does harm once a weight or an area ties the two together.
     */
    boolean suit(Unit unit) {
        if (unit.factor() < Unit.FOOT.factor()) {
            return true;
        }
        if (entries.stream().anyMatch(entry -> isAcross(entry) && entry.unit().isPresent())) {
            bare(Column.Kind.SIZE)
                    .filter(entry -> !UnitCells.isLength(entry))
                    .filter(entry ->
                            value(entry) * unit.factor() > (entry.key().equals("kerf") ? WIDEST_KERF : LONGEST_BAR))
                    .forEach(entry -> entry.refuseColumn(tooLarge(entry, unit)));
            return true;
        }
        boolean tied = entries.stream()
                .anyMatch(entry -> entry.is(Column.Kind.DENSITY)
                        || (entry.is(Column.Kind.AREA) && entry.unit().isPresent()));
        Stream<Entry> absurd = bare(Column.Kind.SIZE, Column.Kind.THICKNESS)
                .filter(entry -> !UnitCells.isLength(entry))
                .filter(entry -> entry.is(Column.Kind.SIZE)
                        ? value(entry) * unit.factor() > WIDEST
                        : tied && value(entry) * unit.factor() > THICKEST);
        if (tied) {
            absurd.forEach(entry -> entry.refuseColumn(tooLarge(entry, unit)));
        } else {
            absurd.limit(1).forEach(entry -> options.warn(entry.columnPlace() + ": " + tooLarge(entry, unit)));
        }
        return tied;
    }

    private static boolean isAcross(Entry entry) {
        return entry.key().equals("width") || entry.key().equals("height");
    }

    private static String tooLarge(Entry entry, Unit unit) {
        return "has no unit, and is too large to be in " + unit.name()
                + " like the other sizes; state its unit, as in '" + entry.key() + " (mm)'";
    }

    /** Beside 8' or 2.4 m, 10 may be in that unit or in a smaller one. Millimetres and inches have none that is in use. */
    void refuseBesideLargeUnits() {
        Map<String, Optional<Entry>> marked = entries.stream()
                .filter(entry -> entry.is(Column.Kind.SIZE) && entry.isTypedWithUnit())
                .collect(Collectors.toMap(
                        Entry::columnPlace,
                        entry -> Optional.of(entry).filter(BareNumbers::isInLargeUnit),
                        (first, later) -> later.isEmpty() ? later : first));
        bare(Column.Kind.SIZE)
                .filter(entry -> !marked.isEmpty())
                .forEach(entry -> marked.getOrDefault(entry.columnPlace(), Optional.empty())
                        .ifPresent(other -> entry.refuse(entry.cell().quoted() + " has no unit, and row " + other.row()
                                + " has one; add it here too, or state it in the header")));
    }

    private static boolean isInLargeUnit(Entry entry) {
        return Amounts.isFeetAlone(entry.cell())
                || entry.knownUnit()
                        .filter(unit -> unit.factor() > 1 && !unit.equals(Unit.INCH))
                        .isPresent();
    }

    void warn(String source, Unit unit, Column.Kind... kinds) {
        String columns = bare(kinds)
                .map(entry -> "'" + entry.match().heading() + "' in " + shortName(entry.sheet(), source))
                .distinct()
                .collect(Collectors.joining(", "));
        if (!columns.isEmpty()) {
            options.warn(source + ": numbers without a unit are taken to be in "
                    + (unit.equals(Unit.INCH) ? "inches" : unit.name()) + ": " + columns);
        }
    }

    private static String shortName(String sheet, String source) {
        return sheet.startsWith(source) ? sheet.substring(source.length()).replaceFirst("^[/\\\\, ]+", "") : sheet;
    }

    void doubtDensity(Unit unit) {
        bare(Column.Kind.DENSITY)
                .filter(entry -> value(entry) * unit.factor() < LIGHTEST || value(entry) * unit.factor() > HEAVIEST)
                .forEach(entry -> options.warn(entry.place() + ": is taken to be in " + unit.name()
                        + ", in which no material has it; state its unit, as in 'density (kg/m³)'"));
    }

    void doubtShares() {
        Optional<Entry> large = bare(Column.Kind.SHARE)
                .filter(entry -> value(entry) >= LARGE_SHARE && value(entry) <= 1)
                .findFirst();
        large.ifPresent(entry -> options.warn(
                entry.place() + ": " + entry.cell().quoted() + " is read as " + Numbers.plain(100 * value(entry))
                        + " %; if it is a percentage, add % to it or to its header"));
    }

    private Stream<Entry> bare(Column.Kind... kinds) {
        List<Column.Kind> wanted = List.of(kinds);
        return entries.stream().filter(entry -> wanted.contains(entry.column().kind()) && entry.isBare());
    }

    private static double value(Entry entry) {
        return entry.number().orElse(0.0);
    }
}
