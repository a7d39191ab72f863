package org.cutlab.engines;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.cutlab.core.Parameters;

/**
 * A named part of a model, such as one equation of a paper. Its kind decides what a run may claim.
 *
 * @param <V> the variables that it speaks of
 */
public final class Rule<V> {
    /** How a rule bears on the model's solutions. */
    public enum Kind {
        /** Part of the problem. Without it solutions may be no plans, while bounds still hold. */
        DEFINING,
        /** It follows from the other rules, and can only change the speed. */
        IMPLIED,
        /** It keeps at least one of any solutions that are equally good. */
        SYMMETRY,
        /** It leaves plans out, so nothing that the model proves holds for the instance. */
        RESTRICTING,
        /** It leaves no plan out, and adds a term to the objective. A bound holds for the instance less the most that the term can be. */
        COST
    }

    /** What a formulation does only because it knows its own rules. A restricting or cost rule turns each off, unless it is compatible. */
    public enum Shortcut {
        SYMMETRY_RULES,
        TAILORED_SEARCH,
        /** The linear program that sets the best lengths for each solution of a MIP. */
        LENGTH_PROGRAM,
        /** Variables that the copies of a stock share. An added rule of any kind turns this off, since it may ask about one copy. */
        STOCK_TYPES
    }

    private final String id;
    private final Kind kind;
    private final String meaning;
    private final BiConsumer<Model, V> statement;
    private final Predicate<Parameters> condition;
    private final Set<Shortcut> compatible;
    private final boolean perStock;

    private Rule(
            String id,
            Kind kind,
            String meaning,
            BiConsumer<Model, V> statement,
            Predicate<Parameters> condition,
            Set<Shortcut> compatible,
            boolean perStock) {
        if (!id.matches("[\\w.-]+")) {
            throw new IllegalArgumentException(
                    "a rule's id may hold letters, digits, '.', '-' and '_', unlike '" + id + "'");
        }
        this.id = id;
        this.kind = kind;
        this.meaning = meaning;
        this.statement = statement;
        this.condition = condition;
        this.compatible = compatible;
        this.perStock = perStock;
    }

    public static <V> Rule<V> defining(String id, BiConsumer<Model, V> statement) {
        return of(id, Kind.DEFINING, statement);
    }

    public static <V> Rule<V> implied(String id, BiConsumer<Model, V> statement) {
        return of(id, Kind.IMPLIED, statement);
    }

    public static <V> Rule<V> symmetry(String id, BiConsumer<Model, V> statement) {
        return of(id, Kind.SYMMETRY, statement);
    }

    public static <V> Rule<V> restricting(String id, BiConsumer<Model, V> statement) {
        return of(id, Kind.RESTRICTING, statement);
    }

    public static <V> Rule<V> defining(String id, String meaning, BiConsumer<Model, V> statement) {
        return defining(id, statement).meaning(meaning);
    }

    public static <V> Rule<V> implied(String id, String meaning, BiConsumer<Model, V> statement) {
        return implied(id, statement).meaning(meaning);
    }

    public static <V> Rule<V> symmetry(String id, String meaning, BiConsumer<Model, V> statement) {
        return symmetry(id, statement).meaning(meaning);
    }

    public static <V> Rule<V> restricting(String id, String meaning, BiConsumer<Model, V> statement) {
        return restricting(id, statement).meaning(meaning);
    }

    /** A rule that adds a term to the objective. Any conditions that it states must only define the term's variables. */
    public static <V> Rule<V> cost(String id, String meaning, BiFunction<Model, V, Expression> term) {
        return Rule.<V>of(id, Kind.COST, (model, variables) -> model.addCost(term.apply(model, variables)))
                .meaning(meaning);
    }

    private static <V> Rule<V> of(String id, Kind kind, BiConsumer<Model, V> statement) {
        return new Rule<>(id, kind, "", statement, parameters -> true, Set.of(), false);
    }

    private Rule<V> meaning(String sentence) {
        return new Rule<>(id, kind, sentence, statement, condition, compatible, perStock);
    }

    /** The same rule, stated only under some of the solver's parameters. */
    public Rule<V> when(Predicate<Parameters> applies) {
        return new Rule<>(id, kind, meaning, statement, applies, compatible, perStock);
    }

    /** The same rule, with your word that it leaves these shortcuts valid. */
    public Rule<V> compatibleWith(Shortcut... shortcuts) {
        return new Rule<>(id, kind, meaning, statement, condition, Set.copyOf(List.of(shortcuts)), perStock);
    }

    /**
     * The same rule, with your word that it concerns one stock at a time: whether a stock may be cut in some way does not depend on
     * the other stocks or on the orders' areas. A plan that is put together from the solutions of parts then keeps it too.
     */
    public Rule<V> perStock() {
        return new Rule<>(id, kind, meaning, statement, condition, compatible, true);
    }

    public String id() {
        return id;
    }

    public Kind kind() {
        return kind;
    }

    /** A sentence for {@code cutlab rules}; it may be empty. */
    public String meaning() {
        return meaning;
    }

    public boolean appliesUnder(Parameters parameters) {
        return condition.test(parameters);
    }

    public boolean isCompatibleWith(Shortcut shortcut) {
        return compatible.contains(shortcut);
    }

    public boolean isPerStock() {
        return perStock;
    }

    void state(Model model, V variables) {
        statement.accept(model, variables);
    }
}
