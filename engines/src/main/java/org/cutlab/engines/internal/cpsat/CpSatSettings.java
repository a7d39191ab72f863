package org.cutlab.engines.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.TextFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.internal.OrTools;
import org.cutlab.engines.internal.Reserved;
import org.cutlab.io.internal.Spelling;

/** CP-SAT's settings, which are the fields of its {@code SatParameters}. */
final class CpSatSettings {
    /**
     * With its defaults, one worker spends a short limit on presolve, probing, symmetry detection and LPs, before a first solution.
     * It also tries false first, and so leaves the first stocks empty until the last ones overflow.
     */
    static final Map<String, String> PRESET = Map.of(
            "cp_model_presolve", "false",
            "cp_model_probing_level", "0",
            "symmetry_level", "0",
            "linearization_level", "0",
            "initial_polarity", "POLARITY_TRUE");

    private static final Map<String, String> RESERVED = Map.ofEntries(
            Map.entry("max_time_in_seconds", Reserved.TIME),
            Map.entry("num_workers", Reserved.THREADS),
            Map.entry("num_search_workers", Reserved.THREADS),
            Map.entry("random_seed", Reserved.SEED),
            Map.entry("catch_sigint_signal", Reserved.CONTROL),
            Map.entry("log_to_stdout", Reserved.CONTROL),
            Map.entry("debug_crash_on_bad_hint", Reserved.CONTROL),
            Map.entry("debug_crash_if_presolve_breaks_hint", Reserved.CONTROL),
            Map.entry("fix_variables_to_their_hinted_value", Reserved.CLAIMS),
            Map.entry("presolve_inclusion_work_limit", Reserved.CLAIMS));

    private CpSatSettings() {}

    /** CP-SAT itself judges the values, on an empty model. */
    static void check(EngineSettings settings) {
        Reserved.refuse(settings, RESERVED);
        SatParameters parameters = parameters(settings);
        OrTools.load();
        CpSolver solver = new CpSolver();
        solver.getParameters().mergeFrom(parameters).setCatchSigintSignal(false).setLogSearchProgress(false);
        if (solver.solve(new CpModel()) == CpSolverStatus.MODEL_INVALID) {
            throw new InputException("CP-SAT refuses its settings: " + solver.getSolutionInfo());
        }
    }

    static SatParameters parameters(EngineSettings settings) {
        SatParameters.Builder parameters = SatParameters.newBuilder();
        settings.inForce(PRESET).forEach((name, value) -> set(parameters, field(name), value));
        return parameters.build();
    }

    private static FieldDescriptor field(String name) {
        List<FieldDescriptor> fields = SatParameters.getDescriptor().getFields().stream()
                .filter(field -> field.getJavaType() != FieldDescriptor.JavaType.MESSAGE)
                .toList();
        return fields.stream()
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Spelling.unknown(
                        "CP-SAT setting",
                        name,
                        fields.stream().map(FieldDescriptor::getName).toList())));
    }

    /** The entries of a list are joined by {@code +}. */
    private static void set(SatParameters.Builder parameters, FieldDescriptor field, String text) {
        for (String entry : field.isRepeated() ? text.split("\\+", -1) : new String[] {text}) {
            Object value = field.getJavaType() == FieldDescriptor.JavaType.STRING ? entry : value(field, entry);
            if (field.isRepeated()) {
                parameters.addRepeatedField(field, value);
            } else {
                parameters.setField(field, value);
            }
        }
    }

    private static Object value(FieldDescriptor field, String text) {
        String word = field.getJavaType() == FieldDescriptor.JavaType.ENUM ? text.toUpperCase(Locale.ROOT) : text;
        if (!word.matches("[\\w.+-]+")) {
            throw wrong(field, text);
        }
        try {
            SatParameters read = TextFormat.parse(field.getName() + ": " + word, SatParameters.class);
            return field.isRepeated() ? read.getRepeatedField(field, 0) : read.getField(field);
        } catch (TextFormat.ParseException e) {
            throw wrong(field, text);
        }
    }

    private static InputException wrong(FieldDescriptor field, String text) {
        String values = switch (field.getJavaType()) {
            case ENUM ->
                field.getEnumType().getValues().stream()
                        .map(EnumValueDescriptor::getName)
                        .collect(Collectors.joining("|"));
            case BOOLEAN -> "true|false";
            case INT, LONG -> "a whole number";
            default -> "a number";
        };
        return new InputException("set." + field.getName() + " must be " + values + ", not '" + text + "'");
    }
}
