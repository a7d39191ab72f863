package org.cutlab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.Problem;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.testkit.internal.PatientRun;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every solver of any problem must do. Extend it in a JUnit test and name the solvers: their plans pass the checker, their
 * claims agree with known optima, they stop at the deadline and on cancellation, and a seed repeats a run. For the coil problem, extend {@link
 * SolverContract}.
 */
public abstract class ProblemContract<I, P> {
    /** Ample for a first plan of a tiny instance, even on a busy core. */
    private static final double FIRST_PLAN_SECONDS = 60;

    private final Problem<I, P> problem;
    private final Map<I, Consumer<Result<P>>> checks;
    // Of each list, a solver gets the first instance that it takes.
    private final List<I> repeated;
    private final List<I> large;

    /** With the test kit's instances of woodboard, precast or glulam. */
    protected ProblemContract(Problem<I, P> problem) {
        this(problem, ShippedCases.large(problem));
    }

    /** The same, with another instance that is too hard to finish within a second. */
    protected ProblemContract(Problem<I, P> problem, I large) {
        this(problem, ShippedCases.known(problem), large);
    }

    /** With instances of your own. The first must have a plan. */
    protected ProblemContract(Problem<I, P> problem, List<KnownCase<I>> cases, I large) {
        this(problem, checks(cases), List.of(cases.get(0).instance()), List.of(large));
    }

    ProblemContract(Problem<I, P> problem, Map<I, Consumer<Result<P>>> checks, List<I> repeated, List<I> large) {
        this.problem = problem;
        this.checks = checks;
        this.repeated = repeated;
        this.large = large;
    }

    private static <I, P> Map<I, Consumer<Result<P>>> checks(List<KnownCase<I>> cases) {
        Map<I, Consumer<Result<P>>> checks = new LinkedHashMap<>();
        cases.forEach(known ->
                checks.put(known.instance(), result -> assertClaims(known.instance(), known.optimum(), result)));
        return checks;
    }

    /** The specs of the solvers to test, as on the command line. They are looked up on the test's class path. */
    protected abstract List<String> solvers();

    /** The time limit on a tiny instance. */
    protected double seconds() {
        return 1;
    }

    /** Where the specs are looked up. Add a solver that is in no services file with {@link Registry#with}. */
    protected Registry registry() {
        return Registry.load();
    }

    /** Whether the solver is meant for the instance. Return false for those that it refuses, which are then left out. */
    protected boolean takes(SolverSpec<I, P> spec, I instance) {
        return true;
    }

    private I firstTaken(SolverSpec<I, P> spec, List<I> instances) {
        return instances.stream()
                .filter(instance -> takes(spec, instance))
                .findFirst()
                .orElseThrow(() -> new AssertionError(spec + " takes none of the instances for this test"));
    }

    @TestFactory
    public Stream<DynamicTest> claimsAgreeWithKnownOptima() {
        return forEachSolver(spec -> {
            List<Result<P>> results = new ArrayList<>();
            checks.forEach((instance, check) -> {
                if (takes(spec, instance)) {
                    Result<P> result = PatientRun.solve(
                            problem, instance, spec, Budget.ofSeconds(5 * seconds()), seconds(), progress -> {});
                    check.accept(result);
                    results.add(result);
                }
            });
            if (results.stream().allMatch(result -> result.plan().isEmpty())) {
                I easy = firstTaken(spec, repeated);
                Result<P> unhurried =
                        PatientRun.solve(problem, easy, spec, Budget.ofSeconds(FIRST_PLAN_SECONDS), 0, progress -> {});
                assertEndsWell(unhurried);
                checks.getOrDefault(easy, result -> {}).accept(unhurried);
                results.add(unhurried);
            }
            assertThat(results)
                    .as("some run finds a plan")
                    .anyMatch(result -> result.plan().isPresent());
        });
    }

    @TestFactory
    public Stream<DynamicTest> keepsTheDeadline() {
        return forEachSolver(spec ->
                assertEndsWell(PatientRun.solve(problem, firstTaken(spec, large), spec, Budget.ofSeconds(0.3))));
    }

    @TestFactory
    public Stream<DynamicTest> stopsWhenCancelled() {
        return forEachSolver(spec -> {
            Budget budget = Budget.ofSeconds(3600);
            CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(budget::cancel);
            assertEndsWell(PatientRun.solve(problem, firstTaken(spec, large), spec, budget));
        });
    }

    /** Two runs with one seed find the same plans in the same order, as far as both got. */
    @TestFactory
    public Stream<DynamicTest> repeatsWithTheSameSeed() {
        return forEachSolver(spec -> {
            List<P> first = plansFound(spec);
            List<P> second = plansFound(spec);
            int shared = Math.min(first.size(), second.size());
            assertThat(shared).as("plans found by both runs").isPositive();
            assertThat(second.subList(0, shared)).isEqualTo(first.subList(0, shared));
        });
    }

    /** Fails if the run failed, or if its plan, bound or status contradict the optimum. */
    static void assertClaims(Object subject, OptionalDouble known, Result<?> result) {
        assertEndsWell(subject, result);
        if (known.isEmpty()) {
            assertThat(result.plan()).as("%s has no plan", subject).isEmpty();
            return;
        }
        double optimum = known.getAsDouble();
        assertThat(result.status()).as("%s has a plan", subject).isNotEqualTo(Status.INFEASIBLE);
        assertThat(result.bound().orElseThrow())
                .as("bound on %s", subject)
                .isLessThanOrEqualTo(optimum + ReferenceCase.ROUNDING);
        result.objective()
                .ifPresent(objective -> assertThat(objective)
                        .as("objective on %s", subject)
                        .isGreaterThanOrEqualTo(optimum - ReferenceCase.ROUNDING));
    }

    private static void assertEndsWell(Result<?> result) {
        assertEndsWell("the instance", result);
    }

    /** A refused plan ends a run as invalid, and a solver that does not stop as killed. */
    private static void assertEndsWell(Object subject, Result<?> result) {
        assertThat(result.status().failed())
                .as("%s on %s: %s", result.status().label(), subject, result.message())
                .isFalse();
    }

    private List<P> plansFound(SolverSpec<I, P> spec) {
        Set<P> plans = new LinkedHashSet<>();
        AtomicBoolean cutShort = new AtomicBoolean();
        I easy = firstTaken(spec, repeated);
        PatientRun.solve(
                problem, easy, spec, Budget.ofSeconds(FIRST_PLAN_SECONDS).withSeed(7), seconds(), result -> {
                    cutShort.set(result.seconds() >= seconds() && !plans.isEmpty());
                    result.plan().filter(plan -> !cutShort.get()).ifPresent(plans::add);
                });
        return List.copyOf(plans);
    }

    private Stream<DynamicTest> forEachSolver(Consumer<SolverSpec<I, P>> test) {
        return forEachSolver(solver -> true, test);
    }

    Stream<DynamicTest> forEachSolver(Predicate<Solver<I, P>> chosen, Consumer<SolverSpec<I, P>> test) {
        Registry registry = registry();
        return solvers().stream()
                .filter(spec -> chosen.test(registry.solver(problem, spec).solver()))
                .map(spec -> DynamicTest.dynamicTest(spec, () -> test.accept(registry.solver(problem, spec))));
    }
}
