package org.cutlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.InputException;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.api.Test;

class LevelPatternTest {
    /** No level of a reference instance has more items of one order. */
    private static final int MOST = 7;

    private static Instance ofWidths(double stockWidth, int copies, double... widths) {
        List<Order> orders = IntStream.range(0, widths.length)
                .mapToObj(i -> Order.fixed("o" + i, widths[i], 1, copies))
                .toList();
        return new Instance(
                "widths", orders, List.of(new Stock("s", stockWidth, 1, 0, 1)), Instance.UNLIMITED, Weights.DEFAULT);
    }

    /** Every vector of counts that the checker accepts as a level at the least length of its orders. */
    private static List<Map<Integer, Integer>> byTheChecker(Instance instance) {
        List<Map<Integer, Integer>> vectors = new ArrayList<>(List.of(Map.of()));
        for (int i = 0; i < instance.orders().size(); i++) {
            for (Map<Integer, Integer> shorter : List.copyOf(vectors)) {
                for (int n = 1; n <= Math.min(MOST, instance.order(i).maxItems()); n++) {
                    Map<Integer, Integer> items = new TreeMap<>(shorter);
                    items.put(i, n);
                    double length = items.keySet().stream()
                            .mapToDouble(order -> instance.order(order).minLength())
                            .max()
                            .orElseThrow();
                    Plan plan = new Plan(List.of(new Cut(0, List.of(new Level(length, items)))));
                    if (Checker.check(instance, plan).faults().stream().allMatch(fault -> fault.startsWith("order "))) {
                        vectors.add(items);
                    }
                }
            }
        }
        return vectors.subList(1, vectors.size());
    }

    @Test
    void listsJustTheLevelsThatTheCheckerAccepts() {
        Stream.concat(ReferenceCase.all().stream(), ReferenceCase.slitting().stream())
                .map(ReferenceCase::instance)
                .forEach(instance -> assertThat(LevelPattern.all(10_000, instance, 0))
                        .extracting(LevelPattern::items)
                        .containsExactlyInAnyOrderElementsOf(byTheChecker(instance)));
    }

    @Test
    void theLimitIsReachedAndNotPassed() {
        Instance tenths = ofWidths(0.3, 9, 0.1);
        assertThat(LevelPattern.all(3, tenths, 0)).extracting(p -> p.items(0)).containsExactly(1, 2, 3);
        assertThat(LevelPattern.upTo(2, tenths, 0)).isEmpty();
    }

    @Test
    void astronomicalNumbersOfPatternsAreRefused() {
        assertThat(LevelPattern.upTo(1000, ofWidths(1e6, 1_000_000, 1), 0)).isEmpty();
        double[] many = IntStream.range(0, 5000).mapToDouble(i -> 1).toArray();
        assertThatThrownBy(() -> LevelPattern.all(Integer.MAX_VALUE, ofWidths(1e6, 1, many), 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stock s has more than");
    }
}
