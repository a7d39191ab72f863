package org.cutlab.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.engines.ChocoSearch;
import org.cutlab.engines.Engine;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;

/** A formulation's parameters, and what their values select: the engine and its settings, the search and the rules. */
final class Choices<V extends CoilVariables> {
    private static final Parameter<Boolean> SYMMETRY = Parameter.flag("symmetry", true, "state the symmetry rules");

    private static final Parameter<String> BACKEND = Parameter.text(
                    "backend",
                    "",
                    "with engine=minizinc, the id of one of its solvers; by default gecode, or coin-bc for a MIP")
            .addedLater();

    private static final Parameter<EngineSettings.Preset> PRESET = Parameter.choice(
                    "preset", EngineSettings.Preset.CUTLAB, "CutLab's settings for the engine, or its own defaults")
            .addedLater();

    private static final Parameter<Map<String, String>> SET =
            Parameter.group("set", "one of the engine's own settings, such as set.linearization_level=1 for CP-SAT");

    private final Formulation<V> formulation;
    private final Parameter<Engine> engine;
    private final Optional<Parameter<String>> search;
    private final Parameter<Set<String>> without;

    Choices(Formulation<V> formulation) {
        this.formulation = formulation;
        Parameter<Engine> engines = Parameter.choice("engine", formulation.engines.get(0), "what solves the model")
                .usually(formulation.engines);
        this.engine = formulation.onGrid ? engines : engines.addedLater();
        this.search = Optional.of(List.copyOf(formulation.searches().keySet()))
                .filter(names -> !names.isEmpty())
                .map(names ->
                        Parameter.choice("search", names, "how Choco searches").addedLater());
        this.without = Parameter.subset(
                        "without",
                        formulation.rules().stream()
                                .filter(rule -> rule.kind() == Rule.Kind.IMPLIED || rule.kind() == Rule.Kind.SYMMETRY)
                                .map(Rule::id)
                                .toList(),
                        "implied or symmetry rules to leave out")
                .addedLater();
    }

    /** A formulation may declare {@code symmetry} itself. */
    List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(engine));
        all.addAll(formulation.parameters);
        if (all.stream().noneMatch(parameter -> parameter.name().equals(SYMMETRY.name()))) {
            all.add(SYMMETRY);
        }
        search.ifPresent(all::add);
        all.add(without);
        all.addAll(List.of(BACKEND, PRESET, SET));
        return all;
    }

    private Engine engine(Parameters values) {
        return values.get(engine);
    }

    /** @throws InputException if the engine has no setting of some name, or does not take the value */
    void validate(Parameters values) {
        engine(values).check(settings(values));
    }

    private EngineSettings settings(Parameters values) {
        return new EngineSettings(values.get(PRESET), values.get(SET), values.get(BACKEND));
    }

    /**
     * An empty model on the chosen engine.
     *
     * @param format that of the file to which it will be exported, if any
     */
    Model model(Parameters values, Budget budget, Optional<String> format) {
        boolean text = format.filter("mzn"::equals).isPresent();
        return Model.on(text ? Engine.MINIZINC : engine(values), settings(values), budget);
    }

    /** Whether the engine counts in whole numbers, without tolerances. */
    boolean isExact(Parameters values) {
        return engine(values).has(Engine.Ability.EXACT_ARITHMETIC);
    }

    /** @throws InputException if a search or a backend is asked of an engine that has its own */
    ChocoSearch<? super V> search(Parameters values) {
        if (!values.get(BACKEND).isEmpty() && !engine(values).has(Engine.Ability.CHOSEN_BACKEND)) {
            throw new InputException("backend=" + values.get(BACKEND) + " needs engine=minizinc");
        }
        if (search.isEmpty()) {
            return ChocoSearch.generic();
        }
        String name = values.get(search.get());
        if (!engine(values).has(Engine.Ability.CHOSEN_SEARCH)
                && !name.equals(search.get().defaultText())) {
            throw new InputException(
                    "search=" + name + " needs engine=choco; " + engine(values).title() + " has a search of its own");
        }
        return Objects.requireNonNull(formulation.searches().get(name));
    }

    /** The rules to state, in their order. */
    List<Rule<? super V>> rules(Parameters values) {
        Set<String> dropped = values.get(without);
        boolean symmetry = values.get(SYMMETRY) && allows(Rule.Shortcut.SYMMETRY_RULES, values);
        return formulation.rules().stream()
                .filter(rule -> rule.appliesUnder(values)
                        && !dropped.contains(rule.id())
                        && (symmetry || rule.kind() != Rule.Kind.SYMMETRY))
                .toList();
    }

    /** The ids of the restricting rules that apply. */
    List<String> restrictions(Parameters values) {
        return restricting(values).map(Rule::id).toList();
    }

    boolean allows(Rule.Shortcut shortcut, Parameters values) {
        return formulation.rules().stream()
                .filter(rule -> rule.kind() == Rule.Kind.RESTRICTING || rule.kind() == Rule.Kind.COST)
                .allMatch(rule -> !rule.appliesUnder(values) || rule.isCompatibleWith(shortcut));
    }

    private Stream<Rule<? super V>> restricting(Parameters values) {
        return formulation.rules().stream()
                .filter(rule -> rule.kind() == Rule.Kind.RESTRICTING && rule.appliesUnder(values));
    }
}
