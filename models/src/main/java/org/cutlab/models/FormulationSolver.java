package org.cutlab.models;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutlab.coil.Coil;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.ImportingSolver;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.RuleBasedSolver;
import org.cutlab.core.WarmStartSolver;
import org.cutlab.engines.Rule;

/**
 * A solver for a {@link Formulation}: name it, and return the formulation. It has the parameters {@code engine}, {@code backend}, {@code preset}, {@code set.NAME},
 * {@code symmetry}, {@code without} and, on a grid, {@code precision} and {@code search}. It claims only what the kinds of its rules allow.
 */
public abstract class FormulationSolver<V extends CoilVariables>
        implements CoilSolver,
                RuleBasedSolver<Instance, Plan>,
                WarmStartSolver<Instance, Plan>,
                ImportingSolver<Instance, Plan> {
    protected abstract Formulation<V> formulation();

    @Override
    public String description() {
        return "A formulation; cutlab rules " + name() + " lists its rules";
    }

    /** The MIPs' variables also know {@code rewind}, so a solver that builds on them may return {@link #LINE_FIELDS}. */
    @Override
    public Set<String> knownFields() {
        return ACCESSOR_FIELDS;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return new Choices<>(formulation()).parameters();
    }

    @Override
    public void validate(Parameters parameters) {
        new Choices<>(formulation()).validate(parameters);
    }

    @Override
    public final List<Description> rules(Parameters parameters) {
        Formulation<V> formulation = formulation();
        List<Rule<? super V>> stated = new Choices<>(formulation).rules(parameters);
        return formulation.rules().stream()
                .map(rule -> new Description(
                        rule.id(), rule.kind().name().toLowerCase(Locale.ROOT), rule.meaning(), stated.contains(rule)))
                .toList();
    }

    /** Whether the rule of this id says that it {@link Rule#perStock concerns one stock at a time}. */
    public final boolean isPerStock(String ruleId) {
        return formulation().rule(ruleId).isPerStock();
    }

    @Override
    public final Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        return new FormulationRun<>(formulation(), instance, parameters, budget).solve(Optional.empty(), listener);
    }

    @Override
    public final Outcome<Plan> solveFrom(
            Plan start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        return new FormulationRun<>(formulation(), instance, parameters, budget).solve(Optional.of(start), listener);
    }

    @Override
    public final byte[] export(Instance instance, Parameters parameters, String format) {
        requireKnown(instance);
        return new FormulationRun<>(
                        formulation(), instance, parameters, Budget.ofSeconds(Double.MAX_VALUE), Optional.of(format))
                .export(format);
    }

    @Override
    public final Imported<Plan> importSolution(Instance instance, Parameters parameters, Map<String, Double> values) {
        requireKnown(instance);
        return new FormulationRun<>(formulation(), instance, parameters, Budget.ofSeconds(Double.MAX_VALUE))
                .importSolution(values);
    }

    /** A model in a file cannot say that its objective is not the instance's. */
    private void requireKnown(Instance instance) {
        List<String> unknown = new Coil()
                .addedFields(instance).stream()
                        .filter(field -> !knownFields().contains(field))
                        .sorted()
                        .toList();
        if (!unknown.isEmpty()) {
            throw new InputException("the model of " + name() + " does not know " + String.join(" or ", unknown)
                    + "; mip-co and mip-as do");
        }
    }
}
