package org.cutlab.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.engines.ChocoSearch;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.io.internal.Spelling;

/**
 * Variables, and a list of named rules over them. It never changes: each method gives another formulation. A {@link
 * FormulationSolver} makes a solver of it.
 */
public final class Formulation<V extends CoilVariables> {
    /** Declares a formulation's variables. One on a grid gets that from {@link Grid#of}. */
    public interface Declaration<V> {
        V declare(Model model, Instance instance, Parameters parameters);
    }

    static final String GENERIC = "generic";
    static final String TAILORED = "tailored";

    final boolean onGrid;
    private final Declaration<V> declaration;
    private final Optional<Declaration<V>> onTypes;
    private final List<Rule<? super V>> original;
    private final List<Rule<? super V>> rules;
    final List<Parameter<?>> parameters;
    final List<Engine> engines;
    private final Map<String, ChocoSearch<? super V>> searches;

    private Formulation(
            boolean onGrid,
            Declaration<V> declaration,
            Optional<Declaration<V>> onTypes,
            List<Rule<? super V>> original,
            List<Rule<? super V>> rules,
            List<Parameter<?>> parameters,
            List<Engine> engines,
            Map<String, ChocoSearch<? super V>> searches) {
        if (rules.stream().map(Rule::id).distinct().count() < rules.size()) {
            throw new IllegalArgumentException(
                    "two rules have one id: " + rules.stream().map(Rule::id).toList());
        }
        this.onGrid = onGrid;
        this.declaration = declaration;
        this.onTypes = onTypes;
        this.original = List.copyOf(original);
        this.rules = List.copyOf(rules);
        this.parameters = parameters;
        this.engines = engines;
        this.searches = searches;
    }

    /** A formulation whose lengths are real, so that its proofs hold for the instance. It runs on SCIP by default. */
    public static <V extends CoilVariables> Formulation<V> withRealLengths(
            Declaration<V> declaration, List<Rule<? super V>> rules) {
        return new Formulation<>(
                false, declaration, Optional.empty(), rules, rules, List.of(), List.of(Engine.SCIP), Map.of());
    }

    /** A formulation that counts lengths in the steps of a {@link Grid}. It runs on Choco by default. */
    public static <V extends CoilVariables> Formulation<V> onGrid(
            Declaration<V> declaration, List<Rule<? super V>> rules) {
        return new Formulation<>(
                true,
                declaration,
                Optional.empty(),
                rules,
                rules,
                List.of(Grid.PRECISION),
                List.of(Engine.CHOCO, Engine.CPSAT),
                Map.of(GENERIC, ChocoSearch.generic()));
    }

    public Formulation<V> with(Rule<? super V> rule) {
        List<Rule<? super V>> more = new ArrayList<>(rules);
        more.add(rule);
        return withRules(more);
    }

    /** Without a defining rule, solutions that are no plans are dropped. To replace a rule, leave it out and add yours. */
    public Formulation<V> without(String id) {
        Rule<? super V> dropped = rule(id);
        return withRules(rules.stream().filter(rule -> !rule.equals(dropped)).toList());
    }

    private Formulation<V> withRules(List<Rule<? super V>> changed) {
        return new Formulation<>(onGrid, declaration, onTypes, original, changed, parameters, engines, searches);
    }

    /**
     * A second declaration, in which the copies of a stock share variables. It takes the place of the first until a rule is added that is
     * not compatible with {@link Rule.Shortcut#STOCK_TYPES}.
     */
    public Formulation<V> onStockTypes(Declaration<V> pooled) {
        return new Formulation<>(
                onGrid, declaration, Optional.of(pooled), original, rules, parameters, engines, searches);
    }

    /** A parameter for {@link Rule#when} or the declaration to read. */
    public Formulation<V> withParameter(Parameter<?> parameter) {
        return new Formulation<>(
                onGrid,
                declaration,
                onTypes,
                original,
                rules,
                Stream.concat(parameters.stream(), Stream.of(parameter)).toList(),
                engines,
                searches);
    }

    /** A further value for {@code search}, which becomes the default. One named {@code tailored} may rely on the rules as they are now. */
    public Formulation<V> withSearch(String name, ChocoSearch<? super V> search) {
        Map<String, ChocoSearch<? super V>> more = new LinkedHashMap<>();
        more.put(name, search);
        searches.forEach(more::putIfAbsent);
        return new Formulation<>(
                onGrid,
                declaration,
                onTypes,
                name.equals(TAILORED) ? rules : original,
                rules,
                parameters,
                engines,
                more);
    }

    public List<Rule<? super V>> rules() {
        return rules;
    }

    /** An id without a rule is an {@link IllegalArgumentException}. */
    public Rule<? super V> rule(String id) {
        return rules.stream()
                .filter(rule -> rule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Spelling.unknown(
                        "rule", id, rules.stream().map(Rule::id).toList())));
    }

    /** Its variables alone, under the default parameters, as the test of a single rule needs them. */
    public V declare(Model model, Instance instance) {
        return declare(model, instance, Parameters.parse(parameters, ""));
    }

    V declare(Model model, Instance instance, Parameters values) {
        boolean mayPool = rules.stream()
                .filter(rule -> !original.contains(rule) && rule.appliesUnder(values))
                .allMatch(rule -> rule.isCompatibleWith(Rule.Shortcut.STOCK_TYPES));
        return onTypes.filter(pooled -> mayPool).orElse(declaration).declare(model, instance.folded(), values);
    }

    /** Whether one of the defining rules that it began with is gone. */
    boolean isRelaxed() {
        return original.stream().anyMatch(rule -> rule.kind() == Rule.Kind.DEFINING && !rules.contains(rule));
    }

    /** The searches on offer, the default first. A tailored one is withdrawn once the solutions may differ from those that it knows. */
    Map<String, ChocoSearch<? super V>> searches() {
        Map<String, ChocoSearch<? super V>> offered = new LinkedHashMap<>(searches);
        if (isRelaxed()
                || rules.stream()
                        .anyMatch(rule -> !original.contains(rule)
                                && rule.kind() != Rule.Kind.IMPLIED
                                && !rule.isCompatibleWith(Rule.Shortcut.TAILORED_SEARCH))) {
            offered.remove(TAILORED);
        }
        return offered;
    }
}
