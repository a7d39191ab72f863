package org.cutlab.colgen.internal.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Variant;
import org.cutlab.colgen.internal.RandomInstances;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.core.Budget;

class StockChoiceTest {
    @Property(tries = 1000, seed = "1")
    void findsTheCheapestSetWithinTheLimits(@ForAll long seed) {
        GroupedInstance grouped =
                GroupedInstance.of(RandomInstances.draw(seed, 2, 6).as(Variant.FF), Budget.ofSeconds(60));
        Random random = new Random(seed);
        int types = grouped.types.size();
        double[] costs = random.doubles(types, -1, 1).toArray();
        int[] supply = random.ints(types, 0, 3).toArray();
        List<BranchingConstraint> limits = Stream.generate(() -> new BranchingConstraint(
                        Quantity.stocks(0, 1 + random.nextInt(types)), random.nextBoolean(), random.nextInt(5)))
                .limit(random.nextInt(5))
                .toList();
        Subproblem problem = Subproblem.whole(grouped).withSupply(supply).withLimits(limits);
        double expected = cheapest(problem, costs, 0, 0);
        double found = StockChoice.cheapest(problem, 0, costs);
        assertThat(Math.min(found, 1000)).isCloseTo(Math.min(expected, 1000), within(1e-9));
    }

    private static double cheapest(Subproblem problem, double[] costs, int rank, int taken) {
        if (problem.limits().stream()
                .anyMatch(limit -> limit.quantity().end() == rank
                        && (limit.atLeast() ? taken < limit.value() : taken > limit.value()))) {
            return Double.POSITIVE_INFINITY;
        }
        if (rank == costs.length) {
            return 0;
        }
        return IntStream.rangeClosed(
                        0, problem.supply()[problem.grouped().group(0).typeAt(rank)])
                .mapToDouble(n -> n * costs[rank] + cheapest(problem, costs, rank + 1, taken + n))
                .min()
                .orElseThrow();
    }
}
