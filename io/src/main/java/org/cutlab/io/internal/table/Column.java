package org.cutlab.io.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A column of a table, or a setting.
 *
 * @param key the JSON key that its values get; a point in a setting's key makes a nested object
 * @param aliases other headers that mean the same
 */
public record Column(String key, Kind kind, boolean required, List<String> aliases) {
    public enum Kind {
        TEXT,
        NUMBER,
        /** Yes or no. */
        FLAG,
        /** A number of days, or a calendar date. */
        DAY
    }

    private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*[)\\]]\\W*$");
    private static final Pattern FILLER = Pattern.compile("[^\\p{L}\\p{N}]");

    public static Column text(String key) {
        return new Column(key, Kind.TEXT, true, List.of());
    }

    public static Column number(String key) {
        return new Column(key, Kind.NUMBER, true, List.of());
    }

    public static Column flag(String key) {
        return new Column(key, Kind.FLAG, true, List.of());
    }

    public static Column day(String key) {
        return new Column(key, Kind.DAY, true, List.of());
    }

    public Column optional() {
        return new Column(key, kind, false, aliases);
    }

    public Column or(String... headers) {
        return new Column(key, kind, required, List.of(headers));
    }

    /** The columns by each of their names, in the form of {@link #bare}. */
    static Map<String, Column> byName(List<Column> columns) {
        Map<String, Column> named = new LinkedHashMap<>();
        for (Column column : columns) {
            named.put(bare(column.key()), column);
            column.aliases().forEach(alias -> named.put(bare(alias), column));
        }
        return named;
    }

    /** A name without case, spacing, punctuation or a unit in brackets. */
    static String bare(String name) {
        return FILLER.matcher(UNIT.matcher(name).replaceFirst(""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    static boolean hasUnit(String name) {
        return UNIT.matcher(name).find();
    }
}
