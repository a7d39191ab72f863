package org.cutlab.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutlab.io.internal.Spelling;

/** A valid value for each parameter of a solver or generator. */
public final class Parameters {
    private final Map<String, String> all = new LinkedHashMap<>();
    private final Map<String, String> given = new LinkedHashMap<>();

    private final SortedMap<String, String> identity = new TreeMap<>();

    private Parameters() {}

    /**
     * Reads {@code key=value,key=value}. Parameters that the text leaves out take their defaults.
     *
     * @throws InputException if a key is unknown or repeated, or a value is out of range
     */
    public static Parameters parse(List<Parameter<?>> declared, String text) {
        Map<String, String> pairs = pairs(text);
        List<String> names = declared.stream().map(Parameter::name).toList();
        for (String key : pairs.keySet()) {
            if (!names.contains(key)) {
                throw new InputException(Spelling.unknown("parameter", key, names));
            }
        }
        Parameters parameters = new Parameters();
        for (Parameter<?> parameter : declared) {
            String value = parameter.normalise(pairs.getOrDefault(parameter.name(), parameter.defaultText()));
            parameters.all.put(parameter.name(), value);
            if (parameter.identifies(value)) {
                parameters.identity.put(parameter.name(), value);
            }
            if (pairs.containsKey(parameter.name())) {
                parameters.given.put(parameter.name(), value);
            }
        }
        return parameters;
    }

    private static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        if (text.isBlank()) {
            return pairs;
        }
        for (String pair : text.split(",", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new InputException("expected key=value, not '" + pair + "'");
            }
            if (pairs.put(sides[0].strip(), sides[1].strip()) != null) {
                throw new InputException("parameter " + sides[0].strip() + " is given twice");
            }
        }
        return pairs;
    }

    public <T> T get(Parameter<T> parameter) {
        String text = all.get(parameter.name());
        if (text == null) {
            throw new IllegalArgumentException("parameter " + parameter.name() + " is not declared");
        }
        return parameter.parse(text);
    }

    /** Every parameter, defaults included, in the order of declaration. */
    public Map<String, String> all() {
        return Collections.unmodifiableMap(all);
    }

    /** Those by which an experiment tells its runs apart: all, but for {@link Parameter#addedLater} ones at their defaults. */
    public SortedMap<String, String> identity() {
        return Collections.unmodifiableSortedMap(identity);
    }

    /** The parameters that were given, in the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return given.entrySet().stream()
                .map(e -> e.getKey() + "=" + e.getValue())
                .collect(Collectors.joining(","));
    }
}
