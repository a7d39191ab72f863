package org.cutlab.heuristics.internal.sequential.stocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.Verdict;
import org.cutlab.heuristics.internal.sequential.groups.Conflicts;
import org.cutlab.heuristics.internal.sequential.step.Contexts;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.StockCopies;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StockAssignersTest {
    private static final Coil COIL = new Coil();

    private static List<Double> objectives(StockAssigners kind, StockTask task) {
        List<Double> objectives = new ArrayList<>();
        kind.create().assign(Contexts.of(task.instance()), task, Budget.ofSeconds(120), plan -> {
            Verdict verdict = COIL.check(task.instance(), plan);
            assertThat(verdict.faults()).isEmpty();
            objectives.add(verdict.objective());
        });
        return objectives;
    }

    private static double optimum(StockAssigners kind, StockTask task) {
        return objectives(kind, task).stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
    }

    private static StockTask task(Instance instance, List<Pattern> levels) {
        return new StockTask(instance, new StockCopies(instance), levels, Optional.empty());
    }

    /** Every level that the instance allows, by enumeration. */
    private static List<Pattern> allLevels(Instance instance) {
        List<Map<Integer, Integer>> all = new ArrayList<>(List.of(Map.of()));
        for (int i = 0; i < instance.orders().size(); i++) {
            for (Map<Integer, Integer> items : List.copyOf(all)) {
                int free = instance.maxPartitions()
                        - items.values().stream().mapToInt(n -> n).sum();
                for (int n = 1; n <= Math.min(free, instance.order(i).maxItems()); n++) {
                    Map<Integer, Integer> more = new TreeMap<>(items);
                    more.put(i, n);
                    all.add(more);
                }
            }
        }
        Conflicts conflicts = new Conflicts(instance);
        return all.stream()
                .skip(1)
                .filter(items -> items.keySet().stream()
                        .noneMatch(i -> items.keySet().stream().anyMatch(other -> conflicts.between(i, other))))
                .map(items -> Pattern.of(instance, items))
                .filter(level -> IntStream.range(0, instance.stocks().size()).anyMatch(k -> level.fits(instance, k)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 10, 20, 25, 35, 50})
    void givenEveryLevelTheSimpleFormsReachTheReferenceOptimum(int n) {
        ReferenceCase known = ReferenceCase.all().get(n);
        StockTask task = task(known.instance(), allLevels(known.instance()));
        for (StockAssigners kind :
                List.of(StockAssigners.SIMPLE, StockAssigners.BENDERS_SIMPLE_LB, StockAssigners.BENDERS_SIMPLE_UB)) {
            assertThat(optimum(kind, task))
                    .as("%s", kind)
                    .isCloseTo(known.optimum().orElseThrow(), within(ReferenceCase.ROUNDING));
        }
    }

    /** The levels are those of a plan that is proven optimal by the reference value, and two others. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 5, 10, 20, 35, 50})
    void everyFormFindsAnOptimalPlanAgainFromItsLevels(int n) {
        ReferenceCase known = ReferenceCase.all().get(n);
        Instance instance = known.instance();
        List<Plan> plans = new ArrayList<>();
        StockAssigners.SIMPLE
                .create()
                .assign(Contexts.of(instance), task(instance, allLevels(instance)), Budget.ofSeconds(120), plans::add);
        StockTask started = task(instance, allLevels(instance).subList(0, 2)).startingFrom(plans.get(plans.size() - 1));
        double optimum = known.optimum().orElseThrow();
        for (StockAssigners kind : EnumSet.complementOf(EnumSet.of(StockAssigners.CP))) {
            assertThat(optimum(kind, task(instance, started.levels())))
                    .as("%s", kind)
                    .isCloseTo(optimum, within(ReferenceCase.ROUNDING));
            assertThat(objectives(kind, started).get(0))
                    .as("%s begins at its start", kind)
                    .isCloseTo(optimum, within(ReferenceCase.ROUNDING));
        }
    }

    /** One item of each order shares a length, which must be 4 for one and 6 for the other: only the subproblem sees it. */
    @ParameterizedTest
    @EnumSource
    void aLevelThatNoLengthSuitsIsCutOff(StockAssigners kind) {
        Instance instance = new Instance(
                "clash",
                List.of(
                        new Order("a", 5, 4, 6, 20, 20, OptionalDouble.empty(), ""),
                        new Order("b", 5, 4, 6, 30, 30, OptionalDouble.empty(), "")),
                List.of(new Stock("s", 10, 6, 0, 2)),
                2,
                Weights.DEFAULT);
        Pattern both = Pattern.of(instance, Map.of(0, 1, 1, 1));
        assertThat(objectives(kind, task(instance, List.of(both)))).isEmpty();
        assertThat(optimum(kind, task(instance, allLevels(instance)))).isCloseTo(0.3 * 120 - 0.7 * 50, within(1e-6));
    }

    /** The only level would fill the stock twice, and may be used once in the compact and CP forms. */
    @ParameterizedTest
    @CsvSource({
        "SIMPLE, 100",
        "BENDERS_SIMPLE_UB, 100",
        "COMPACT, 50",
        "BENDERS_COMPACT_LB, 50",
        "BENDERS_COMPACT_UB, 50",
        "CP, 50"
    })
    void onlyTheSimpleFormsRepeatALevel(StockAssigners kind, double area) {
        Instance instance = new Instance(
                "repeat",
                List.of(new Order("a", 10, 4, 5, 40, 100, OptionalDouble.of(0), "")),
                List.of(new Stock("s", 10, 10, 0.25, 2)),
                2,
                Weights.DEFAULT);
        assertThat(optimum(kind, task(instance, allLevels(instance))))
                .isCloseTo(0.3 * 100 + (0.72 * 0.25 - 0.7) * area, within(1e-6));
    }

    @Test
    void theOneWideStockIsShortlistedForTheWideLevel() {
        Instance instance = new Instance(
                "lists",
                List.of(Order.fixed("wide", 9, 5, 1), Order.fixed("narrow", 4, 5, 1)),
                List.of(new Stock("s", 10, 5, 0, 1), new Stock("t", 5, 5, 0, 1)),
                1,
                Weights.DEFAULT);
        List<Pattern> levels = List.of(Pattern.of(instance, Map.of(1, 1)), Pattern.of(instance, Map.of(0, 1)));
        StockTask part = Shortlists.of(task(instance, levels), 1);
        assertThat(levels).filteredOn(level -> part.allowed().test(level, 0)).containsExactly(levels.get(1));
        for (StockAssigners kind : StockAssigners.values()) {
            assertThat(optimum(kind, part)).as("%s", kind).isCloseTo(0.3 * 75 - 0.7 * 65, within(1e-6));
        }
    }
}
