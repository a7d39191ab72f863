package org.cutlab.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.io.internal.Numbers;

/** A typed, described setting of a solver or generator. */
public final class Parameter<T> {
    private static final String SOLVER_SPEC = "a solver spec, which comes last";
    private static final String GROUP = "any value, for any number of names";

    /** What stands for any name in a {@link #group}. */
    private static final String MEMBER = "NAME";

    private final String name;
    private final String description;
    private final String values;
    private final String defaultText;
    private final Function<String, Optional<T>> parser;
    private final Function<T, String> printer;
    private final String usualValues;
    private final boolean addedLater;

    private Parameter(
            String name,
            String description,
            String values,
            T defaultValue,
            Function<String, Optional<T>> parser,
            Function<T, String> printer) {
        this.name = name;
        this.description = description;
        this.values = values;
        this.defaultText = printer.apply(defaultValue);
        this.parser = parser;
        this.printer = printer;
        this.usualValues = values;
        this.addedLater = false;
    }

    private Parameter(Parameter<T> original, String usualValues, boolean addedLater) {
        this.name = original.name;
        this.description = original.description;
        this.values = original.values;
        this.defaultText = original.defaultText;
        this.parser = original.parser;
        this.printer = original.printer;
        this.usualValues = usualValues;
        this.addedLater = addedLater;
    }

    public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
        return among(name, defaultValue, List.of(true, false), Object::toString, description);
    }

    /** One of some words; the first is the default. */
    public static Parameter<String> choice(String name, List<String> words, String description) {
        return among(name, words.get(0), words, word -> word, description);
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue, String description) {
        List<E> constants = List.of(defaultValue.getDeclaringClass().getEnumConstants());
        return among(
                name,
                defaultValue,
                constants,
                e -> e.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                description);
    }

    public static Parameter<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        return new Parameter<>(
                name,
                description,
                "a whole number from " + min + " to " + max,
                defaultValue,
                text -> Numbers.parse(text)
                        .filter(x -> x >= min && x <= max && x == Math.rint(x))
                        .map(Double::intValue),
                Object::toString);
    }

    public static Parameter<Double> decimal(
            String name, double defaultValue, double min, double max, String description) {
        return new Parameter<>(
                name,
                description,
                "a number from " + Numbers.plain(min) + " to " + Numbers.plain(max),
                defaultValue,
                text -> Numbers.parse(text).filter(x -> x >= min && x <= max),
                Numbers::plain);
    }

    /** Any text. A value in a spec cannot hold a comma. */
    public static Parameter<String> text(String name, String defaultValue, String description) {
        return new Parameter<>(name, description, "any text", defaultValue, Optional::of, text -> text);
    }

    /**
     * The spec of another solver of the same problem, which {@link Parameters#inner} resolves. It is declared last, and takes the rest
     * of a spec with all its commas, as in {@code lns:start=first-fit,on=cp-co:search=generic,symmetry=false}.
     */
    public static Parameter<String> solver(String name, String defaultSpec, String description) {
        return new Parameter<>(name, description, SOLVER_SPEC, defaultSpec, Optional::of, text -> text);
    }

    /**
     * Any number of settings with names of their own, each given as {@code prefix.NAME=VALUE}; none by default. {@link Solver#validate}
     * is the place to refuse a name.
     */
    public static Parameter<Map<String, String>> group(String prefix, String description) {
        return new Parameter<>(
                prefix + "." + MEMBER,
                description,
                GROUP,
                Map.of(),
                text -> Optional.of(Parameters.pairs(text, Optional.empty())),
                members -> members.entrySet().stream().map(Object::toString).collect(Collectors.joining(",")));
    }

    /** Any of some words, joined by {@code +}; none by default. */
    public static Parameter<Set<String>> subset(String name, List<String> words, String description) {
        return new Parameter<>(
                name,
                description,
                words.isEmpty() ? "left empty" : "any of " + String.join(" ", words) + ", joined by +",
                Set.of(),
                text -> Optional.of(
                                text.isBlank()
                                        ? Set.<String>of()
                                        : Stream.of(text.split("\\+", -1))
                                                .map(String::strip)
                                                .collect(Collectors.toSet()))
                        .filter(words::containsAll),
                chosen -> words.stream().filter(chosen::contains).collect(Collectors.joining("+")));
    }

    /**
     * The same parameter, for a solver that was released without it and behaved as its default says. A run that leaves it at the
     * default then has the same identity as before, so stored experiments resume.
     */
    public Parameter<T> addedLater() {
        return new Parameter<>(this, usualValues, true);
    }

    /** The same parameter, for which {@code *} in an experiment stands for these values alone. */
    public Parameter<T> usually(List<T> usual) {
        return new Parameter<>(this, usual.stream().map(printer).collect(Collectors.joining("|")), addedLater);
    }

    private static <T> Parameter<T> among(
            String name, T defaultValue, List<T> options, Function<T, String> printer, String description) {
        return new Parameter<>(
                name,
                description,
                options.stream().map(printer).collect(Collectors.joining("|")),
                defaultValue,
                text -> options.stream()
                        .filter(o -> printer.apply(o).equalsIgnoreCase(text))
                        .findFirst(),
                printer);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** The values that it takes, in words. */
    public String values() {
        return values;
    }

    /** Those of {@link #values} that {@code *} stands for. */
    public String usualValues() {
        return usualValues;
    }

    /** Whether {@link #solver} made it. */
    public boolean isSolver() {
        return values.equals(SOLVER_SPEC);
    }

    boolean isGroup() {
        return values.equals(GROUP);
    }

    /** The name within this {@link #group} that a key stands for. */
    Optional<String> member(String key) {
        String prefix = isGroup() ? name.substring(0, name.length() - MEMBER.length()) : "";
        return isGroup() && key.startsWith(prefix) && !key.equals(prefix)
                ? Optional.of(key.substring(prefix.length()))
                : Optional.empty();
    }

    boolean identifies(String value) {
        return !addedLater || !value.equals(defaultText);
    }

    public String defaultText() {
        return defaultText;
    }

    T parse(String text) {
        return parser.apply(text)
                .orElseThrow(
                        () -> new InputException("parameter " + name + " must be " + values + ", not '" + text + "'"));
    }

    String normalise(String text) {
        return printer.apply(parse(text));
    }
}
