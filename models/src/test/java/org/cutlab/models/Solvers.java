package org.cutlab.models;

import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;

/** Formulations as solvers named {@code mine}. */
final class Solvers {
    private Solvers() {}

    static <V extends CoilVariables> FormulationSolver<V> of(Formulation<V> formulation) {
        return new FormulationSolver<>() {
            @Override
            public String name() {
                return "mine";
            }

            @Override
            protected Formulation<V> formulation() {
                return formulation;
            }
        };
    }

    static Result<Plan> solve(Formulation<?> formulation, Instance instance, String parameters) {
        return Run.of(new Coil(), instance, SolverSpec.of(of(formulation), parameters))
                .solve(Budget.ofSeconds(60));
    }
}
