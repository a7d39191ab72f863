package org.cutlab.colgen.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.RuleBasedSolver;
import org.cutlab.core.WarmStartSolver;
import org.cutlab.models.internal.firstfit.FirstFit;
import org.cutlab.models.internal.parts.Portion;

/**
 * Column generation with a proven bound, for plans with a small known gap. {@link Strategy} lists its steps, and
 * docs/solvers/colgen.md why the bound holds.
 */
public final class ColumnGenerationSolver
        implements CoilSolver, WarmStartSolver<Instance, Plan>, RuleBasedSolver<Instance, Plan> {
    private static final String COMPONENTS = "components";
    private static final Parameter<String> START =
            Parameter.choice("start", List.of("first-fit", "none"), "the plan to begin from, unless one is given");

    private static final Parameter<Double> GAP = Parameter.decimal(
                    "gap", 0, 0, 100, "stop once the proven gap is at most this many percent")
            .addedLater();
    private static final Parameter<Double> EFFORT = Parameter.decimal(
                    "effort", 0, 0, 1e9, "stop after so many million units of counted work; 0 for never")
            .addedLater();
    private static final List<String> STEPS = Stream.concat(
                    Stream.of(COMPONENTS), Stream.of(Strategy.values()).map(Strategy::id))
            .toList();
    private static final Parameter<Set<String>> WITHOUT =
            Parameter.subset("without", STEPS, "steps to leave out").addedLater();

    @Override
    public String name() {
        return "colgen";
    }

    @Override
    public String description() {
        return "Column generation, branching, dives and local search, with a proven bound";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(START, GAP, EFFORT, WITHOUT);
    }

    @Override
    public List<Description> rules(Parameters parameters) {
        Set<String> without = parameters.get(WITHOUT);
        List<Description> rules = new ArrayList<>();
        String meaning = "Orders that suit no common stock are solved apart, the widest gap first";
        rules.add(new Description(COMPONENTS, "split", meaning, !without.contains(COMPONENTS)));
        for (Strategy step : Strategy.values()) {
            String kind = step.kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            rules.add(new Description(step.id(), kind, step.meaning, !without.contains(step.id())));
        }
        return rules;
    }

    @Override
    public Set<String> knownFields() {
        return LINE_FIELDS;
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Optional<Plan> start =
                parameters.get(START).equals("none") ? Optional.empty() : FirstFit.plan(instance, budget);
        start.ifPresent(listener::plan);
        return search(start, instance, parameters, budget, listener);
    }

    @Override
    public Outcome<Plan> solveFrom(
            Plan start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Optional<Plan> strict = Optional.of(start).filter(plan -> Checker.holdsStrictly(instance, plan));
        return search(strict, instance, parameters, budget, listener);
    }

    private static Outcome<Plan> search(
            Optional<Plan> start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Set<String> without = parameters.get(WITHOUT);
        List<Component> components = new ArrayList<>();
        for (Portion portion :
                without.contains(COMPONENTS) ? List.of(Portion.whole(instance)) : Portion.components(instance)) {
            components.add(new Component(portion, start.map(portion::inward), budget));
        }
        Set<Strategy> steps = EnumSet.allOf(Strategy.class);
        steps.removeIf(step -> without.contains(step.id()));
        double effort = parameters.get(EFFORT) > 0 ? 1_000_000 * parameters.get(EFFORT) : Double.POSITIVE_INFINITY;
        return new Search(instance, components, steps, new Search.Goal(parameters.get(GAP), effort), listener)
                .run(budget);
    }
}
