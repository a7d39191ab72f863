package org.cutlab.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each construct on each engine, against brute force over three small variables and a random objective. */
class ModelTest {
    private static final int LEAST = -1;
    private static final int MOST = 3;

    /** A construct gives an expression, which is zero for a constraint. Its meaning is null where it has no solution. */
    record Construct(
            String name, BiFunction<Model, List<Variable>, Expression> statement, Function<int[], Integer> meaning) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Construct constraint(
            String name, BiConsumer<Model, List<Variable>> statement, Predicate<int[]> holds) {
        return new Construct(
                name,
                (m, x) -> {
                    statement.accept(m, x);
                    return Expression.constant(0);
                },
                x -> holds.test(x) ? 0 : null);
    }

    private static boolean isIndex(int value, int size) {
        return value >= 0 && value < size;
    }

    static final List<Construct> CONSTRUCTS = List.of(
            constraint(
                    "fractions",
                    (m, x) ->
                            m.add(x.get(0).times(0.1).plus(x.get(1).times(0.2)).between(0.3, 0.5)),
                    x -> x[0] + 2 * x[1] >= 3 && x[0] + 2 * x[1] <= 5),
            constraint(
                    "large numbers",
                    (m, x) -> m.add(
                            x.get(0).times(3e10).plus(x.get(1).times(1e10)).atMost(4e10)),
                    x -> 3 * x[0] + x[1] <= 4),
            constraint(
                    "not between",
                    (m, x) -> m.add(x.get(0).plus(x.get(1)).between(-1, 4).not()),
                    x -> x[0] + x[1] < -1 || x[0] + x[1] > 4),
            constraint("never", (m, x) -> m.add(x.get(0).times(2).equalTo(1)), x -> false),
            constraint(
                    "implies",
                    (m, x) -> m.implies(
                            x.get(0).atLeast(1), x.get(1).equalTo(x.get(2)).not()),
                    x -> x[0] < 1 || x[1] != x[2]),
            constraint(
                    "lexicographic",
                    (m, x) -> m.lexAtLeast(x.subList(0, 2), List.of(x.get(2), x.get(0))),
                    x -> x[0] > x[2] || (x[0] == x[2] && x[1] >= x[0])),
            new Construct(
                    "truth",
                    (m, x) -> m.truth(x.get(0).plus(x.get(1)).equalTo(x.get(2))),
                    x -> x[0] + x[1] == x[2] ? 1 : 0),
            new Construct(
                    "truth of a value",
                    (m, x) -> m.truth(x.get(0).equalTo(1).not())
                            .plus(m.truth(x.get(2).equalTo(2))),
                    x -> (x[0] != 1 ? 1 : 0) + (x[2] == 2 ? 1 : 0)),
            new Construct(
                    "product", (m, x) -> m.product(x.get(0), x.get(1).minus(x.get(2))), x -> x[0] * (x[1] - x[2])),
            new Construct("square", (m, x) -> m.product(x.get(2), x.get(2)), x -> x[2] * x[2]),
            new Construct(
                    "max less min",
                    (m, x) -> m.max(x).minus(m.min(x)),
                    x -> IntStream.of(x).max().orElseThrow()
                            - IntStream.of(x).min().orElseThrow()),
            new Construct(
                    "any",
                    (m, x) ->
                            m.any(x.stream().map(one -> m.truth(one.equalTo(1))).toList()),
                    x -> IntStream.of(x).anyMatch(one -> one == 1) ? 1 : 0),
            new Construct(
                    "element",
                    (m, x) -> m.element(new int[] {4, -2, 7}, x.get(0)),
                    x -> isIndex(x[0], 3) ? List.of(4, -2, 7).get(x[0]) : null),
            new Construct(
                    "element of variables",
                    (m, x) -> m.element(x.subList(1, 3), x.get(0)),
                    x -> isIndex(x[0], 2) ? x[1 + x[0]] : null),
            new Construct(
                    "count",
                    (m, x) -> m.count(x, 3, 2),
                    x -> x[0] + x[1] + x[2] == 9
                            ? null
                            : (int) IntStream.of(x).filter(one -> one == 3).count()),
            new Construct(
                    "pack",
                    (m, x) -> {
                        List<Variable> loads = List.of(m.measure(0, 5, "load", 0), m.measure(0, 7, "load", 1));
                        m.pack(x, new int[] {2, 3, 4}, loads);
                        return loads.get(0);
                    },
                    x -> {
                        int second = 2 * x[0] + 3 * x[1] + 4 * x[2];
                        return IntStream.of(x).allMatch(bin -> isIndex(bin, 2)) && second >= 4 && second <= 7
                                ? 9 - second
                                : null;
                    }));

    static Stream<Arguments> cases() {
        return CONSTRUCTS.stream()
                .flatMap(construct -> Stream.of(Engine.CHOCO, Engine.CPSAT, Engine.SCIP)
                        .map(engine -> Arguments.of(construct, engine)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void provesWhatBruteForceFinds(Construct construct, Engine engine) {
        check(construct, engine, "", 12);
    }

    static void check(Construct construct, Engine engine, String backend, int trials) {
        Random random = new Random(1);
        for (int trial = 0; trial < trials; trial++) {
            double[] costs =
                    random.ints(4, -9, 10).mapToDouble(cost -> cost / 4.0).toArray();
            Model model = Model.on(engine, Budget.ofSeconds(60));
            List<Variable> x = List.of(
                    model.integer(LEAST, MOST, "x", 0),
                    model.integer(LEAST, MOST, "x", 1),
                    model.measure(LEAST, MOST, "x", 2));
            model.decide(x);
            Expression value = construct.statement().apply(model, x);
            Expression objective = Expression.sum(
                            List.of(0, 1, 2), n -> x.get(n).times(costs[n]))
                    .plus(value.times(costs[3]))
                    .plus(7);
            Proof proof = model.minimise(objective)
                    .onBackend(backend)
                    .run(solution -> assertThat(construct
                                    .meaning()
                                    .apply(x.stream().mapToInt(solution::count).toArray()))
                            .isEqualTo(solution.count(value)));
            assertThat(proof.bound()).isCloseTo(optimum(construct, costs) + 7, within(1e-4));
        }
    }

    private static double optimum(Construct construct, double[] costs) {
        int size = MOST - LEAST + 1;
        double best = Double.POSITIVE_INFINITY;
        for (int n = 0; n < size * size * size; n++) {
            int[] x = {LEAST + n % size, LEAST + n / size % size, LEAST + n / size / size};
            Integer value = construct.meaning().apply(x);
            if (value != null) {
                best = Math.min(best, costs[0] * x[0] + costs[1] * x[1] + costs[2] * x[2] + costs[3] * value);
            }
        }
        return best;
    }

    @Test
    void anEngineRefusesByTheNameOfTheRule() {
        Rule<String> intervals =
                Rule.implied("in-time", (model, v) -> model.scheduling().interval(9, 1, 2, true, v));
        assertThatThrownBy(() -> Model.on(Engine.SCIP, Budget.ofSeconds(60)).state(intervals, "x"))
                .isInstanceOf(InputException.class)
                .hasMessage("SCIP cannot take intervals, which rule in-time needs");
    }

    @ParameterizedTest
    @EnumSource
    void anEngineTakesWhatItStatesAndRefusesTheRest(Engine engine) {
        Map<Engine.Ability, Consumer<Model>> uses = Map.of(
                Engine.Ability.REAL_VARIABLES, model -> model.real(0, 1, "x"),
                Engine.Ability.INTERVALS, model -> model.scheduling().interval(9, 1, 2, true, "x"));
        uses.forEach((ability, use) -> {
            Model model = Model.on(engine, Budget.ofSeconds(60));
            if (engine.has(ability)) {
                use.accept(model);
                assertThat(model.variables()).isNotEmpty();
            } else {
                assertThatThrownBy(() -> use.accept(model))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(engine.title() + " cannot take");
            }
        });
    }

    @Test
    void theNativeModelTakesWhatTheLayerLacks() {
        Model model = Model.on(Engine.CHOCO, Budget.ofSeconds(60));
        List<Variable> x =
                IntStream.range(0, 3).mapToObj(n -> model.integer(0, 5, "x", n)).toList();
        model.nativeModel(org.chocosolver.solver.Model.class)
                .allDifferent(x.stream()
                        .map(one -> model.nativeVariable(one, IntVar.class))
                        .toArray(IntVar[]::new))
                .post();
        assertThat(model.minimise(Expression.sum(x)).run(solution -> {}).bound())
                .isEqualTo(0 + 1 + 2);
    }
}
