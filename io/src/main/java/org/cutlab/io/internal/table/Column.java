package org.cutlab.io.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A column of a table, or a setting.
 *
 * @param key the JSON key that its values get; a point in a setting's key makes a nested object
 * @param need whether a table must have it, given the keys of those that it has
 * @param late whether tables from before it was known may have a header that only looks like it
 * @param aliases headers that mean the same in this table alone, beside the {@link Synonyms}
 * @param spare a header that it takes if it has none, and no other column needs that one; or empty
 */
public record Column(
        String key, Kind kind, Predicate<Set<String>> need, boolean late, List<String> aliases, String spare) {
    public enum Kind {
        TEXT,
        /** Yes or no. */
        FLAG,
        /** A number of days, or a calendar date. */
        DAY,
        /** A number without a unit. */
        NUMBER,
        /** A number, or a percentage. */
        SHARE,
        SIZE,
        /** A size that has no say in the unit of the others. */
        THICKNESS,
        AREA,
        WEIGHT,
        DENSITY;

        boolean isSize() {
            return this == SIZE || this == THICKNESS;
        }

        /** Whether a row of sums would add it up. */
        boolean isAmount() {
            return this == NUMBER || this == SIZE || this == AREA || this == WEIGHT;
        }
    }

    public static Column text(String key) {
        return of(key, Kind.TEXT);
    }

    public static Column number(String key) {
        return of(key, Kind.NUMBER);
    }

    public static Column size(String key) {
        return of(key, Kind.SIZE);
    }

    public static Column flag(String key) {
        return of(key, Kind.FLAG);
    }

    public static Column day(String key) {
        return of(key, Kind.DAY);
    }

    public static Column of(String key, Kind kind) {
        return new Column(key, kind, found -> true, false, List.of(), "");
    }

    /** Whether it counts pieces. */
    boolean isCount() {
        return List.of("count", "quantity", "demand", "extra", "COPIES").contains(key);
    }

    boolean isPrice() {
        return key.equals("price") || key.equals("COST");
    }

    public Column optional() {
        return new Column(key, kind, found -> false, late, aliases, spare);
    }

    /** Optional, and a near miss of its name is a warning and no error. */
    public Column added() {
        return new Column(key, kind, found -> false, true, aliases, spare);
    }

    public Column requiredWith(String other) {
        return new Column(key, kind, found -> found.contains(other), late, aliases, spare);
    }

    public Column requiredWithout(String other) {
        return new Column(key, kind, found -> !found.contains(other), late, aliases, spare);
    }

    public Column or(String... headers) {
        return new Column(key, kind, need, late, List.of(headers), spare);
    }

    public Column orSpare(String header) {
        return new Column(key, kind, need, late, aliases, header);
    }
}
