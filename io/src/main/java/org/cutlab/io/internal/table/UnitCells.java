package org.cutlab.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Numbers;

/** Brings the numbers of all tables to one unit for each kind, where they state several. The smallest of those is taken. */
final class UnitCells {
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> converted = new LinkedHashSet<>();
    private String settingsSheet = "";

    void note(Entry entry) {
        if (!entry.is(Column.Kind.NUMBER) || entry.unit().isPresent()) {
            entries.add(entry);
        }
    }

    void noteSettings(Sheet sheet) {
        settingsSheet = sheet.place();
    }

    /**
     * Converts the numbers, once all are known.
     *
     * @param dated whether there are dates, beside which times must be days
     * @param showsLengths whether to keep the unit that lengths were given in
     */
    UnitNames settle(String source, boolean dated, boolean showsLengths, ReadOptions options) {
        List<Unit> sizes = stated(Column.Kind.SIZE);
        List<Unit> weights = stated(Column.Kind.WEIGHT);
        List<Unit> areas = stated(Column.Kind.AREA);
        List<Unit> times = stated(Column.Kind.DAY);
        boolean mixedCurrencies = stated(Column.Kind.NUMBER).size() > 1;
        Optional<Unit> size = first(sizes).or(() -> first(areas).map(Unit::side));
        Optional<Unit> thickness = size.or(() -> first(stated(Column.Kind.THICKNESS)));
        boolean hasWeights = of(Column.Kind.WEIGHT).findAny().isPresent();
        Optional<Unit> weight =
                hasWeights ? first(weights) : first(stated(Column.Kind.DENSITY)).flatMap(Unit::weight);
        Optional<Unit> density = weight.flatMap(mass -> size.map(mass::perCubic));
        Optional<Unit> time = dated ? Optional.of(Unit.DAY) : first(times);
        boolean mixedSizes = sizes.size() > 1 || (sizes.isEmpty() && areas.size() > 1);
        boolean mixedTimes = times.stream().anyMatch(unit -> !time.equals(Optional.of(unit)));

        new UnknownUnits(entries, settingsSheet, dated).settle(options);
        BareNumbers bare = new BareNumbers(entries, options);
        bare.refuseBesideLargeUnits();
        boolean sizesAreSure = mixedSizes || size.map(bare::suit).orElse(true);
        for (Entry entry : entries) {
            switch (entry.column().kind()) {
                case SIZE -> convert(entry, size, mixedSizes, converted);
                case THICKNESS -> convert(entry, thickness, mixedSizes && hasWeights, converted);
                case AREA -> convert(entry, size.map(Unit::squared), mixedSizes, converted);
                case WEIGHT -> convert(entry, weight, weights.size() > 1, converted);
                case DENSITY -> convert(entry, density, mixedSizes || weights.size() > 1, new HashSet<>());
                case DAY -> convert(entry, time, mixedTimes, converted);
                case NUMBER -> {
                    if (mixedCurrencies && entry.knownUnit().isPresent()) {
                        entry.refuse("the prices are in several currencies; give them in one");
                    }
                }
                default ->
                    entry.knownUnit()
                            .ifPresent(share -> entry.number()
                                    .filter(value -> share.factor() != 1)
                                    .ifPresent(value -> entry.set(Numbers.tidy(value * share.factor()))));
            }
        }
        if (!converted.isEmpty()) {
            options.warn(
                    source + ": the tables state several units, so it is read with " + String.join(", ", converted));
        }
        size.ifPresent(unit -> bare.warn(source, unit, Column.Kind.SIZE, Column.Kind.AREA, Column.Kind.THICKNESS));
        thickness.filter(unit -> size.isEmpty()).ifPresent(unit -> bare.warn(source, unit, Column.Kind.THICKNESS));
        weight.ifPresent(unit -> bare.warn(source, unit, Column.Kind.WEIGHT));
        first(times).filter(unit -> !unit.equals(Unit.DAY)).ifPresent(unit -> bare.warn(source, unit, Column.Kind.DAY));
        density.ifPresent(bare::doubtDensity);
        bare.doubtShares();

        return new UnitNames(
                sizesAreSure ? name(Column.Kind.SIZE, size) : "",
                sizesAreSure ? "" : lengthUnit().map(Unit::name).orElse(""),
                stated(Column.Kind.THICKNESS).isEmpty() ? "" : name(Column.Kind.THICKNESS, thickness),
                weight.map(Unit::name).orElse(""),
                dated ? "" : name(Column.Kind.DAY, time),
                showsLengths && sizesAreSure
                        ? lengthUnit()
                                .filter(unit -> !size.equals(Optional.of(unit)))
                                .map(Unit::name)
                                .orElse("")
                        : "");
    }

    /** That of the last table with lengths, which are the stocks. */
    private Optional<Unit> lengthUnit() {
        return of(Column.Kind.SIZE)
                .filter(UnitCells::isLength)
                .flatMap(entry -> entry.knownUnit().stream())
                .reduce((earlier, later) -> later);
    }

    static boolean isLength(Entry entry) {
        return entry.key().toLowerCase(Locale.ROOT).endsWith("length");
    }

    /** A unit that is not known has only come this far if all state it. */
    private String name(Column.Kind kind, Optional<Unit> common) {
        return common.or(() -> of(kind).flatMap(entry -> entry.unit().stream()).findFirst())
                .map(Unit::name)
                .orElse("");
    }

    private Stream<Entry> of(Column.Kind kind) {
        return entries.stream().filter(entry -> entry.is(kind));
    }

    /** Smallest first. */
    private List<Unit> stated(Column.Kind kind) {
        return of(kind).flatMap(entry -> entry.knownUnit().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(Unit::factor))
                .toList();
    }

    private static Optional<Unit> first(List<Unit> units) {
        return units.stream().findFirst();
    }

    /** Where the other columns differ, one without a unit could be in any of theirs. */
    private static void convert(Entry entry, Optional<Unit> common, boolean mixed, Set<String> converted) {
        Optional<Unit> own = entry.knownUnit();
        if (own.isEmpty()) {
            if (mixed && entry.isBare()) {
                entry.refuse(
                        "has no unit, and others have different ones; state it in the header or the setting's name, as in '"
                                + entry.key() + " (" + common.map(Unit::name).orElse("kg/m³") + ")'");
            }
        } else if (common.isEmpty()) {
            entry.refuse("is in " + own.get().name()
                    + ", so the headers must state the units of the sizes and the weights too");
        } else if (!own.get().name().equals(common.get().name())) {
            entry.number()
                    .ifPresent(value -> entry.set(Numbers.tidy(
                            value * own.get().factor() / common.get().factor())));
            converted.add(entry.key() + " turned from " + own.get().name() + " into "
                    + common.get().name());
        }
    }
}
