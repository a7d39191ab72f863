package org.cutlab.heuristics.internal.colgen;

import java.util.List;
import java.util.Optional;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.WarmStartSolver;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Plans;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;
import org.cutlab.heuristics.internal.firstfit.FirstFitSolver;

/**
 * Column generation with a proven bound, for plans with a small known gap. {@link Campaign} says how its parts take turns, and
 * docs/solvers/colgen.md why the bound holds.
 */
public final class ColumnGenerationSolver implements CoilSolver, WarmStartSolver<Instance, Plan> {
    private static final Parameter<String> START =
            Parameter.choice("start", List.of("first-fit", "none"), "the plan to begin from, unless one is given");

    @Override
    public String name() {
        return "colgen";
    }

    @Override
    public String description() {
        return "Column generation, branching, dives and neighbourhood search, with a proven bound";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(START);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Optional<Plan> start =
                parameters.get(START).equals("none") ? Optional.empty() : FirstFitSolver.plan(instance, budget);
        start.ifPresent(listener::plan);
        return search(start, instance, budget, listener);
    }

    @Override
    public Outcome<Plan> solveFrom(
            Plan start, Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        return search(
                Optional.of(start).filter(plan -> Checker.holdsStrictly(instance, plan)), instance, budget, listener);
    }

    private static Outcome<Plan> search(
            Optional<Plan> start, Instance instance, Budget budget, Listener<Plan> listener) {
        Shop shop = Shop.of(instance, budget);
        Findings findings = new Findings(shop, listener);
        findings.offer(
                Subproblem.whole(shop).groups(),
                start.map(plan -> Plans.toColumns(shop, plan)).orElse(List.of()));
        findings.prove(AreaBound.of(instance));
        try {
            new Campaign(shop, findings, budget, listener).run();
        } finally {
            findings.report();
        }
        return findings.provedInfeasible() ? Outcome.infeasible() : Outcome.reported();
    }
}
