package org.cutlab.related.internal;

import java.util.List;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;
import org.cutlab.core.Problem;
import org.cutlab.core.Solver;
import org.cutlab.glulam.Glulam;
import org.cutlab.precast.Precast;
import org.cutlab.testkit.ProblemContract;
import org.cutlab.woodboard.Woodboard;
import org.junit.jupiter.api.Nested;

/** The contract suite on every registered solver of the three problems. */
class ContractTest {
    abstract static class EverySolver<I, P> extends ProblemContract<I, P> {
        private final Problem<I, P> problem;

        EverySolver(Problem<I, P> problem) {
            super(problem);
            this.problem = problem;
        }

        @Override
        protected List<String> solvers() {
            return Solving.REGISTRY.solvers(problem).stream()
                    .map(Solver::name)
                    .filter(name -> !name.equals("glulam-cp"))
                    .toList();
        }
    }

    @Nested
    class WoodboardSolvers extends EverySolver<org.cutlab.woodboard.Instance, org.cutlab.woodboard.Plan> {
        WoodboardSolvers() {
            super(new Woodboard());
        }
    }

    @Nested
    class PrecastSolvers extends EverySolver<org.cutlab.precast.Instance, org.cutlab.precast.Plan> {
        PrecastSolvers() {
            super(new Precast());
        }
    }

    @Nested
    class GlulamSolvers extends EverySolver<org.cutlab.glulam.Instance, org.cutlab.glulam.Plan> {
        GlulamSolvers() {
            super(new Glulam());
        }
    }

    /** It refuses large instances. */
    @Nested
    class GlulamCp extends ProblemContract<org.cutlab.glulam.Instance, org.cutlab.glulam.Plan> {
        GlulamCp() {
            super(new Glulam(), generated(new Glulam(), 2));
        }

        @Override
        protected List<String> solvers() {
            return List.of("glulam-cp");
        }
    }

    private static <I> I generated(Problem<I, ?> problem, int size) {
        Generator<I> generator = problem.generator();
        return generator.generate(size, 1, 1, Parameters.parse(generator.parameters(), ""));
    }
}
