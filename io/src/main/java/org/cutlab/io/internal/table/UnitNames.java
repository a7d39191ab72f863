package org.cutlab.io.internal.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Svg;

/**
 * The units that an instance's numbers are in, each empty where none was stated. They change no number, and label what is written.
 *
 * @param length that of the lengths, where only they state one and the other sizes may be in another
 * @param showLengthsIn the unit in which people get lengths, if it is not that of the sizes
 */
public record UnitNames(
        String size, String length, String thickness, String weight, String time, String showLengthsIn) {
    public static final UnitNames NONE = new UnitNames("", "", "", "", "", "");
    /** The key in an instance file. */
    public static final String KEY = "units";

    /** A millimetre in kilometres has so many. */
    private static final int MOST_DECIMALS = 6;

    static final String SHOW_LENGTHS_IN = "showLengthsIn";
    private static final List<String> FIELDS =
            List.of("size", "length", "thickness", "weight", "time", SHOW_LENGTHS_IN);
    /** A problem with this setting gets the unit of its tables' lengths as the default. */
    public static final Column LENGTHS_SETTING =
            Column.text(KEY + "." + SHOW_LENGTHS_IN).or(SHOW_LENGTHS_IN);

    /** Those of an instance file. */
    public static UnitNames read(Fields root) {
        Fields units = root.object(KEY).allowing(FIELDS.toArray(String[]::new));
        UnitNames names = new UnitNames(
                units.text("size", ""),
                units.text("length", ""),
                units.text("thickness", ""),
                units.text("weight", ""),
                units.text("time", ""),
                units.text(SHOW_LENGTHS_IN, ""));
        if (!names.showLengthsIn.isEmpty() && names.sizesPerLength().isEmpty()) {
            units.fault("lengths cannot be shown in '" + Svg.shorten(names.showLengthsIn, 40)
                    + "'; it must be a unit such as m or ft, and the sizes must state theirs");
        }
        return names;
    }

    /** Adds those that are stated to an instance file. */
    public ObjectNode writeTo(ObjectNode root) {
        Map<String, String> names = new LinkedHashMap<>();
        names.put("size", size);
        names.put("length", length);
        names.put("thickness", thickness);
        names.put("weight", weight);
        names.put("time", time);
        names.put(SHOW_LENGTHS_IN, showLengthsIn);
        names.forEach((kind, name) -> {
            if (!name.isEmpty()) {
                root.withObjectProperty(KEY).putIfAbsent(kind, root.textNode(name));
            }
        });
        return root;
    }

    /** Takes the names out of an instance file. Another problem's field of that key stays. */
    public static ObjectNode removeFrom(ObjectNode root) {
        if (root.path(KEY).isObject()
                && root.path(KEY)
                        .propertyStream()
                        .allMatch(field -> FIELDS.contains(field.getKey())
                                && field.getValue().isTextual())) {
            root.remove(KEY);
        }
        return root;
    }

    /** The unit of a field of any problem; empty if it has none. */
    public String of(String key) {
        return switch (key) {
            case "width", "height", "kerf", "edgeTrim", "trim", "minOffcut" -> size;
            case "length", "minLength", "maxLength" -> size.isEmpty() ? length : size;
            case "area", "minArea", "maxArea" ->
                known(size).map(unit -> unit.squared().name()).orElse("");
            case "thickness" -> thickness;
            case "weight" -> weight;
            case "density" ->
                known(weight)
                        .flatMap(mass -> known(size).map(mass::perCubic))
                        .map(Unit::name)
                        .orElse("");
            case "due", "available" -> time;
            default -> "";
        };
    }

    /** Such as {@code width (mm)}. */
    public String header(String key) {
        return header(key, of(key));
    }

    public static String header(String key, String unit) {
        return unit.isEmpty() ? key : key + " (" + unit + ")";
    }

    /** Such as {@code 500 m}. */
    public static String amount(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }

    /** Ends a row of a table whose headers are fixed with the units of its sizes and its weight. */
    public void label(ObjectNode row) {
        if (!size.isEmpty()) {
            row.put("unit", size);
        }
        if (!weight.isEmpty() && row.has("weight")) {
            row.put("weightUnit", weight);
        }
    }

    /** The unit in which people get lengths. */
    public String lengthUnit() {
        return showLengthsIn.isEmpty() ? of("length") : showLengthsIn;
    }

    /** A length in {@link #lengthUnit}. */
    public double shownLength(double length) {
        return sizesPerLength().map(factor -> Numbers.tidy(length / factor)).orElse(length);
    }

    /** Whether the {@link #shownLength} is a short number that is read back as the same length. */
    public boolean showsExactly(double length) {
        return sizesPerLength()
                .map(factor -> Numbers.tidy(shownLength(length) * factor) == length
                        && Numbers.decimals(shownLength(length)) <= MOST_DECIMALS)
                .orElse(true);
    }

    private Optional<Double> sizesPerLength() {
        return known(showLengthsIn)
                .filter(shown -> shown.kind() == Column.Kind.SIZE)
                .flatMap(shown -> known(size).map(unit -> shown.factor() / unit.factor()));
    }

    private static Optional<Unit> known(String name) {
        return name.isEmpty() ? Optional.empty() : Unit.parse(name);
    }
}
