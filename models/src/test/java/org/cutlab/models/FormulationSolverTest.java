package org.cutlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.InputException;
import org.cutlab.core.Result;
import org.cutlab.core.Status;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Rule;
import org.cutlab.models.cp.CountingCp;
import org.cutlab.models.cp.IntervalVariables;
import org.cutlab.models.cp.ItemCp;
import org.cutlab.models.cp.SingleResourceCp;
import org.cutlab.models.cp.StockCp;
import org.cutlab.models.mip.AssignmentMip;
import org.cutlab.models.mip.CountingMip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a run may claim after a user has changed a formulation. The objectives follow by arithmetic. */
class FormulationSolverTest {
    /** Two items of 2 × 5 fill one stock, for 0.3 · 20 − 0.7 · 20. On two stocks they give 0.3 · 40 − 0.7 · 20. */
    private static final Instance PAIR = new Instance(
            "pair", List.of(Order.fixed("a", 2, 5, 2)), List.of(new Stock("s", 4, 5, 0, 2)), 4, Weights.DEFAULT);

    private static final double TOGETHER = -8;
    private static final double APART = -2;

    /** It asks for the second copy alone, which the symmetry rules forbid. */
    private static final Rule<CoilVariables> SECOND_COPY = Rule.restricting(
            "second-copy", (model, v) -> model.add(v.used(v.stocks().get(0)).equalTo(0)));

    private static final Rule<CoilVariables> NO_STOCK = Rule.restricting(
            "no-stock",
            (model, v) -> model.add(Expression.sum(v.stocks(), v::used).equalTo(0)));

    private static Result<Plan> solve(Formulation<?> formulation, String parameters) {
        return Solvers.solve(formulation, PAIR, parameters);
    }

    static Stream<Arguments> forms() {
        return Stream.concat(
                Stream.of(AssignmentMip.formulation(), CountingMip.formulation())
                        .map(mip -> Arguments.of(mip, "")),
                Stream.of(
                                SingleResourceCp.formulation(),
                                CountingCp.formulation(),
                                StockCp.formulation(),
                                ItemCp.formulation())
                        .flatMap(cp ->
                                Stream.of("engine=choco", "engine=cpsat").map(engine -> Arguments.of(cp, engine))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aRestrictingRuleTurnsTheSymmetryRulesOff(Formulation<?> base, String parameters) {
        assertThat(solve(base.with(SECOND_COPY), parameters).objective().orElseThrow())
                .isCloseTo(TOGETHER, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aRestrictedModelWithoutASolutionProvesNothing(Formulation<?> base, String parameters) {
        Result<Plan> result = solve(base.with(NO_STOCK), parameters);
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.message()).contains("rule no-stock leaves plans out");
    }

    /** Packing from the left cannot meet this rule, and must not be asked to. */
    @Test
    void theOptimumOfARestrictedModelIsNoBound() {
        Formulation<IntervalVariables> apart = SingleResourceCp.formulation()
                .with(Rule.restricting(
                        "apart",
                        (model, v) -> model.add(v.items(0)
                                .get(0)
                                .start()
                                .atLeast(v.items(0).get(1).end()))));
        Result<Plan> result = solve(apart, "");
        assertThat(result.objective().orElseThrow()).isCloseTo(APART, within(1e-9));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(TOGETHER + 1e-9);
        assertThat(result.gridBound()).isEmpty();
        assertThatThrownBy(() -> solve(apart, "search=tailored"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("generic");
    }

    @Test
    void onlyRulesThatKeepTheClaimsCanBeLeftOutByAParameter() {
        long all = solve(CountingMip.formulation(), "").constraints().orElseThrow();
        Result<Plan> fewer = solve(CountingMip.formulation(), "without=4.5b+4.7b");
        assertThat(fewer.constraints()).contains(all - 2);
        assertThat(fewer.status()).isEqualTo(Status.OPTIMAL);
        assertThatThrownBy(() -> solve(CountingMip.formulation(), "without=4.8c"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("4.8c");
    }

    /** Without its least area, the order is best left uncut: its one item would need a stock that costs more than it earns. */
    @Test
    void withoutADefiningRuleSolutionsThatAreNoPlansAreDropped() {
        Instance dear = new Instance(
                "dear", List.of(Order.fixed("a", 1, 5, 1)), List.of(new Stock("s", 4, 5, 0, 1)), 4, Weights.DEFAULT);
        Result<Plan> result = Solvers.solve(CountingCp.formulation().without("4.2e"), dear, "");
        assertThat(result.status().failed()).isFalse();
        assertThat(result.bound().orElseThrow()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aMipRunsOnlyWhereLengthsMayBeRealAndAnIntegerModelAnywhere() {
        assertThatThrownBy(() -> solve(CountingMip.formulation(), "engine=choco"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Choco cannot take the real variable");
        assertThat(solve(CountingCp.formulation(), "engine=scip").status()).isEqualTo(Status.OPTIMAL);
    }
}
