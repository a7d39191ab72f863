package org.cutlab.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutlab.io.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** A valid value for each parameter of a solver or generator. */
public final class Parameters {
    private final Map<String, String> all = new LinkedHashMap<>();
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Map<String, String> groups = new HashMap<>();

    private final SortedMap<String, String> identity;
    private @Nullable SolverSpec<?, ?> inner;

    private Parameters(Optional<String> lastKey) {
        identity = new TreeMap<>(Comparator.comparing((String key) -> lastKey.equals(Optional.of(key)))
                .thenComparing(Comparator.naturalOrder()));
    }

    /**
     * Reads {@code key=value,key=value}. Parameters that the text leaves out take their defaults.
     *
     * @throws InputException if a key is unknown or repeated, or a value is out of range
     */
    public static Parameters parse(List<Parameter<?>> declared, String text) {
        return parse(declared, text, spec -> {
            throw new IllegalArgumentException("only a SolverSpec can resolve the solver " + spec);
        });
    }

    /** The same, where {@code solvers} resolves the value of a {@link Parameter#solver}. */
    static Parameters parse(List<Parameter<?>> declared, String text, Function<String, SolverSpec<?, ?>> solvers) {
        Optional<String> lastKey = declared.stream()
                .filter(Parameter::isSolver)
                .map(Parameter::name)
                .findFirst();
        Map<String, String> pairs = pairs(text, lastKey);
        List<String> names = declared.stream().map(Parameter::name).toList();
        for (String key : pairs.keySet()) {
            if (!names.contains(key)
                    && declared.stream()
                            .allMatch(parameter -> parameter.member(key).isEmpty())) {
                throw new InputException(Spelling.unknown("parameter", key, names));
            }
        }
        Parameters parameters = new Parameters(lastKey);
        for (Parameter<?> parameter : declared) {
            if (parameter.isSolver()) {
                parameters.nest(parameter, declared, pairs, solvers);
                continue;
            }
            if (parameter.isGroup()) {
                parameters.gather(parameter, pairs);
                continue;
            }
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

    /** A group's members stand in the order of their names, so that the order in a spec makes no other run. */
    private void gather(Parameter<?> group, Map<String, String> pairs) {
        List<String> members = new ArrayList<>();
        new TreeMap<>(pairs)
                .forEach((key, value) -> group.member(key).ifPresent(member -> {
                    if (value.isEmpty()) {
                        throw new InputException("parameter " + key + " needs a value");
                    }
                    members.add(member + "=" + value);
                    List.of(all, given, identity).forEach(view -> view.put(key, value));
                }));
        groups.put(group.name(), String.join(",", members));
    }

    private void nest(
            Parameter<?> parameter,
            List<Parameter<?>> declared,
            Map<String, String> pairs,
            Function<String, SolverSpec<?, ?>> solvers) {
        String key = parameter.name();
        if (declared.indexOf(parameter) != declared.size() - 1) {
            throw new IllegalArgumentException("parameter " + key + " must be declared last");
        }
        String text = pairs.getOrDefault(key, parameter.defaultText());
        if (text.split(":", 2)[0].contains(",")) {
            throw new InputException("parameter " + key + " takes the rest of the spec, so it must come last; "
                    + "its solver's parameters follow a colon, as in " + key + "=name:key=value");
        }
        SolverSpec<?, ?> spec = solvers.apply(text);
        inner = spec;
        all.put(key, spec.with(spec.parameters().all()));
        identity.put(key, spec.with(spec.parameters().identity()));
        if (pairs.containsKey(key)) {
            given.put(key, spec.toString());
        }
    }

    static Map<String, String> pairs(String text, Optional<String> lastKey) {
        Map<String, String> pairs = new LinkedHashMap<>();
        if (text.isBlank()) {
            return pairs;
        }
        List<String> pieces = List.of(text.split(",", -1));
        for (int n = 0; n < pieces.size(); n++) {
            String pair = pieces.get(n);
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new InputException("expected key=value, not '" + pair + "'");
            }
            if (lastKey.equals(Optional.of(sides[0].strip()))) {
                String rest = String.join(",", pieces.subList(n, pieces.size()));
                pairs.put(sides[0].strip(), rest.split("=", 2)[1].strip());
                break;
            }
            if (pairs.put(sides[0].strip(), sides[1].strip()) != null) {
                throw new InputException("parameter " + sides[0].strip() + " is given twice");
            }
        }
        return pairs;
    }

    public <T> T get(Parameter<T> parameter) {
        String text = (parameter.isGroup() ? groups : all).get(parameter.name());
        if (text == null) {
            throw new IllegalArgumentException("parameter " + parameter.name() + " is not declared");
        }
        return parameter.parse(text);
    }

    /** The solver that a {@link Parameter#solver} names, if one is declared. */
    public Optional<SolverSpec<?, ?>> inner() {
        return Optional.ofNullable(inner);
    }

    /** The same for the solver that declares it, with the types of its problem. */
    @SuppressWarnings("unchecked") // A solver's problem class fixes both of its type arguments.
    public <I, P> SolverSpec<I, P> innerOf(Solver<I, P> outer) {
        return (SolverSpec<I, P>) inner().filter(spec -> spec.solver().problem().equals(outer.problem()))
                .orElseThrow(() -> new IllegalArgumentException(outer.name() + " has no inner solver"));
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
