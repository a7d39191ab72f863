package org.cutlab.models;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.cutlab.core.ImportingSolver;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.core.internal.Deaf;
import org.cutlab.engines.ChocoSearch;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Minimisation;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Solution;
import org.cutlab.io.internal.Numbers;
import org.cutlab.models.internal.LengthProgram;
import org.cutlab.models.internal.ObjectiveRounding;
import org.jspecify.annotations.Nullable;

/** One formulation on one instance: it states the rules, and turns solutions into plans and proofs into claims. */
final class FormulationRun<V extends CoilVariables> {
    private final Formulation<V> formulation;
    private final Choices<V> choices;
    private final Instance instance;
    private final Parameters parameters;
    private final Budget budget;
    private final Optional<Grid> grid;
    private final Model model;
    private final List<String> caveats = new ArrayList<>();

    FormulationRun(Formulation<V> formulation, Instance instance, Parameters parameters, Budget budget) {
        this(formulation, instance, parameters, budget, Optional.empty());
    }

    /** For export in a format, if one is given. */
    FormulationRun(
            Formulation<V> formulation,
            Instance instance,
            Parameters parameters,
            Budget budget,
            Optional<String> format) {
        this.formulation = formulation;
        this.choices = new Choices<>(formulation);
        this.instance = instance.folded();
        this.parameters = parameters;
        this.budget = budget;
        this.grid = formulation.onGrid ? Optional.of(Grid.of(this.instance, parameters)) : Optional.empty();
        this.model = choices.model(parameters, budget, format);
    }

    private V build() {
        V variables = formulation.declare(model, instance, parameters);
        choices.rules(parameters).forEach(rule -> state(rule, variables));
        return variables;
    }

    private <W> void state(Rule<W> rule, W variables) {
        model.state(rule, variables);
    }

    Outcome<Plan> solve(Optional<Plan> start, Listener<Plan> listener) {
        ChocoSearch<? super V> search = choices.search(parameters);
        if (grid.filter(Grid::hasUnreachableOrder).isPresent()) {
            return infeasible(listener);
        }
        List<String> restrictions = choices.restrictions(parameters);
        if (!restrictions.isEmpty()) {
            say(
                    listener,
                    "rule " + String.join(" and ", restrictions) + " leaves plans out, so the model proves nothing");
        }
        List<String> costs = choices.rules(parameters).stream()
                .filter(rule -> rule.kind() == Rule.Kind.COST)
                .map(Rule::id)
                .toList();
        if (!costs.isEmpty()) {
            say(
                    listener,
                    "rule " + String.join(" and ", costs) + " adds to the model's objective; the plan is the best under"
                            + " that, and the objective and the bound here are without it");
        }
        grid.flatMap(Grid::doubt).ifPresent(doubt -> say(listener, doubt));
        V variables = build();
        double mostAdded = most(model.addedCost());
        DoubleConsumer bounds = withAdded -> {
            double bound = withAdded - mostAdded;
            if (restrictions.isEmpty()) {
                grid.ifPresentOrElse(steps -> steps.reportBound(listener, bound), () -> listener.bound(bound));
            }
        };
        Expression objective = variables.objective();
        Minimisation minimisation = model.minimise(objective)
                .reportingTo(new ObjectiveRounding(instance, listener))
                .withEngineLog()
                .searching(search, variables);
        start.filter(plan -> Checker.holdsStrictly(instance, plan))
                .map(variables::start)
                .ifPresent(minimisation::startingFrom);
        Solutions solutions = new Solutions(variables, objective, !costs.isEmpty(), listener);
        Proof proof;
        try {
            proof = minimisation.run(solution -> {
                solutions.take(solution);
                bounds.accept(solution.bound());
            });
        } finally {
            solutions.end();
        }
        proof.doubt().ifPresent(doubt -> say(listener, doubt));
        if (proof.bound() == Double.POSITIVE_INFINITY) {
            return restrictions.isEmpty() ? infeasible(listener) : Outcome.reported();
        }
        bounds.accept(proof.bound());
        return Outcome.reported();
    }

    /** Takes the engine's solutions, which may repeat, to the audit and the listener. */
    private final class Solutions {
        private final V variables;
        private final Expression objective;
        private final boolean hasAddedCost;
        private final Listener<Plan> listener;
        private final Audit audit;
        private @Nullable Plan seen;

        /** A run keeps the best plan by the problem's objective. So under an added cost, it hears only of the last. */
        private @Nullable Plan heldBack;

        Solutions(V variables, Expression objective, boolean hasAddedCost, Listener<Plan> listener) {
            this.variables = variables;
            this.objective = objective;
            this.hasAddedCost = hasAddedCost;
            this.listener = listener;
            this.audit = new Audit(instance, listener);
        }

        synchronized void take(Solution solution) {
            Plan found = variables.plan(solution);
            if (found.equals(seen) && !hasAddedCost) {
                return;
            }
            seen = found;
            Optional<Plan> plan = settle(found);
            if (!hasAddedCost) {
                plan.ifPresent(listener::plan);
            } else if (plan.isPresent()) {
                heldBack = plan.get();
                listener.statistic("addedCost", solution.value(model.addedCost()));
            }
            audit.inspect(found, solution.value(objective), plan.isPresent());
        }

        synchronized void end() {
            Optional.ofNullable(heldBack).ifPresent(listener::plan);
            audit.finding().ifPresent(finding -> say(listener, finding));
        }
    }

    /** A listener keeps only the last caveat. */
    private void say(Listener<Plan> listener, String caveat) {
        caveats.add(caveat);
        listener.caveat(String.join("; ", caveats));
    }

    /** The most that the bounds of its variables allow. */
    private static double most(Expression term) {
        double[] sum = {0};
        double constant = term.forEachTerm(
                (x, factor) -> sum[0] += factor == 0 ? 0 : factor * (factor > 0 ? x.most() : x.least()));
        return constant + sum[0];
    }

    private Outcome<Plan> infeasible(Listener<Plan> listener) {
        grid.filter(steps -> !steps.lossless())
                .ifPresent(steps -> listener.caveat(steps.doubt()
                        .orElse("no plan has its lengths in steps of " + Numbers.plain(steps.length(1))
                                + "; a higher precision may find one")));
        return grid.map(Grid::infeasible).orElse(Outcome.infeasible());
    }

    /** An exact engine's solution of the whole model goes to the checker as it is, so that a fault in a rule shows. */
    private Optional<Plan> settle(Plan solution) {
        if (grid.isEmpty()
                && choices.allows(Rule.Shortcut.LENGTH_PROGRAM, parameters)
                && !hasItsOnlyLengths(solution)) {
            return LengthProgram.settle(instance, solution, budget);
        }
        boolean exact = choices.isExact(parameters);
        return Optional.of(solution)
                .filter(plan -> (exact && !formulation.isRelaxed()) || Checker.holdsStrictly(instance, plan));
    }

    /** Whether each level has just the length that one of its orders fixes, which leaves nothing for a linear program. */
    private boolean hasItsOnlyLengths(Plan solution) {
        return solution.cuts().stream()
                .flatMap(cut -> cut.levels().stream())
                .allMatch(level -> level.items().keySet().stream()
                        .map(instance::order)
                        .anyMatch(order -> order.minLength() == level.length() && order.maxLength() == level.length()));
    }

    byte[] export(String format) {
        if (grid.filter(Grid::hasUnreachableOrder).isPresent()) {
            throw new InputException("some order's area cannot be met on this grid; raise the precision");
        }
        ObjectiveRounding rounding = new ObjectiveRounding(instance, new Deaf<>());
        byte[] content =
                model.minimise(build().objective()).reportingTo(rounding).export(format);
        String warning = ObjectiveRounding.comment(instance, rounding.error());
        return warning.isEmpty()
                ? content
                : (warning + new String(content, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
    }

    /** The lengths stay as the other engine set them, so that the plan costs what that engine says. */
    ImportingSolver.Imported<Plan> importSolution(Map<String, Double> values) {
        V variables = build();
        Expression objective = variables.objective();
        Solution solution = Solution.named(model, values);
        return new ImportingSolver.Imported<>(
                LengthProgram.withoutNoise(instance, variables.plan(solution), budget), solution.value(objective));
    }
}
