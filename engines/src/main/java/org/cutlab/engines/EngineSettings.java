package org.cutlab.engines;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How an engine is set up: a preset, and some of the engine's own settings on top of it.
 *
 * @param values by the names that the engine itself gives them
 * @param backend the id of one of MiniZinc's solvers, or empty for the default
 */
public record EngineSettings(Preset preset, Map<String, String> values, String backend) {
    /** What holds for the settings that are not named. */
    public enum Preset {
        /** What served the formulations best in short runs on one core. */
        CUTLAB,
        /** The engine's own defaults. */
        ENGINE
    }

    public EngineSettings {
        values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    }

    public static EngineSettings of(Preset preset) {
        return new EngineSettings(preset, Map.of(), "");
    }

    /** The same, with one more of the engine's own settings. */
    public EngineSettings with(String name, String value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(name, value);
        return new EngineSettings(preset, more, backend);
    }

    /** What differs from the engine's defaults, given what CutLab's preset is for it. */
    public Map<String, String> inForce(Map<String, String> cutlabPreset) {
        Map<String, String> all = new LinkedHashMap<>(preset == Preset.CUTLAB ? new TreeMap<>(cutlabPreset) : Map.of());
        all.putAll(values);
        return all;
    }

    /** {@link #inForce} as a spec would give it, for a log. */
    public String describe(Map<String, String> cutlabPreset) {
        return inForce(cutlabPreset).entrySet().stream()
                .map(setting -> " " + setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining("", "preset=" + preset.name().toLowerCase(Locale.ROOT), ""));
    }
}
