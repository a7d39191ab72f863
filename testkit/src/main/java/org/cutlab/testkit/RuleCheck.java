package org.cutlab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.cutlab.core.Budget;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Variable;

/**
 * Tests one rule alone: it states the rule on fresh variables, fixes some of them, and asks the engine for a solution.
 *
 * <pre>{@code
 * RuleCheck.of(Engine.SCIP, model -> CountingMip.formulation().declare(model, instance), RULE)
 *         .accepts(v -> v.values(goodPlan))
 *         .refuses(v -> v.values(badPlan));
 * }</pre>
 */
public final class RuleCheck<V> {
    private static final double SECONDS = 60;

    private final Engine engine;
    private final Function<Model, V> declaration;
    private final List<Rule<? super V>> earlier;
    private final Rule<? super V> rule;

    private RuleCheck(
            Engine engine, Function<Model, V> declaration, List<Rule<? super V>> earlier, Rule<? super V> rule) {
        this.engine = engine;
        this.declaration = declaration;
        this.earlier = earlier;
        this.rule = rule;
    }

    public static <V> RuleCheck<V> of(Engine engine, Function<Model, V> declaration, Rule<? super V> rule) {
        return new RuleCheck<>(engine, declaration, List.of(), rule);
    }

    /** The same check, with rules that this one builds on stated before it. */
    public RuleCheck<V> after(List<Rule<? super V>> rules) {
        return new RuleCheck<>(engine, declaration, List.copyOf(rules), rule);
    }

    public RuleCheck<V> accepts(Function<V, Map<Variable, Double>> values) {
        assertThat(hasSolution(true, values))
                .as("rule %s accepts the values", rule.id())
                .isTrue();
        return this;
    }

    /** Fails too if the values have no solution even without the rule, since the check would then say nothing of it. */
    public RuleCheck<V> refuses(Function<V, Map<Variable, Double>> values) {
        assertThat(hasSolution(false, values))
                .as("the values are possible without rule %s", rule.id())
                .isTrue();
        assertThat(hasSolution(true, values))
                .as("rule %s accepts the values", rule.id())
                .isFalse();
        return this;
    }

    private boolean hasSolution(boolean withRule, Function<V, Map<Variable, Double>> values) {
        Model model = Model.on(engine, Budget.ofSeconds(SECONDS));
        V variables = declaration.apply(model);
        earlier.forEach(stated -> model.state(stated, variables));
        if (withRule) {
            model.state(rule, variables);
        }
        values.apply(variables).forEach((variable, value) -> model.add(variable.equalTo(value)));
        AtomicBoolean found = new AtomicBoolean();
        Proof proof = model.minimise(Expression.constant(0)).run(solution -> found.set(true));
        assertThat(found.get() || proof.bound() == Double.POSITIVE_INFINITY)
                .as("%s comes to an answer", engine.title())
                .isTrue();
        return found.get();
    }
}
