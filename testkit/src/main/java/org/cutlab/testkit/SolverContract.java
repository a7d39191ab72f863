package org.cutlab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every coil solver must do. Extend it in a JUnit test and name the solvers: their plans pass the checker, their claims
 * agree with known optima, they stop at the deadline and on cancellation, and a seed repeats a run.
 */
public abstract class SolverContract {
    private static final Coil COIL = new Coil();

    /** Every seventh case covers all variants; the last step adds an instance without a plan. */
    private static final int STRIDE = 7;

    /** The specs of the solvers to test, as on the command line. They are looked up on the test's class path. */
    protected abstract List<String> solvers();

    /** The time limit on a tiny instance. */
    protected double seconds() {
        return 1;
    }

    @TestFactory
    public Stream<DynamicTest> claimsAgreeWithKnownOptima() {
        List<ReferenceCase> all = ReferenceCase.all();
        List<ReferenceCase> cases = Stream.concat(
                        IntStream.range(0, all.size())
                                .filter(n -> n % (2 * STRIDE) == 0)
                                .mapToObj(all::get),
                        all.stream().filter(known -> known.optimum().isEmpty()).limit(1))
                .toList();
        return forEachSolver(spec -> {
            List<Result<Plan>> results = new ArrayList<>();
            for (ReferenceCase known : cases) {
                Result<Plan> result = Run.of(COIL, known.instance(), spec)
                        .stoppingAfter(seconds())
                        .solve(Budget.ofSeconds(5 * seconds()));
                assertAgrees(known, result);
                results.add(result);
            }
            assertThat(results)
                    .as("some run finds a plan")
                    .anyMatch(result -> result.plan().isPresent());
        });
    }

    @TestFactory
    public Stream<DynamicTest> keepsTheDeadline() {
        return forEachSolver(spec -> assertEndsWell(Run.of(COIL, large(), spec).solve(Budget.ofSeconds(0.3))));
    }

    @TestFactory
    public Stream<DynamicTest> stopsWhenCancelled() {
        return forEachSolver(spec -> {
            Budget budget = Budget.ofSeconds(3600);
            CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(budget::cancel);
            assertEndsWell(Run.of(COIL, large(), spec).solve(budget));
        });
    }

    /** Two runs with one seed find the same plans in the same order, as far as both got. */
    @TestFactory
    public Stream<DynamicTest> repeatsWithTheSameSeed() {
        Instance instance = ReferenceCase.all().get(4).instance();
        return forEachSolver(spec -> {
            List<Plan> first = plansFound(instance, spec);
            List<Plan> second = plansFound(instance, spec);
            int shared = Math.min(first.size(), second.size());
            assertThat(shared).as("plans found by both runs").isPositive();
            assertThat(second.subList(0, shared)).isEqualTo(first.subList(0, shared));
        });
    }

    /** Fails if the run failed, or if its plan, bounds or status contradict the known optima. */
    public static void assertAgrees(ReferenceCase known, Result<Plan> result) {
        assertEndsWell(result);
        if (known.optimum().isEmpty()) {
            assertThat(result.plan()).as("%s has no plan", known).isEmpty();
            return;
        }
        double optimum = known.optimum().getAsDouble();
        assertThat(result.status()).as("%s has a plan", known).isNotEqualTo(Status.INFEASIBLE);
        assertThat(result.bound().orElseThrow())
                .as("bound on %s", known)
                .isLessThanOrEqualTo(optimum + ReferenceCase.ROUNDING);
        result.objective()
                .ifPresent(objective -> assertThat(objective)
                        .as("objective on %s", known)
                        .isGreaterThanOrEqualTo(optimum - ReferenceCase.ROUNDING));
        known.wholeLengthOptimum().ifPresent(whole -> {
            assertThat(result.status()).as("%s has a plan on the grid", known).isNotEqualTo(Status.GRID_INFEASIBLE);
            result.gridBound()
                    .ifPresent(bound -> assertThat(bound)
                            .as("grid bound on %s", known)
                            .isLessThanOrEqualTo(whole + ReferenceCase.ROUNDING));
        });
    }

    /** A refused plan ends a run as invalid, and a solver that does not stop as killed. */
    private static void assertEndsWell(Result<Plan> result) {
        assertThat(result.status().failed())
                .as("%s: %s", result.status().label(), result.message())
                .isFalse();
    }

    private List<Plan> plansFound(Instance instance, SolverSpec<Instance, Plan> spec) {
        Set<Plan> plans = new LinkedHashSet<>();
        Budget budget = Budget.ofSeconds(60).withSeed(7);
        AtomicBoolean cutShort = new AtomicBoolean();
        Run.of(COIL, instance, spec)
                .onProgress(result -> {
                    cutShort.set(result.seconds() >= seconds() && !plans.isEmpty());
                    result.plan().filter(plan -> !cutShort.get()).ifPresent(plans::add);
                })
                .stoppingAfter(seconds())
                .solve(budget);
        return List.copyOf(plans);
    }

    private static Instance large() {
        Generator<Instance> generator = COIL.generator();
        return generator.generate(32, 1, 1, Parameters.parse(generator.parameters(), ""));
    }

    private Stream<DynamicTest> forEachSolver(Consumer<SolverSpec<Instance, Plan>> test) {
        Registry registry = Registry.load();
        return solvers().stream()
                .map(spec -> DynamicTest.dynamicTest(spec, () -> test.accept(registry.solver(COIL, spec))));
    }
}
