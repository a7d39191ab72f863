package org.cutlab.colgen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutlab.colgen.internal.Runs.shipped;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Result;
import org.cutlab.core.Status;
import org.cutlab.models.internal.parts.Portion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each step alone with those that it needs: it must better the plan or the bound, and the statistics must say so. */
class StepsTest {
    record Trial(Strategy step, Instance instance, double effort, List<String> beside) {
        Trial(Strategy step, Instance instance, double effort, String... beside) {
            this(step, instance, effort, List.of(beside));
        }

        Result<Plan> solve(boolean with) {
            String without = Stream.of(Strategy.values())
                    .filter(other -> other == step ? !with : !beside.contains(other.id()))
                    .map(Strategy::id)
                    .collect(Collectors.joining("+"));
            return Runs.solve(instance, "start=none,effort=" + effort + ",without=" + without);
        }

        @Override
        public String toString() {
            return step.id();
        }
    }

    static List<Trial> trials() {
        Instance one = shipped("generated/n08-01", "ff");
        Instance several = shipped("generated/n16-01", "ffms");
        Instance triplets = Runs.triplets(15);
        Instance wide = bins(7, 10, 51);
        return List.of(
                new Trial(Strategy.LEVEL_BOUND, wide, 0.001, "construction"),
                new Trial(Strategy.CONSTRUCTION, shipped("books/narrow-exact-01", "ffms"), 0.01),
                new Trial(Strategy.ROUNDING, shipped("generated/n16-01", "ff"), 0.02, "construction", "relaxation"),
                new Trial(Strategy.RELAXATION, wide, 0.001, "construction"),
                new Trial(Strategy.TREE, one, 0.03, "construction", "relaxation"),
                new Trial(Strategy.DECOMPOSITION, several, 0.03, "construction", "relaxation"),
                new Trial(Strategy.CHEAP_PATTERNS, Runs.triplets(5), 0.1, "construction", "relaxation"),
                new Trial(Strategy.SINGLE_STOCKS, shipped("generated/n04-01", "ffms"), 0.03, "relaxation"),
                new Trial(Strategy.DIVES, triplets, 0.05, "construction", "relaxation"),
                new Trial(Strategy.NEIGHBOURHOODS, triplets, 0.05, "construction", "relaxation"),
                new Trial(Strategy.COVER, bins(40, 27, 31, 36, 42, 14), 0.01, "construction", "relaxation"),
                new Trial(Strategy.ALLOTMENT, several, 0.03, "construction", "relaxation"),
                new Trial(Strategy.RECOMBINATION, several, 0.2, "construction", "relaxation", "decomposition"),
                new Trial(Strategy.RUIN_RECREATE, shipped("books/plain-01", "ffms"), 0.05, "construction"));
    }

    /** So many items of each width, for bins of width 100. */
    private static Instance bins(int items, int... widths) {
        List<Order> orders = IntStream.of(widths)
                .mapToObj(width -> Order.fixed("o" + width, width, 1, items))
                .toList();
        return new Instance(
                "bins", orders, List.of(new Stock("s", 100, 1, 0, 999)), Instance.UNLIMITED, Weights.DEFAULT);
    }

    @ParameterizedTest
    @MethodSource("trials")
    void aStepGains(Trial trial) {
        Result<Plan> with = trial.solve(true);
        Result<Plan> without = trial.solve(false);
        assertThat(with.status()).as(with.message()).isIn(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(with.gap().orElseThrow()).isLessThan(without.gap().orElse(Double.POSITIVE_INFINITY));
        assertThat(with.statistics()).containsKey("effort." + trial.step.id());
        assertThat(without.statistics()).doesNotContainKey("effort." + trial.step.id());
        if (without.plan().isPresent()) {
            assertThat(with.statistics().get("gain." + trial.step.id())).isPositive();
        }
    }

    /** The parts need a huge instance, and {@link PartsTest} calls them on small ones. */
    @Test
    void everyOtherStepHasATrial() {
        assertThat(trials())
                .extracting(Trial::step)
                .containsExactlyInAnyOrderElementsOf(EnumSet.complementOf(EnumSet.of(Strategy.PARTS)));
    }

    @Test
    void materialsAreSolvedApart() {
        Instance instance = shipped("books/priced-01", "ffms");
        List<Portion> portions = Portion.components(instance.folded());
        assertThat(portions).hasSize((int)
                instance.orders().stream().map(Order::material).distinct().count());
        assertThat(portions.stream().flatMap(portion -> portion.orders().stream()))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, instance.orders().size()).boxed().toList());
        assertThat(portions.stream().flatMap(portion -> portion.stocks().stream()))
                .doesNotHaveDuplicates();
    }
}
