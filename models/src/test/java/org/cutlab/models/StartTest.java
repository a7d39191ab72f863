package org.cutlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Solution;
import org.cutlab.models.cp.CountingCp;
import org.cutlab.models.cp.ItemCp;
import org.cutlab.models.cp.SingleResourceCp;
import org.cutlab.models.cp.StockCp;
import org.cutlab.models.mip.ArcFlowMip;
import org.cutlab.models.mip.AssignmentMip;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.models.mip.PatternMip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An engine drops a start that breaks a rule without saying so. */
class StartTest {
    private static final Instance INSTANCE = new Instance(
            "start",
            List.of(
                    new Order("a", 2, 3, 9, 0, 100, OptionalDouble.empty(), "x"),
                    new Order("b", 3, 4, 5, 0, 100, OptionalDouble.empty(), "y")),
            List.of(new Stock("s", 10, 12, 0, 1), new Stock("t", 10, 12, 0, 2)),
            4,
            Weights.DEFAULT);
    private static final Plan START = new Plan(List.of(
            new Cut(1, List.of(new Level(4, Map.of(1, 3)))),
            new Cut(1, List.of(new Level(3, Map.of(0, 1)), new Level(8, Map.of(0, 4))))));

    static Stream<Formulation<?>> formulations() {
        return Stream.of(
                AssignmentMip.formulation(),
                CountingMip.formulation(),
                PatternMip.formulation(),
                SingleResourceCp.formulation(),
                CountingCp.formulation(),
                StockCp.formulation(),
                ItemCp.formulation());
    }

    @ParameterizedTest
    @MethodSource("formulations")
    <V extends CoilVariables> void aStartMeetsEveryRuleWhateverItsArrangement(Formulation<V> formulation) {
        assertStarts(formulation, INSTANCE, START, 0.3 * 240 - 0.7 * (36 + 6 + 64));
    }

    @Test
    void aStartIsAFlow() {
        Instance fixed = INSTANCE.with(
                List.of(Order.fixed("a", 2, 3, 4), Order.fixed("b", 3, 3, 2), Order.fixed("c", 3, 8, 1)),
                INSTANCE.stocks(),
                Weights.DEFAULT);
        Plan start = new Plan(List.of(
                new Cut(0, List.of(new Level(3, Map.of(0, 2, 1, 2)))),
                new Cut(1, List.of(new Level(3, Map.of(0, 2)), new Level(8, Map.of(2, 1))))));
        assertStarts(ArcFlowMip.formulation(), fixed, start, 0.3 * 240 - 0.7 * (24 + 18 + 24));
    }

    private static <V extends CoilVariables> void assertStarts(
            Formulation<V> formulation, Instance instance, Plan start, double expected) {
        Model model = Model.on(formulation.onGrid ? Engine.CPSAT : Engine.SCIP, Budget.ofSeconds(60));
        V v = formulation.declare(model, instance);
        formulation.rules().forEach(rule -> state(model, rule, v));
        v.start(start).forEach((variable, value) -> model.add(variable.equalTo(value)));
        Expression objective = v.objective();
        Solution solution = model.minimise(objective).best().orElseThrow();
        assertThat(solution.value(objective)).isCloseTo(expected, within(1e-6));
        assertThat(new Coil().check(instance, v.plan(solution)).objective()).isCloseTo(expected, within(1e-6));
    }

    private static <V> void state(Model model, Rule<V> rule, V variables) {
        model.state(rule, variables);
    }
}
