package org.cutlab.heuristics.internal.sequential.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.heuristics.internal.sequential.step.Contexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GroupersTest {
    /** Each order is written as its least length, greatest length and due date. */
    private static Instance orders(Variant variant, double[]... orders) {
        return new Instance(
                        "groups",
                        IntStream.range(0, orders.length)
                                .mapToObj(i -> new Order(
                                        "o" + i,
                                        1,
                                        orders[i][0],
                                        orders[i][1],
                                        0,
                                        100,
                                        OptionalDouble.of(orders[i][2]),
                                        ""))
                                .toList(),
                        List.of(new Stock("s", 10, 100, 0, 1)),
                        8,
                        Weights.DEFAULT)
                .as(variant);
    }

    private static double[] order(double least, double most, double due) {
        return new double[] {least, most, due};
    }

    private static List<Grouping> all(Groupers kind, Instance instance, int groups) {
        Grouper grouper = kind.create(Contexts.of(instance), new Conflicts(instance), 1);
        return Stream.generate(() -> {
                    Budget budget = Budget.ofSeconds(300);
                    Optional<Grouping> grouping = grouper.next(groups, budget);
                    assertThat(budget.isOver()).as("the search ends by itself").isFalse();
                    return grouping;
                })
                .limit(50)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
    }

    @Test
    void hoffmansBoundOnGraphsWithKnownSpectra() {
        // No edges; a triangle (2, −1); a star (±√2); a triangle with a pendant edge (2.17, −1.48).
        assertThat(new Conflicts(orders(Variant.FF, order(1, 2, 0), order(2, 3, 0))).hoffmanBound())
                .isEqualTo(1);
        assertThat(new Conflicts(orders(Variant.FF, order(1, 1, 0), order(2, 2, 0), order(3, 3, 0))).hoffmanBound())
                .isEqualTo(3);
        assertThat(new Conflicts(orders(Variant.FF, order(1, 1, 0), order(2, 2, 0), order(2, 3, 0))).hoffmanBound())
                .isEqualTo(2);
        assertThat(new Conflicts(orders(Variant.FF, order(1, 1, 0), order(2, 2, 0), order(3, 3, 0), order(2, 3, 0)))
                        .hoffmanBound())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void findsEachWayToPlaceABridgingOrderOnce(Groupers kind) {
        Instance instance = orders(Variant.FF, order(1, 2, 0), order(3, 4, 0), order(2, 3, 0));
        assertThat(all(kind, instance, 1)).isEmpty();
        assertThat(all(kind, instance, 2))
                .containsExactlyInAnyOrder(Grouping.of(new int[] {0, 1, 0}), Grouping.of(new int[] {0, 1, 1}));
    }

    @ParameterizedTest
    @EnumSource
    void groupsAroundDueDatesUnlessLengthsConflict(Groupers kind) {
        Instance instance = orders(Variant.FFMS, order(1, 2, 0), order(1, 2, 50), order(1, 2, 2), order(1, 2, 52));
        assertThat(all(kind, instance, 2).get(0)).isEqualTo(Grouping.of(new int[] {0, 1, 0, 1}));
        Instance apart = orders(Variant.FFMS, order(1, 2, 0), order(1, 4, 50), order(3, 4, 2));
        assertThat(all(kind, apart, 2))
                .isNotEmpty()
                .isSubsetOf(Grouping.of(new int[] {0, 1, 1}), Grouping.of(new int[] {0, 0, 1}));
    }

    @Test
    void theCutGoesOnFromSingleOrdersToAllFivePartitionsOfThree() {
        List<Grouping> found =
                all(Groupers.CP, orders(Variant.FFMS, order(1, 2, 0), order(1, 2, 4), order(1, 2, 20)), 3);
        assertThat(found)
                .hasSize(5)
                .doesNotHaveDuplicates()
                .startsWith(Grouping.of(new int[] {0, 1, 2}), Grouping.of(new int[] {0, 0, 1}));
    }
}
