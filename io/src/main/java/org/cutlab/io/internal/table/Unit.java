package org.cutlab.io.internal.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit that a header or a cell states.
 *
 * @param factor to millimetres, kilograms and days; not a number if the unit is not known
 */
record Unit(String name, Column.Kind kind, double factor) {
    static final Unit INCH = new Unit("in", Column.Kind.SIZE, 25.4);
    static final Unit FOOT = new Unit("ft", Column.Kind.SIZE, 304.8);
    static final Unit DAY = new Unit("days", Column.Kind.DAY, 1);
    /** A workbook stores 10 % as 0.1. */
    static final Unit WHOLE = new Unit("share", Column.Kind.SHARE, 1);
    /** What a gauge number stands for depends on the metal and the standard. */
    static final Unit GAUGE = new Unit("gauge", Column.Kind.THICKNESS, Double.NaN);

    private static final Map<Pattern, Unit> BY_SPELLING = Map.ofEntries(
            spelt("[µμu]m|microns?", new Unit("µm", Column.Kind.SIZE, 0.001)),
            spelt("mm|мм|millimet(er|re)s?", new Unit("mm", Column.Kind.SIZE, 1)),
            spelt("cm|см|centimet(er|re)s?", new Unit("cm", Column.Kind.SIZE, 10)),
            spelt("dm", new Unit("dm", Column.Kind.SIZE, 100)),
            spelt("m|м|(linear|running)?met(er|re)s?|lm|lfm", new Unit("m", Column.Kind.SIZE, 1000)),
            spelt("km", new Unit("km", Column.Kind.SIZE, 1e6)),
            spelt("in|inch|inches|zoll|[\"″”]|''", INCH),
            spelt("(linear)?(ft|foot|feet)|lf|['′’]", FOOT),
            spelt("yds?|yards?", new Unit("yd", Column.Kind.SIZE, 914.4)),
            spelt("g|grams?", new Unit("g", Column.Kind.WEIGHT, 0.001)),
            spelt("kgs?|кг|kilos?|kilograms?", new Unit("kg", Column.Kind.WEIGHT, 1)),
            spelt("t|mt|tonnes?|tonnen|metricton(ne)?s?", new Unit("t", Column.Kind.WEIGHT, 1000)),
            spelt("(short|us)tons?", new Unit("short tons", Column.Kind.WEIGHT, 907.18474)),
            spelt("longtons?", new Unit("long tons", Column.Kind.WEIGHT, 1016.0469088)),
            spelt("lbs?|pounds?", new Unit("lb", Column.Kind.WEIGHT, 0.45359237)),
            spelt("h|hrs?|hours?", new Unit("hours", Column.Kind.DAY, 1.0 / 24)),
            spelt("d|days?|tage?", DAY),
            spelt("wks?|weeks?", new Unit("weeks", Column.Kind.DAY, 7)),
            spelt("‰|permille", new Unit("‰", Column.Kind.SHARE, 0.001)),
            spelt("%|percent(age)?|pct|prozent", new Unit("%", Column.Kind.SHARE, 0.01)));
    private static final Pattern SQUARE = Pattern.compile("(?:sq|square)(.+)|(.+)2");
    private static final Pattern PER_CUBE = Pattern.compile("(.+)/(.+)3");

    private static Map.Entry<Pattern, Unit> spelt(String spellings, Unit unit) {
        return Map.entry(Pattern.compile(spellings), unit);
    }

    /** Words that may be a unit or a scale of the column. */
    static Unit unknown(String words, Column column) {
        return new Unit(words, column.kind(), Double.NaN);
    }

    /** Such as {@code mm}, {@code in m²} or {@code kg/m^3}. */
    static Optional<Unit> parse(String text) {
        String plain = text.toLowerCase(Locale.ROOT)
                .strip()
                .replaceFirst("^in[\\s_]+", "")
                .replace('²', '2')
                .replace('³', '3')
                .replaceAll("[\\s\\h_.^]", "");
        Matcher square = SQUARE.matcher(plain);
        Matcher density = PER_CUBE.matcher(plain);
        if (density.matches()) {
            return simple(density.group(1))
                    .filter(weight -> weight.kind == Column.Kind.WEIGHT)
                    .flatMap(weight -> simple(density.group(2))
                            .filter(size -> size.kind == Column.Kind.SIZE)
                            .map(weight::perCubic));
        }
        return square.matches()
                ? simple(Objects.requireNonNullElse(square.group(1), square.group(2)))
                        .filter(size -> size.kind == Column.Kind.SIZE)
                        .map(Unit::squared)
                : simple(plain);
    }

    private static Optional<Unit> simple(String text) {
        return BY_SPELLING.entrySet().stream()
                .filter(unit -> unit.getKey().matcher(text).matches())
                .map(Map.Entry::getValue)
                .findAny();
    }

    boolean isKnown() {
        return !Double.isNaN(factor);
    }

    /** The size whose square this area is. */
    Unit side() {
        return parse(name.replace("²", "")).orElseThrow();
    }

    /** The weight that this density counts in. */
    Optional<Unit> weight() {
        return parse(name.substring(0, name.indexOf('/')));
    }

    Unit squared() {
        return new Unit(name + "²", Column.Kind.AREA, factor * factor);
    }

    Unit perCubic(Unit size) {
        return new Unit(name + "/" + size.name + "³", Column.Kind.DENSITY, factor / Math.pow(size.factor, 3));
    }

    boolean suits(Column column) {
        return kind == column.kind()
                || (kind == Column.Kind.SIZE && column.kind().isSize());
    }
}
