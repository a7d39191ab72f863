package org.cutlab.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Rule;
import org.cutlab.engines.Variable;
import org.cutlab.models.cp.CountingCp;
import org.cutlab.models.cp.ItemCp;
import org.cutlab.models.cp.LevelVariables;
import org.cutlab.models.cp.SingleResourceCp;
import org.cutlab.models.cp.StockCp;
import org.cutlab.models.mip.ArcFlowMip;
import org.cutlab.models.mip.ArcFlowVariables;
import org.cutlab.models.mip.AssignmentMip;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.models.mip.MipVariables;
import org.cutlab.models.mip.PatternMip;
import org.cutlab.testkit.RuleCheck;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every rule of every formulation accepts one good plan, and refuses a plan or values with its own fault. */
class RulesTest {
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;
    private static final Instance INSTANCE = new Instance(
            "rules",
            List.of(
                    new Order("a", 2, 3, 5, 16, 40, OptionalDouble.empty(), "x"),
                    new Order("b", 3, 4, 6, 12, 36, OptionalDouble.empty(), "x"),
                    new Order("c", 4, 2, 3, 8, 12, OptionalDouble.empty(), "y")),
            List.of(new Stock("s", 8, 10, 0, 3)),
            3,
            Weights.DEFAULT);

    private static final Cut FIRST = cut(level(5, A, A, B), level(4, A));
    private static final Cut SECOND = cut(level(3, C));
    private static final Plan GOOD = plan(FIRST, SECOND);
    private static final Plan OVERFULL = plan(cut(level(5, A, B, B), level(5, A, A, A, B)), SECOND);
    private static final Plan NINE_WIDE = plan(cut(level(3, A, B, C)));
    private static final Plan FOUR_ITEMS = plan(cut(level(5, A, A, A, B)), SECOND);
    private static final Plan LONG_LEVEL = plan(cut(level(6, A, A, B)), SECOND);
    private static final Plan SHORT_LEVEL = plan(cut(level(3, A, A, B)), SECOND);
    private static final Plan TOO_LITTLE = plan(cut(level(4, B), level(3, A, A)), SECOND);
    private static final Plan TOO_MUCH = plan(cut(level(5, A, A, A), level(5, A, A, B)), SECOND);
    private static final Plan PAST_THE_END = plan(cut(level(6, B), level(5, A, A)), SECOND);
    private static final Plan MIXED = plan(cut(level(5, A, A, B), level(3, C)));
    private static final Plan SHORTER_FIRST = plan(cut(level(4, A), level(5, A, A, B)), SECOND);
    private static final Plan UNUSED_FIRST = plan(cut(), FIRST, SECOND);

    private static Level level(double length, int... orders) {
        return new Level(length, IntStream.of(orders).boxed().collect(Collectors.toMap(i -> i, i -> 1, Integer::sum)));
    }

    private static Cut cut(Level... levels) {
        return new Cut(0, List.of(levels));
    }

    private static Plan plan(Cut... cuts) {
        return new Plan(List.of(cuts));
    }

    private static StockLevel first(CoilVariables v) {
        return v.levels().get(0);
    }

    /** A fault for each rule of a formulation. */
    private static final class Faults<V extends CoilVariables> {
        private final Formulation<V> formulation;
        private final Map<String, Function<V, Map<Variable, Double>>> byRule = new HashMap<>();
        private final Instance instance;
        private final Plan good;

        Faults(Formulation<V> formulation) {
            this(formulation, INSTANCE, GOOD);
        }

        Faults(Formulation<V> formulation, Instance instance, Plan good) {
            this.formulation = formulation;
            this.instance = instance;
            this.good = good;
        }

        Faults<V> plan(String rule, Plan plan) {
            byRule.put(rule, v -> v.values(plan));
            return this;
        }

        /** The good plan, with one value changed. */
        Faults<V> value(String rule, Function<V, Variable> variable, double value) {
            byRule.put(rule, v -> {
                Map<Variable, Double> values = v.values(good);
                values.put(variable.apply(v), value);
                return values;
            });
            return this;
        }

        Stream<DynamicTest> on(Engine... engines) {
            assertThat(byRule.keySet())
                    .containsExactlyInAnyOrderElementsOf(
                            formulation.rules().stream().map(Rule::id).toList());
            Formulation<V> onCopies = formulation.with(Rule.implied("any", (model, v) -> {}));
            return formulation.rules().stream()
                    .flatMap(rule -> Stream.of(engines)
                            .filter(engine ->
                                    engine != Engine.CHOCO || !rule.id().equals("left-packed"))
                            .map(engine -> DynamicTest.dynamicTest(
                                    rule.id() + " on " + engine.title(),
                                    () -> RuleCheck.of(engine, model -> onCopies.declare(model, instance), rule)
                                            .after(
                                                    rule.id().equals("left-packed")
                                                            ? List.of(formulation.rule("4.1f"))
                                                            : List.of())
                                            .accepts(v -> v.values(good))
                                            .refuses(byRule.get(rule.id())))));
        }
    }

    @TestFactory
    Stream<DynamicTest> cpSr() {
        return new Faults<>(SingleResourceCp.formulation())
                .plan("4.1c", FOUR_ITEMS)
                .plan("4.1e", FOUR_ITEMS)
                .value("4.1f", v -> v.items(B).get(0).span(), 4)
                .plan("4.1g", TOO_LITTLE)
                .plan("4.1h", TOO_MUCH)
                .plan("4.1i", PAST_THE_END)
                .plan("5.1", MIXED)
                .value("item-order", v -> v.items(A).get(0).start(), 5)
                .plan("left-packed", SHORTER_FIRST)
                .plan("stock-area", OVERFULL)
                .on(Engine.CHOCO, Engine.CPSAT);
    }

    private static <V extends LevelVariables> Faults<V> levels(Formulation<V> formulation) {
        return new Faults<>(formulation)
                .plan("4.2g", PAST_THE_END)
                .value("4.2i", v -> v.used(v.stocks().get(2)), 1)
                .value("4.2k", v -> v.length(first(v)), 1)
                .plan("4.5a", SHORTER_FIRST)
                .plan("4.5b", UNUSED_FIRST)
                .plan("treatment", MIXED);
    }

    @TestFactory
    Stream<DynamicTest> cpCo() {
        return levels(CountingCp.formulation())
                .plan("4.2b", NINE_WIDE)
                .plan("4.2c", LONG_LEVEL)
                .plan("4.2d", SHORT_LEVEL)
                .plan("4.2e", TOO_LITTLE)
                .plan("4.2f", TOO_MUCH)
                .value("4.2h", v -> v.filled(first(v)), 0)
                .plan("4.2j", FOUR_ITEMS)
                .on(Engine.CHOCO, Engine.CPSAT);
    }

    @TestFactory
    Stream<DynamicTest> cpSt() {
        return levels(StockCp.formulation())
                .plan("4.3b", NINE_WIDE)
                .plan("4.3c", LONG_LEVEL)
                .plan("4.3d", SHORT_LEVEL)
                .plan("4.3e", TOO_LITTLE)
                .plan("4.3f", TOO_MUCH)
                .value("4.3g", v -> v.filled(first(v)), 0)
                .plan("4.2.2.4", plan(cut(level(4, A, A), level(4, B)), SECOND))
                .on(Engine.CHOCO, Engine.CPSAT);
    }

    @TestFactory
    Stream<DynamicTest> cpIt() {
        return levels(ItemCp.formulation())
                .plan("4.4b", NINE_WIDE)
                .plan("4.4c", LONG_LEVEL)
                .plan("4.4d", SHORT_LEVEL)
                .plan("4.4e", TOO_MUCH)
                .plan("4.4f", TOO_LITTLE)
                .plan("4.4g", FOUR_ITEMS)
                .value("4.4h", v -> v.filled(first(v)), 0)
                .value("4.2.2.4", v -> v.items(A).get(0), 1)
                .on(Engine.CHOCO, Engine.CPSAT);
    }

    private static <V extends MipVariables> Faults<V> mip(Formulation<V> formulation) {
        return new Faults<>(formulation)
                .plan("4.6d", PAST_THE_END)
                .plan("4.6e", SHORT_LEVEL)
                .plan("4.6f", LONG_LEVEL)
                .plan("4.6g", TOO_LITTLE)
                .plan("4.6h", TOO_MUCH)
                .plan("4.5a", SHORTER_FIRST)
                .plan("4.5b", UNUSED_FIRST)
                .plan("4.7b", plan(SECOND, FIRST))
                .plan("5.2c", MIXED)
                .plan("5.3c", MIXED);
    }

    /** Of the good plan's first level, where order b has one item and order c none. */
    private static Variable area(MipVariables v, int i) {
        return v.partitions(i, first(v)).get(0).area();
    }

    private static Variable treated(MipVariables v) {
        return v.treated(INSTANCE.treatment(A), first(v).copy());
    }

    @TestFactory
    Stream<DynamicTest> mipAs() {
        return mip(AssignmentMip.formulation())
                .plan("4.6b", NINE_WIDE)
                .plan("4.6c", FOUR_ITEMS)
                .value("4.6i", v -> area(v, B), 16)
                .value("4.6j", v -> area(v, B), 14)
                .value("4.6k", v -> area(v, C), 1)
                .value("4.7a", v -> v.partitions(A, first(v)).get(0).chosen(), 0)
                .value("5.2b", v -> v.orderFlag(B, first(v).copy()), 0)
                .value("5.3b", RulesTest::treated, 0)
                .on(Engine.SCIP);
    }

    @TestFactory
    Stream<DynamicTest> mipCo() {
        return mip(CountingMip.formulation())
                .value("4.8b", v -> v.partitions(A, first(v)).get(0).chosen(), 1)
                .plan("4.8c", NINE_WIDE)
                .plan("4.8d", FOUR_ITEMS)
                .value("4.8e", v -> area(v, B), 16)
                .value("4.8f", v -> area(v, B), 14)
                .value("4.8g", v -> area(v, C), 1)
                .value("5.4b", v -> v.orderFlag(B, first(v).copy()), 0)
                .value("5.5b", RulesTest::treated, 0)
                .on(Engine.SCIP);
    }

    @TestFactory
    Stream<DynamicTest> mipPattern() {
        return new Faults<>(PatternMip.formulation())
                .plan("shortest", SHORT_LEVEL)
                .plan("longest", LONG_LEVEL)
                .value("levels", v -> v.used(v.types().get(0)), 0)
                .plan("stock-length", PAST_THE_END)
                .value("treated", v -> v.treated(v.types().get(0)).get(INSTANCE.treatment(A)), 0)
                .plan("one-treatment", MIXED)
                .plan("areas", TOO_MUCH)
                .plan("items", plan(FIRST))
                .plan("used-first", UNUSED_FIRST)
                .on(Engine.SCIP);
    }

    /** That of the first level, which the second follows. */
    private static Variable firstArc(ArcFlowVariables v) {
        return v.networks().get(0).along().arcs().get(0).flow();
    }

    @TestFactory
    Stream<DynamicTest> mipArcFlow() {
        Instance fixed = INSTANCE.with(
                List.of(Order.fixed("a", 2, 5, 3), Order.fixed("b", 3, 4, 1)), INSTANCE.stocks(), Weights.DEFAULT);
        Cut both = cut(level(5, A, A, A), level(4, B));
        return new Faults<>(ArcFlowMip.formulation(), fixed, plan(both))
                .value("stocks", v -> v.used(v.types().get(0)), 0)
                .value("flow-along", RulesTest::firstArc, 0)
                .value("levels", RulesTest::firstArc, 2)
                .value(
                        "flow-across",
                        v -> v.networks().get(0).across().get(A).arcs().get(0).flow(),
                        0)
                .plan("items", plan(cut(level(5, A, A), level(4, B))))
                .plan("used-first", plan(cut(), both))
                .on(Engine.SCIP);
    }
}
