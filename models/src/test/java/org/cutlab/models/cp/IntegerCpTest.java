package org.cutlab.models.cp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.ExportingSolver;
import org.cutlab.core.InputException;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.models.internal.thesis.ThesisSolver;
import org.cutlab.testkit.ReferenceCase;
import org.cutlab.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IntegerCpTest {
    private static final Coil COIL = new Coil();
    private static final Registry REGISTRY = Registry.load();

    static Stream<String> forms() {
        return Stream.of("cp-co", "cp-st", "cp-it")
                .flatMap(model -> Stream.of(model + ":engine=choco", model + ":engine=cpsat"))
                .flatMap(form -> Stream.of(form + ",symmetry=true", form + ",symmetry=false"));
    }

    private static Result<Plan> solve(Instance instance, String spec) {
        return Run.of(COIL, instance, REGISTRY.solver(COIL, spec)).solve(Budget.ofSeconds(120));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void provesTheReferenceOptimaOnWholeLengths(String spec) {
        for (int n : spec.endsWith("false") ? new int[] {0, 1, 2, 15} : new int[] {0, 1, 2, 15, 40, 50}) {
            ReferenceCase known = ReferenceCase.all().get(n);
            Result<Plan> result = solve(known.instance(), spec);
            SolverContract.assertAgrees(known, result);
            assertThat(result.status()).as("%s", known).isEqualTo(Status.GRID_OPTIMAL);
            assertThat(result.objective().orElseThrow())
                    .as("%s", known)
                    .isCloseTo(known.wholeLengthOptimum().orElseThrow(), within(ReferenceCase.ROUNDING));
        }
    }

    /** Two items share the only level, and their lengths must add up to 9. */
    @ParameterizedTest
    @MethodSource("forms")
    void aPlanOffTheGridIsNotCalledImpossible(String spec) {
        Order order = new Order("a", 1, 4, 5, 9, 9, OptionalDouble.empty(), "");
        Instance instance =
                new Instance("half", List.of(order), List.of(new Stock("s", 2, 5, 0, 1)), 2, Weights.DEFAULT);
        assertThat(solve(instance, spec).status()).isEqualTo(Status.GRID_INFEASIBLE);
        assertThat(solve(instance, spec + ",precision=2").objective().orElseThrow())
                .isCloseTo(0.3 * 10 - 0.7 * 9, within(1e-9));
    }

    @Test
    void exportsOnlyFromCpSat() {
        Instance instance = ReferenceCase.all().get(0).instance();
        SolverSpec<Instance, Plan> spec = REGISTRY.solver(COIL, "cp-co:engine=cpsat");
        ExportingSolver<Instance, Plan> solver = new ThesisSolver.CpCo();
        assertThat(new String(solver.export(instance, spec.parameters(), "pbtxt"), StandardCharsets.UTF_8))
                .contains("int_prod", "floating_point_objective");
        assertThatThrownBy(() ->
                        solver.export(instance, REGISTRY.solver(COIL, "cp-co").parameters(), "pb"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("engine=cpsat");
    }
}
