package org.cutlab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Variant;
import org.cutlab.core.Budget;
import org.cutlab.core.Result;
import org.cutlab.core.RuleBasedSolver;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.testkit.internal.PatientRun;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The {@link ProblemContract} for coil solvers, on the {@link ReferenceCase}s. Extend it in a JUnit test and name the solvers. */
public abstract class SolverContract extends ProblemContract<Instance, Plan> {
    private static final Coil COIL = new Coil();
    private static final List<ReferenceCase> CASES = ReferenceCase.all();

    /** Cases this far apart cover all variants. */
    private static final int STRIDE = 14;

    /** The statistic in which a formulation counts its solutions that break a rule, or cost less than the checker says. */
    private static final String FAULTY = "faultySolutions";

    public SolverContract() {
        super(
                COIL,
                checks(),
                alsoWithFixedLengths(CASES.get(4).instance()),
                alsoWithFixedLengths(ShippedCases.generated(COIL, 32)));
    }

    /** The instance, and one in which each order asks for its fewest items at its least length. A plan of the first shrinks to one of that. */
    private static List<Instance> alsoWithFixedLengths(Instance instance) {
        List<Order> fixed = instance.orders().stream()
                .map(order -> Order.fixed(order.id(), order.width(), order.minLength(), order.minItems()))
                .toList();
        return List.of(instance, instance.with(fixed, instance.stocks(), instance.weights()));
    }

    private static Map<Instance, Consumer<Result<Plan>>> checks() {
        Map<Instance, Consumer<Result<Plan>>> checks = new LinkedHashMap<>();
        Stream.concat(
                        IntStream.range(0, CASES.size())
                                .filter(n -> n % STRIDE == 0)
                                .mapToObj(CASES::get),
                        CASES.stream()
                                .filter(known -> known.optimum().isEmpty())
                                .limit(1))
                .forEach(known -> checks.put(known.instance(), result -> assertAgrees(known, result)));
        return checks;
    }

    /**
     * On the {@link ReferenceCase#probes}. A model that is too tight proves too much on one of them, and one that is too loose has a
     * solution that the checker faults.
     */
    @TestFactory
    public Stream<DynamicTest> isNeitherTooTightNorTooLoose() {
        return forEachSolver(
                solver -> true,
                spec -> ReferenceCase.probes().stream()
                        .filter(known -> takes(spec, known.instance()))
                        .forEach(known -> assertAgrees(known, probe(known, spec))));
    }

    /** A formulation runs on to its proof. Any other solver may never end by itself, so it is stopped at the optimum. */
    private Result<Plan> probe(ReferenceCase known, SolverSpec<Instance, Plan> spec) {
        Budget budget = Budget.ofSeconds(5 * seconds());
        if (spec.solver() instanceof RuleBasedSolver) {
            return PatientRun.solve(COIL, known.instance(), spec, budget);
        }
        double enough = known.optimum().orElseThrow() + ReferenceCase.ROUNDING;
        return PatientRun.solve(COIL, known.instance(), spec, budget, seconds(), progress -> {
            if (progress.objective().filter(objective -> objective <= enough).isPresent()) {
                budget.cancel();
            }
        });
    }

    /** On the two instances with the most added fields, among those whose fields the solver knows. */
    @TestFactory
    public Stream<DynamicTest> claimsAgreeOnASlittingLine() {
        return forEachSolver(
                solver -> !solver.knownFields().isEmpty(),
                spec -> ReferenceCase.slitting().stream()
                        .filter(known -> known.optimum().isPresent()
                                && known.instance().variant() == Variant.FFM
                                && takes(spec, known.instance())
                                && spec.solver().knownFields().containsAll(COIL.addedFields(known.instance())))
                        .sorted(Comparator.comparingInt(
                                known -> -COIL.addedFields(known.instance()).size()))
                        .limit(2)
                        .forEach(known -> assertAgrees(
                                known, PatientRun.solve(COIL, known.instance(), spec, Budget.ofSeconds(seconds())))));
    }

    /** Fails if the run failed, if the checker faulted a solution of its model, or if its plan, bounds or status contradict the known optima. */
    public static void assertAgrees(ReferenceCase known, Result<Plan> result) {
        assertClaims(known, known.optimum(), result);
        assertThat(result.statistics()).as("on %s %s", known, result.message()).doesNotContainKey(FAULTY);
        known.wholeLengthOptimum().ifPresent(whole -> {
            assertThat(result.status()).as("%s has a plan on the grid", known).isNotEqualTo(Status.GRID_INFEASIBLE);
            result.gridBound()
                    .ifPresent(bound -> assertThat(bound)
                            .as("grid bound on %s", known)
                            .isLessThanOrEqualTo(whole + ReferenceCase.ROUNDING));
        });
    }
}
