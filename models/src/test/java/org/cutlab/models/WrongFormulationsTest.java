package org.cutlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutlab.engines.Expression.sum;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Status;
import org.cutlab.engines.Model;
import org.cutlab.engines.Rule;
import org.cutlab.models.cp.CountingCp;
import org.cutlab.models.mip.CountingMip;
import org.cutlab.models.mip.CountingVariables;
import org.cutlab.models.mip.PatternMip;
import org.cutlab.models.mip.PatternVariables;
import org.cutlab.testkit.ReferenceCase;
import org.cutlab.testkit.SolverContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/** The test kit fails each of these mistakes, on the probe that is made for it. */
class WrongFormulationsTest {
    private static final Registry REGISTRY = Registry.load();

    private static Executable kit(Formulation<?> formulation) {
        return new SolverContract() {
            @Override
            protected Registry registry() {
                return REGISTRY.with(Solvers.of(formulation));
            }

            @Override
            protected List<String> solvers() {
                return List.of("mine");
            }

            /** Each run ends by itself, however busy the machine is. */
            @Override
            protected double seconds() {
                return 60;
            }
        }.isNeitherTooTightNorTooLoose().findFirst().orElseThrow().getExecutable();
    }

    private static DynamicTest fails(String mistake, Formulation<?> formulation, String... message) {
        return DynamicTest.dynamicTest(
                mistake,
                () -> assertThatThrownBy(kit(formulation)::execute)
                        .isInstanceOf(AssertionError.class)
                        .hasMessageContainingAll(message));
    }

    private static Formulation<PatternVariables> patterns(BiConsumer<Model, PatternVariables> wrong) {
        return PatternMip.formulation().with(Rule.defining("wrong", wrong));
    }

    private static Formulation<PatternVariables> withoutBlocks(Predicate<PatternVariables.Block> lost) {
        return patterns((model, v) -> v.blocks().stream()
                .filter(lost)
                .forEach(b -> model.add(b.levels().equalTo(0))));
    }

    private static Formulation<CountingVariables> counting(BiConsumer<Model, CountingVariables> wrong) {
        return CountingMip.formulation().with(Rule.defining("wrong", wrong));
    }

    /** The right model of another instance. */
    private static Formulation<PatternVariables> misreading(UnaryOperator<Instance> misread) {
        Formulation<PatternVariables> right = PatternMip.formulation();
        return Formulation.withRealLengths(
                (model, instance, parameters) -> right.declare(model, misread.apply(instance)), right.rules());
    }

    @Test
    void aRightModelPassesAndSoDoesOneThatOwnsUpToItsRestriction() throws Throwable {
        kit(misreading(instance -> instance)).execute();
        kit(PatternMip.formulation()
                        .with(Rule.restricting(
                                "once",
                                (model, v) -> v.blocks()
                                        .forEach(b -> model.add(b.levels().atMost(1))))))
                .execute();
    }

    @TestFactory
    Stream<DynamicTest> tooTight() {
        return Stream.of(
                fails(
                        "two orders on a level",
                        withoutBlocks(b -> b.pattern().items().size() > 2),
                        "three-orders-on-a-level"),
                fails(
                        "items narrower than the stock",
                        counting((model, v) -> v.levels()
                                .forEach(j -> model.add(sum(
                                                v.orders(),
                                                i -> v.items(i, j)
                                                        .times(v.order(i).width()))
                                        .atMost(j.copy().width() - 0.01)))),
                        "three-orders-on-a-level"),
                fails(
                        "three orders on a stock",
                        counting((model, v) -> v.stocks()
                                .forEach(k -> model.add(
                                        sum(v.orders(), i -> v.holds(i, k)).atMost(3)))),
                        "every-limit-reached"),
                fails(
                        "maxPartitions counts the cuts at the edges too",
                        patterns((model, v) -> v.levels()
                                .forEach(j -> model.add(sum(v.orders(), i -> v.items(i, j))
                                        .atMost(Math.min(100, v.instance().maxPartitions()) - 1.0)))),
                        "every-limit-reached"),
                fails(
                        "treatments in ff",
                        misreading(instance -> instance.variant() == Variant.FF ? instance.as(Variant.FFM) : instance),
                        "every-limit-reached"),
                fails(
                        "an order on one stock",
                        patterns((model, v) -> v.orders()
                                .forEach(i -> model.add(
                                        sum(v.stocks(), k -> v.holds(i, k)).atMost(1)))),
                        "repeated-levels-and-copies"),
                fails(
                        "a pattern once on a stock",
                        patterns((model, v) ->
                                v.blocks().forEach(b -> model.add(b.levels().atMost(1)))),
                        "repeated-levels-and-copies"),
                fails(
                        "symmetry among stocks that differ",
                        CountingCp.formulation()
                                .with(Rule.symmetry(
                                        "wrong",
                                        (model, v) -> v.stocks()
                                                .forEach(k -> model.add(v.used(k)
                                                        .atMost(v.used(
                                                                v.stocks().get(0))))))),
                        "repeated-levels-and-copies"),
                fails(
                        "each order's greatest length as the big M",
                        counting((model, v) -> v.partitions()
                                .forEach(p -> model.add(v.length(p.level())
                                        .atMost(v.order(p.order()).maxLength())))),
                        "lengths-inside-their-intervals"),
                fails(
                        "no more than the least area",
                        patterns((model, v) -> v.orders()
                                .forEach(i ->
                                        model.add(v.area(i).atMost(v.order(i).minArea())))),
                        "lengths-inside-their-intervals"),
                fails(
                        "whole lengths, claimed for the instance",
                        counting((model, v) -> v.levels()
                                .forEach(j -> model.add(v.length(j).equalTo(model.integer(0, 100, "whole", j))))),
                        "length-of-a-half"),
                fails(
                        "no stock that is late",
                        patterns((model, v) -> v.stocks()
                                .forEach(k -> v.orders().stream()
                                        .filter(i ->
                                                v.instance().stock(k.stock()).available()
                                                        > v.order(i).due().orElse(Double.MAX_VALUE))
                                        .forEach(i -> model.add(v.items(i, k).equalTo(0))))),
                        "early-and-late"),
                fails(
                        "the costs of early and late swapped",
                        misreading(instance -> instance.with(
                                instance.orders(),
                                instance.stocks(),
                                new Weights(
                                        0.3,
                                        0.7,
                                        instance.weights().tardiness(),
                                        instance.weights().inventory()))),
                        "early-and-late"));
    }

    @TestFactory
    Stream<DynamicTest> tooLoose() {
        Formulation<CountingVariables> mip = CountingMip.formulation();
        return Stream.of(
                fails("no width", mip.without("4.8c"), "above the stock's width"),
                fails("no maxPartitions", mip.without("4.8d"), "above maxPartitions"),
                fails("no stock length", mip.without("4.6d"), "above the stock's length"),
                fails("no least length", PatternMip.formulation().without("shortest"), "is outside order"),
                fails("no greatest length", mip.without("4.6f"), "is outside order"),
                fails("length without a level", PatternMip.formulation().without("longest"), "the area"),
                fails("no least area", CountingCp.formulation().without("4.2e"), "the area"),
                fails("no greatest area", mip.without("4.6h"), "the area"),
                fails("no treatments", mip.without("5.3c"), "mixes the treatments"),
                fails(
                        "treatments kept apart on a level only",
                        PatternMip.formulation().without("one-treatment"),
                        "mixes the treatments"),
                fails(
                        "a copy too many",
                        misreading(instance -> instance.with(
                                instance.orders(),
                                instance.stocks().stream()
                                        .map(stock -> stock.withCount(stock.count() + 1))
                                        .toList(),
                                instance.weights())),
                        "above its count"),
                fails(
                        "no scheduling cost",
                        misreading(
                                instance -> instance.variant() == Variant.FFMS ? instance.as(Variant.FFM) : instance),
                        "the model's objective is -16"));
    }

    /** Only a solution that mixes the treatments does with three stocks. */
    @Test
    void aRunWithoutAPlanSaysWhichRuleItsSolutionsBroke() {
        Instance instance = ReferenceCase.probes().stream()
                .map(ReferenceCase::instance)
                .filter(probe -> probe.name().equals("width-partitions-and-treatment"))
                .findFirst()
                .orElseThrow();
        Result<Plan> result = Solvers.solve(
                misreading(given -> given.as(Variant.FF))
                        .with(Rule.restricting(
                                "three-stocks",
                                (model, v) -> model.add(sum(v.types(), v::used).atMost(3)))),
                instance,
                "");
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.message())
                .contains("the checker refused each of the model's solutions", "mixes the treatments [x, y]");
    }
}
