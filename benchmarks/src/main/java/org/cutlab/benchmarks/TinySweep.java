package org.cutlab.benchmarks;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Numbers;
import org.cutlab.testkit.ReferenceCase;

/**
 * Runs solvers on every tiny reference case, and prints a CSV row for each. Unlike an experiment, it stops a run at the known
 * optimum, which the weaker models find long before they can prove it. The arguments are the time limit and the solver specs.
 */
public final class TinySweep {
    private static final Coil COIL = new Coil();

    private TinySweep() {}

    public static void main(String[] arguments) {
        Registry registry = Registry.load();
        System.out.println("solver,instance,variant,reference,objective,status,reached");
        for (String spec : Arrays.asList(arguments).subList(1, arguments.length)) {
            for (ReferenceCase known : ReferenceCase.all()) {
                System.out.println(row(registry.solver(COIL, spec), known, Double.parseDouble(arguments[0])));
            }
        }
    }

    private static String row(SolverSpec<Instance, Plan> spec, ReferenceCase known, double seconds) {
        boolean onGrid = spec.parameters().all().containsKey("precision");
        OptionalDouble reference = onGrid ? known.wholeLengthOptimum() : known.optimum();
        Predicate<Result<Plan>> reached = result -> reference.isEmpty()
                ? result.status() == Status.INFEASIBLE || result.status() == Status.GRID_INFEASIBLE
                : Math.abs(result.objective().orElse(Double.NaN) - reference.getAsDouble()) <= ReferenceCase.ROUNDING;
        Budget budget = Budget.ofSeconds(seconds);
        Result<Plan> result = Run.of(COIL, known.instance(), spec)
                .onProgress(progress -> {
                    if (reached.test(progress)) {
                        budget.cancel();
                    }
                })
                .solve(budget);
        return String.join(
                ",",
                '"' + spec.toString() + '"',
                known.instance().name(),
                known.instance().variant().label(),
                reference.isEmpty() ? "infeasible" : Numbers.plain(reference.getAsDouble()),
                result.objective().map(objective -> Numbers.fixed(objective, 4)).orElse(""),
                result.status().label(),
                Boolean.toString(reached.test(result)));
    }
}
