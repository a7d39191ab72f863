package org.cutlab.related.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;
import org.cutlab.core.Problem;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.internal.Json;
import org.cutlab.related.internal.glulam.Glulam;
import org.cutlab.related.internal.precast.Precast;
import org.cutlab.related.internal.woodboard.Woodboard;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every registered solver of the three problems must do. The optima follow by arithmetic. */
class ContractTest {
    private record Suite<I, P>(Problem<I, P> problem, String tiny, double optimum, int largeSize) {
        Stream<DynamicTest> tests() {
            return Solving.REGISTRY.solvers(problem).stream()
                    .flatMap(solver -> Stream.of(
                            DynamicTest.dynamicTest(
                                    solver.name() + " agrees with the optimum, repeats, and is stored whole",
                                    () -> agrees(solver.name())),
                            DynamicTest.dynamicTest(
                                    solver.name() + " keeps the deadline",
                                    () -> stops(solver.name(), Budget.ofSeconds(0.2))),
                            DynamicTest.dynamicTest(solver.name() + " stops when cancelled", () -> {
                                Budget budget = Budget.ofSeconds(3600);
                                CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
                                        .execute(budget::cancel);
                                stops(solver.name(), budget);
                            })));
        }

        void agrees(String solver) {
            I instance = Solving.read(problem, tiny);
            assertThat(Solving.read(problem, Json.format(problem.toJson(instance))))
                    .isEqualTo(instance);
            Result<P> result = Solving.solve(problem, instance, solver);
            P plan = result.plan().orElseThrow();
            assertThat(result.objective().orElseThrow()).isGreaterThanOrEqualTo(optimum);
            assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(optimum);
            assertThat(Solving.solve(problem, instance, solver).plan()).contains(plan);
            String stored = Json.format(problem.planToJson(instance, plan));
            P read = problem.planFromJson(instance, Json.parse(stored, "stored"), "stored")
                    .orElseThrow();
            assertThat(Json.format(problem.planToJson(instance, read))).isEqualTo(stored);
            assertThat(problem.draw(instance, plan).orElseThrow())
                    .contains("&#60;b&#62;")
                    .doesNotContain("<b>");
            assertThat(problem.cutList(instance, plan).orElseThrow()).isNotEmpty();
        }

        void stops(String solver, Budget budget) {
            Generator<I> generator = problem.generator();
            I large = generator.generate(
                    solver.equals("glulam-cp") ? 2 : largeSize, 1, 1, Parameters.parse(generator.parameters(), ""));
            Result<P> result = Run.of(problem, large, Solving.REGISTRY.solver(problem, solver))
                    .solve(budget);
            assertThat(result.status().failed()).as(result.message()).isFalse();
        }
    }

    @TestFactory
    Stream<DynamicTest> everySolver() {
        return Stream.<Suite<?, ?>>of(
                        // No two parts of 6 x 6 share a board of 10 x 10.
                        new Suite<>(
                                new Woodboard(),
                                "{'name': 'w', 'kerf': 0.5, 'parts': [{'id': '<b>', 'length': 6, 'height': 6, 'demand': 3}, {'id': 's', 'length': 3, 'height': 5, 'demand': 3}], 'boards': [{'id': 'b', 'length': 10, 'height': 10}]}",
                                300,
                                1000),
                        // The first stack changes its quality twice.
                        new Suite<>(
                                new Precast(),
                                "{'name': 'p', 'length': 20, 'width': 10, 'maxOpenStacks': 2, 'window': 2, 'stacks': [{'id': '<b>', 'parts': [{'length': 8, 'width': 5, 'quality': 'A'}, {'length': 8, 'width': 5, 'quality': 'B'}, {'length': 8, 'width': 5, 'quality': 'A'}]}, {'id': 't', 'parts': [{'length': 8, 'width': 5, 'quality': 'B', 'leftEdge': true}]}]}",
                                3,
                                250),
                        // The two pieces are too long for one layer, and one layer is too low.
                        new Suite<>(
                                new Glulam(),
                                "{'name': 'g', 'press': {'minLength': 4, 'maxLength': 10, 'minHeight': 4, 'maxHeight': 8}, 'orders': [{'id': '<b>', 'customer': 'c', 'height': 2, 'pieces': [7, 6]}]}",
                                2,
                                5000))
                .flatMap(Suite::tests);
    }
}
