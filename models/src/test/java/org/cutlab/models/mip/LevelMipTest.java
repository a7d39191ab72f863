package org.cutlab.models.mip;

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
import org.cutlab.coil.Variant;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LevelMipTest {
    private static final Coil COIL = new Coil();
    private static final Registry REGISTRY = Registry.load();

    static Stream<String> forms() {
        return Stream.of("mip-as", "mip-co")
                .flatMap(model -> Stream.of(model + ":marriage=treatment", model + ":marriage=conflict"))
                .flatMap(form -> Stream.of(form + ",symmetry=true", form + ",symmetry=false"));
    }

    private static Result<Plan> solve(Instance instance, String spec) {
        return Run.of(COIL, instance, REGISTRY.solver(COIL, spec)).solve(Budget.ofSeconds(120));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void provesTheReferenceOptima(String spec) {
        for (int n : new int[] {0, 1, 2, 15, 40, 50}) {
            ReferenceCase known = ReferenceCase.all().get(n);
            Result<Plan> result = solve(known.instance(), spec);
            assertThat(result.status()).as("%s", known).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow())
                    .as("%s", known)
                    .isCloseTo(known.optimum().orElseThrow(), within(ReferenceCase.ROUNDING));
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void provesThatTwoTreatmentsCannotShareTheOnlyStock(String spec) {
        List<Order> orders = Stream.of("a", "b")
                .map(id -> new Order(id, 2, 5, 5, 10, 10, OptionalDouble.empty(), id))
                .toList();
        Instance instance = new Instance("two", orders, List.of(new Stock("s", 10, 10, 0, 1)), 4, Weights.DEFAULT);
        assertThat(solve(instance, spec).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solve(instance.as(Variant.FF), spec).objective().orElseThrow())
                .isCloseTo(0.3 * 100 - 0.7 * 20, within(1e-9));
    }

    @Test
    void reportsItsSizeAndExportsIt() {
        Instance instance = new Instance(
                "one", List.of(Order.fixed("a", 2, 5, 2)), List.of(new Stock("s", 4, 5, 0, 1)), 4, Weights.DEFAULT);
        // c, y, and x and a for each of two items.
        assertThat(solve(instance, "mip-as").variables()).contains(6L);
        SolverSpec<Instance, Plan> spec = REGISTRY.solver(COIL, "mip-as");
        ExportingSolver<Instance, Plan> solver = new ThesisSolver.MipAs();
        assertThat(new String(solver.export(instance, spec.parameters(), "lp"), StandardCharsets.UTF_8))
                .contains("Minimize", "+6 c_s", "-0.7 a_a_s_j0_2", "r4.6b_0:");
        assertThat(new String(solver.export(instance, spec.parameters(), "mps"), StandardCharsets.UTF_8))
                .contains("COLUMNS", "x_a_s_j0_2", "ENDATA");
        assertThatThrownBy(() -> solver.export(instance, spec.parameters(), "pb"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mps, lp or mzn");
    }

    @Test
    void aModelThatCannotBeHeldEndsAsOutOfMemory() {
        Instance instance = new Instance(
                "huge",
                List.of(Order.fixed("a", 1, 1, 1_000_000_000)),
                List.of(new Stock("s", 1, 1, 0, 1_000_000_000)),
                1,
                Weights.DEFAULT);
        assertThat(solve(instance, "mip-co").status()).isEqualTo(Status.OUT_OF_MEMORY);
    }
}
