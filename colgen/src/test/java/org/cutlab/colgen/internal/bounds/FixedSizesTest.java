package org.cutlab.colgen.internal.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;
import org.cutlab.colgen.internal.relaxation.Subproblem;
import org.cutlab.core.Budget;

/** The bounds for fixed sizes, against a dynamic program over the subsets of the items. */
class FixedSizesTest {
    private static final int WIDTH = 30;

    private static int fewestBins(int[] sizes, int capacity) {
        int[] bins = new int[1 << sizes.length];
        for (int set = 1; set < bins.length; set++) {
            bins[set] = Integer.MAX_VALUE;
            for (int part = set; part > 0; part = (part - 1) & set) {
                int chosen = part;
                if (IntStream.range(0, sizes.length)
                                .map(n -> (chosen >> n & 1) * sizes[n])
                                .sum()
                        <= capacity) {
                    bins[set] = Math.min(bins[set], 1 + bins[set ^ part]);
                }
            }
        }
        return bins[bins.length - 1];
    }

    /** A stock costs 1, and nothing else counts. */
    private static GroupedInstance packing(int[] sizes) {
        List<Order> orders = IntStream.of(sizes)
                .distinct()
                .mapToObj(size -> Order.fixed("o" + size, size, 1, (int)
                        IntStream.of(sizes).filter(other -> other == size).count()))
                .toList();
        return GroupedInstance.of(
                new Instance(
                        "bins",
                        orders,
                        List.of(new Stock("s", WIDTH, 1, 0, 99)),
                        Instance.UNLIMITED,
                        new Weights(1.0 / WIDTH, 0, 0, 0)),
                Budget.ofSeconds(60));
    }

    @Property(tries = 150, seed = "1")
    void theLevelBoundLiesBetweenTheAreaAndTheOptimum(@ForAll long seed) {
        int[] sizes = new Random(seed).ints(8, 4, 25).toArray();
        assertThat(LevelBound.of(packing(sizes)))
                .isBetween(
                        Math.ceil((double) IntStream.of(sizes).sum() / WIDTH) - 1e-6, fewestBins(sizes, WIDTH) + 1e-6);
    }

    /** It begins from a plan with a stock for each item, so it must find the optimum among the patterns that it lists. */
    @Property(tries = 100, seed = "2")
    void theTreeOverCheapPatternsClosesAtTheOptimum(@ForAll long seed) {
        int[] sizes = new Random(seed).ints(8, 6, 17).toArray();
        GroupedInstance grouped = packing(sizes);
        PricingContext context = new PricingContext(grouped, Budget.ofSeconds(60), new Effort());
        Incumbent incumbent = new Incumbent(grouped);
        incumbent.offerPlan(IntStream.range(0, grouped.demands.size())
                .boxed()
                .flatMap(i -> Collections.nCopies(
                        grouped.demand(i).maxItems(),
                        new Column(
                                0,
                                0,
                                List.of(new Band(
                                        Pattern.of(grouped.demands, new int[] {i}, new int[] {1}, false), 1, 1))))
                        .stream())
                .toList());
        int optimum = fewestBins(sizes, WIDTH);
        try (ColumnGeneration relaxation =
                new ColumnGeneration(Subproblem.whole(grouped).asCover(), List.of(), context)) {
            Root root = Root.of(
                    grouped,
                    relaxation.solve(Double.POSITIVE_INFINITY, 0),
                    relaxation.proof().map(LagrangianBound::duals),
                    new double[1]);
            CheapPatterns step = new CheapPatterns(root, context, incumbent);
            for (int round = 0; round < 5000 && !incumbent.finished(); round++) {
                step.advance(10.0 * (round + 1) * (round + 1));
                assertThat(incumbent.bound()).isLessThanOrEqualTo(optimum + 1e-6);
            }
        }
        assertThat(new double[] {incumbent.bound(), incumbent.objective()})
                .containsExactly(new double[] {optimum, optimum}, within(1e-6));
    }
}
