package org.cutlab.heuristics.internal.lns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.RuleBasedSolver;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.WarmStartSolver;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.internal.firstfit.FirstFit;

/** Large neighbourhood search with any solver for its steps, as Luo (2022) proposes in section 7.2.1. It claims no bound. */
public final class LnsSolver implements CoilSolver, WarmStartSolver<Instance, Plan> {
    private static final String FIRST_FIT = "first-fit";

    private static final Parameter<String> START = Parameter.choice(
            "start", List.of("parts", FIRST_FIT), "what makes the first plan: the solver, part by part, or first fit");
    private static final Parameter<Integer> STEPS = Parameter.integer(
            "steps", -1, -1, Integer.MAX_VALUE, "stop so many steps after the first plan; -1 goes on to the limit");
    private static final Parameter<Double> STEP_TIME = Parameter.decimal(
            "stepTime", 0, 0, 1e6, "the seconds that the solver gets for each part; 0 adapts them to its pace");
    private static final Parameter<Boolean> MOVES =
            Parameter.flag("moves", true, "move cuts as they are to cheaper stocks");
    private static final Parameter<Boolean> LENGTHS =
            Parameter.flag("lengths", true, "settle the lengths in and round each part by a linear program");
    private static final Parameter<String> ON = Parameter.solver("on", "cp-sr", "the solver of the parts");

    @Override
    public String name() {
        return "lns";
    }

    @Override
    public String description() {
        return "Large neighbourhood search whose steps are runs of another solver";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(START, STEPS, STEP_TIME, MOVES, LENGTHS, ON);
    }

    @Override
    public Set<String> knownFields() {
        return LINE_FIELDS;
    }

    @Override
    public void validate(Parameters parameters) {
        SolverSpec<Instance, Plan> inner = parameters.innerOf(this);
        for (String rule : restrictions(inner)) {
            if (!(inner.solver() instanceof FormulationSolver<?> formulation && formulation.isPerStock(rule))) {
                throw new InputException(
                        "rule " + rule + " of " + inner.solver().name()
                                + " restricts plans, and one that is put together from parts might break it; "
                                + "if it concerns one stock at a time, say so with Rule.perStock()");
            }
        }
        if (isRestricted(inner) && parameters.get(START).equals(FIRST_FIT)) {
            throw new InputException("first fit does not keep the restricting rules of " + inner + "; use start=parts");
        }
    }

    private static List<String> restrictions(SolverSpec<?, ?> spec) {
        return spec.solver() instanceof RuleBasedSolver<?, ?> solver
                ? solver.rules(spec.parameters()).stream()
                        .filter(rule -> rule.stated() && rule.kind().equals("restricting"))
                        .map(RuleBasedSolver.Description::id)
                        .toList()
                : List.of();
    }

    private static boolean isRestricted(SolverSpec<?, ?> spec) {
        return !restrictions(spec).isEmpty()
                || spec.parameters().inner().filter(LnsSolver::isRestricted).isPresent();
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        if (!parameters.get(START).equals(FIRST_FIT)) {
            return search(Optional.empty(), instance, parameters, budget, listener);
        }
        Optional<Plan> start = FirstFit.plan(instance, budget);
        if (start.isEmpty()) {
            listener.caveat("first fit has no plan to start from; start=parts may find one");
            return Outcome.reported();
        }
        return search(start, instance, parameters, budget, listener);
    }

    @Override
    public Outcome<Plan> solveFrom(
            Plan start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        return search(Optional.of(start), instance, parameters, budget, listener);
    }

    private Outcome<Plan> search(
            Optional<Plan> start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        SolverSpec<Instance, Plan> inner = parameters.innerOf(this);
        Edits edits =
                isRestricted(inner) ? Edits.NONE : new Edits(true, parameters.get(MOVES), parameters.get(LENGTHS));
        long steps = parameters.get(STEPS) < 0 ? Long.MAX_VALUE : parameters.get(STEPS);
        try (InnerSolver solver = new InnerSolver(inner, parameters.get(STEP_TIME), budget, listener)) {
            new Search(instance.folded(), solver, edits, budget, listener).run(start, steps);
        }
        return Outcome.reported();
    }
}
