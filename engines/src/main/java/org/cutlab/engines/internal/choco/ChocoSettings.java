package org.cutlab.engines.internal.choco;

import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import org.chocosolver.solver.SettingsBuilder;
import org.cutlab.core.InputException;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.internal.Reserved;
import org.cutlab.io.internal.Spelling;

/** Those of Choco's settings that bear on a model of this layer, by the names of its {@code SettingsBuilder}. */
final class ChocoSettings {
    /** The values that a setting takes. Choco itself reads any mistyped flag as false. */
    private record Values(String pattern, String inWords) {}

    private static final Values FLAG = new Values("true|false", "true|false");
    private static final Values NUMBER = new Values("\\d{1,9}", "a whole number that is not negative");

    /** As Choco's {@code prod} settings: no checks that are meant for debugging. */
    static final Map<String, String> PRESET = Map.of(
            SettingsBuilder.WARN_USER, "false",
            SettingsBuilder.CHECK_DECLARED_CONSTRAINTS, "false",
            SettingsBuilder.PRINT_ALL_UNDECLARED_CONSTRAINTS, "false");

    private static final Map<String, Values> KNOWN = Map.ofEntries(
            Map.entry(SettingsBuilder.ENABLE_VIEWS, FLAG),
            Map.entry(SettingsBuilder.ENUMERATED_DOMAIN_SIZE_THRESHOLD, NUMBER),
            Map.entry(SettingsBuilder.MIN_CARD_FOR_SUM_DECOMPOSITION, NUMBER),
            Map.entry(SettingsBuilder.ENABLE_TABLE_SUBSTITUTION, FLAG),
            Map.entry(SettingsBuilder.MAX_TUPLE_SIZE_FOR_SUBSTITUTION, NUMBER),
            Map.entry(SettingsBuilder.MAX_SIZE_IN_MB_TO_USE_COMPACT_TABLE, NUMBER),
            Map.entry(SettingsBuilder.SORT_PROPAGATOR_ACTIVATION_WRT_PRIORITY, FLAG),
            Map.entry(SettingsBuilder.ENABLE_DECOMPOSITION_OF_BOOLEAN_SUM, FLAG),
            Map.entry(SettingsBuilder.INCREMENTALITY_ON_BOOL_SUM_THRESHOLD, NUMBER),
            Map.entry(SettingsBuilder.ENABLE_SAT, FLAG),
            Map.entry(SettingsBuilder.SWAP_ON_PASSIVATE, FLAG),
            Map.entry(SettingsBuilder.PROPAGATION_ENGINE_TYPE, new Values("[012]", "0|1|2")),
            Map.entry(SettingsBuilder.WARN_USER, FLAG),
            Map.entry(SettingsBuilder.CHECK_DECLARED_CONSTRAINTS, FLAG),
            Map.entry(SettingsBuilder.PRINT_ALL_UNDECLARED_CONSTRAINTS, FLAG));

    private static final Map<String, String> RESERVED =
            Map.of(SettingsBuilder.LCG, "CutLab's propagators cannot explain their steps, as clause learning needs");

    private ChocoSettings() {}

    static void check(EngineSettings settings) {
        Reserved.refuse(settings, RESERVED);
        settings.values().forEach((name, value) -> {
            Values values = KNOWN.get(name);
            if (values == null) {
                throw new InputException(Spelling.unknown("Choco setting", name, new TreeSet<>(KNOWN.keySet())));
            }
            if (!value.matches(values.pattern())) {
                throw new InputException("set." + name + " must be " + values.inWords() + ", not '" + value + "'");
            }
        });
    }

    static SettingsBuilder builder(EngineSettings settings) {
        Properties properties = new Properties();
        settings.inForce(PRESET).forEach(properties::setProperty);
        boolean ours = settings.preset() == EngineSettings.Preset.CUTLAB;
        return (ours ? SettingsBuilder.prod() : SettingsBuilder.init()).fromProperties(properties);
    }
}
