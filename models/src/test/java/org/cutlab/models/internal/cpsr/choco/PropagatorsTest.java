package org.cutlab.models.internal.cpsr.choco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Parameters;
import org.cutlab.models.internal.cpsr.Horizon;
import org.cutlab.models.internal.grid.Grid;
import org.junit.jupiter.api.Test;

/** Under a random search, each propagator must accept exactly the assignments that its definition does. */
class PropagatorsTest {
    private static final int LAST_START = 7;

    /** Two stocks on steps 0 to 3 and 5 to 7. */
    private static final Horizon HORIZON = horizon();

    private final Model model = new Model();

    @Property(tries = 25, seed = "1")
    void itemsAreDisjointOrAligned(@ForAll long seed) {
        List<Item> items = items(seed);
        assertSameSolutions(
                items,
                new AlwaysConstant(items),
                seed,
                placed -> placed.stream()
                        .allMatch(a -> placed.stream()
                                .allMatch(b -> end(a) <= b.start()
                                        || end(b) <= a.start()
                                        || (a.start() == b.start() && a.length() == b.length()))));
    }

    @Property(tries = 25, seed = "2")
    void pulsesStayWithinTheCapacity(@ForAll long seed) {
        List<Item> items = items(seed);
        Random random = new Random(seed);
        int[] capacity = random.ints(LAST_START + 5, 1, 6).toArray();
        Map<Integer, Integer> steps =
                IntStream.range(0, capacity.length).boxed().collect(Collectors.toMap(t -> t, t -> capacity[t]));
        assertSameSolutions(
                items,
                new CumulativeFunction(items, steps, order -> order + 1),
                seed,
                placed -> IntStream.range(0, capacity.length)
                        .allMatch(t -> placed.stream()
                                        .filter(item -> item.start() <= t && t < end(item))
                                        .mapToInt(item -> item.order() + 1)
                                        .sum()
                                <= capacity[t]));
    }

    @Property(tries = 25, seed = "3")
    void itemsLieWithinOneStockOfTheirState(@ForAll long seed) {
        List<Item> items = items(seed);
        IntVar[] states = items.get(0).start().getModel().intVarArray(2, 0, 1);
        assertSameSolutions(
                items,
                new AlwaysEqual(items, HORIZON, states, order -> order % 2),
                seed,
                placed -> placed.stream()
                        .allMatch(a -> (end(a) <= 4 || (a.start() >= 5 && end(a) <= 8))
                                && placed.stream()
                                        .allMatch(b ->
                                                (a.start() < 5) != (b.start() < 5) || a.order() % 2 == b.order() % 2)));
    }

    @Property(tries = 40, seed = "4")
    void lengthsAddUpWithinTheInterval(@ForAll long seed) {
        List<Item> items = items(seed);
        Random random = new Random(seed);
        int least = random.nextInt(8);
        int most = least + random.nextInt(3);
        assertSameSolutions(items, new TotalLength(items, least, most), seed, placed -> {
            int total = placed.stream().mapToInt(Horizon.Placed::length).sum();
            return least <= total && total <= most;
        });
    }

    @Test
    void aLevelFixesTheLengthAndPushesTheStartOfOthers() throws ContradictionException {
        List<Item> items = List.of(item(2, 2, 3, 3), item(2, 2, 1, 4), item(1, 7, 2, 2), item(0, 0, 1, 4));
        model.post(new Constraint("g", new AlwaysConstant(items)));
        model.getSolver().propagate();
        assertThat(items.get(1).length().isInstantiatedTo(3)).isTrue();
        assertThat(items.get(2).start().getLB()).isEqualTo(5);
        assertThat(items.get(3).length().getUB()).isEqualTo(2);
    }

    @Test
    void theCostIsTheStepFunctionAtTheStartAndIsUndone() throws ContradictionException {
        List<Item> items = List.of(item(0, 0, 2, 2), item(0, 7, 3, 3));
        StepCost cost = new StepCost(items, HORIZON);
        model.post(new Constraint("cost", cost));
        model.getSolver().propagate();
        double first = 0.3 * 2 * 4 + 2 * (0.0006 * 1 - 0.7);
        assertThat(cost.total()).isCloseTo(first, within(1e-9));
        model.getEnvironment().worldPush();
        items.get(1).start().instantiateTo(5, Cause.Null);
        model.getSolver().propagate();
        assertThat(cost.total()).isCloseTo(first + 0.3 * 2 * 3 + 3 * (0.72 * 4 - 0.7), within(1e-9));
        model.getEnvironment().worldPop();
        assertThat(cost.total()).isCloseTo(first, within(1e-9));
    }

    private Item item(int firstStart, int lastStart, int shortest, int longest) {
        return new Item(
                0,
                model.boolVar(true),
                model.intVar(firstStart, lastStart, true),
                model.intVar(shortest, longest, true));
    }

    private static List<Item> items(long seed) {
        Random random = new Random(~seed);
        Model fresh = new Model();
        return IntStream.range(0, 3)
                .mapToObj(order -> {
                    int shortest = 1 + random.nextInt(2);
                    int first = random.nextInt(4);
                    return new Item(
                            order,
                            fresh.boolVar(),
                            fresh.intVar(first, first + 4, true),
                            fresh.intVar(shortest, shortest + 1 + random.nextInt(2), true));
                })
                .toList();
    }

    private static void assertSameSolutions(
            List<Item> items, Propagator<IntVar> propagator, long seed, Predicate<List<Horizon.Placed>> definition) {
        Set<List<Horizon.Placed>> expected = new HashSet<>();
        enumerate(items, List.of(), expected);
        expected.removeIf(definition.negate());
        Model model = propagator.getModel();
        model.post(new Constraint("under test", propagator));
        model.getSolver().setSearch(Search.randomSearch(model.retrieveIntVars(true), seed));
        Set<List<Horizon.Placed>> found = new HashSet<>();
        while (model.getSolver().solve()) {
            found.add(items.stream()
                    .filter(Item::isPresent)
                    .map(item -> new Horizon.Placed(
                            item.order(), item.start().getValue(), item.length().getValue()))
                    .toList());
        }
        assertThat(found.equals(expected))
                .as("%d solutions found, %d expected", found.size(), expected.size())
                .isTrue();
    }

    private static void enumerate(List<Item> items, List<Horizon.Placed> placed, Set<List<Horizon.Placed>> all) {
        if (items.isEmpty()) {
            all.add(placed);
            return;
        }
        Item item = items.get(0);
        List<Item> rest = items.subList(1, items.size());
        enumerate(rest, placed, all);
        for (int start = item.start().getLB(); start <= item.start().getUB(); start++) {
            for (int length = item.length().getLB(); length <= item.length().getUB(); length++) {
                enumerate(
                        rest,
                        Stream.concat(placed.stream(), Stream.of(new Horizon.Placed(item.order(), start, length)))
                                .toList(),
                        all);
            }
        }
    }

    private static long end(Horizon.Placed item) {
        return item.start() + item.length();
    }

    private static Horizon horizon() {
        Instance instance = new Instance(
                "test",
                List.of(new Order("a", 1, 1, 3, 1, 9, OptionalDouble.of(1), "")),
                List.of(new Stock("early", 2, 4, 0, 1), new Stock("late", 2, 3, 5, 1)),
                2,
                Weights.DEFAULT);
        return Horizon.of(Grid.of(instance, Parameters.parse(List.of(Grid.PRECISION), "")));
    }
}
