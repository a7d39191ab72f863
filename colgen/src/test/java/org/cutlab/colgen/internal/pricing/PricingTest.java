package org.cutlab.colgen.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;
import org.cutlab.colgen.internal.RandomInstances;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.core.Budget;

/** Both knapsacks against enumeration. */
class PricingTest {
    private static final double[] WIDTHS = {7.0001, 10.5001, 19.9991};

    @Property(tries = 150, seed = "1")
    void bothLevelPricersOfferTheBestLevelAtEveryLength(@ForAll long seed) {
        Instance instance = RandomInstances.draw(seed, 6, 1).as(Variant.FF);
        GroupedInstance grouped = GroupedInstance.of(
                new Instance(
                                "wide",
                                instance.orders(),
                                List.of(new Stock("s", 20, 20, 0, 1)),
                                instance.maxPartitions(),
                                Weights.DEFAULT)
                        .as(Variant.FF),
                Budget.ofSeconds(60));
        Random random = new Random(seed);
        Profits profits = new Profits(6);
        // Profits nearly in proportion to the widths are the hard case, and the usual one.
        Arrays.setAll(
                profits.perLength,
                i -> grouped.demand(i).width() * (random.nextInt(6) == 0 ? -1 : 1 + 0.01 * random.nextDouble()));
        double[] wanted = grouped.demands().stream().mapToDouble(Demand::most).toArray();
        Group group = grouped.group(0);
        for (LevelPricer pricer : List.of(
                new PatternScan(group.orders(), group.patterns().orElseThrow(), new Effort()),
                new WidthKnapsack(grouped.demands(), group.orders(), instance.maxPartitions(), new Effort()))) {
            List<LevelCandidates> candidateLists = pricer.price(profits, wanted, WIDTHS);
            for (int w = 0; w < WIDTHS.length; w++) {
                assertThat(candidateLists.get(w).excess()).isZero();
                for (Offer offer : candidateLists.get(w).offers()) {
                    assertThat(offer.pattern().width()).isLessThanOrEqualTo(WIDTHS[w]);
                    assertThat(IntStream.range(0, offer.pattern().size())
                                    .map(offer.pattern()::count)
                                    .sum())
                            .isLessThanOrEqualTo(instance.maxPartitions());
                    assertThat(offer.perLength()).isCloseTo(offer.pattern().sum(profits.perLength), within(1e-9));
                }
                for (double length : grouped.demands().stream()
                        .flatMapToDouble(
                                d -> DoubleStream.of(d.shortest(), d.longest(), (d.shortest() + d.longest()) / 2))
                        .toArray()) {
                    double offered = candidateLists.get(w).offers().stream()
                            .filter(o -> o.pattern().shortest() <= length
                                    && length <= o.pattern().longest())
                            .mapToDouble(Offer::perLength)
                            .max()
                            .orElse(0);
                    assertThat(offered)
                            .isGreaterThanOrEqualTo(
                                    bestLevel(grouped, profits, 0, length, WIDTHS[w], instance.maxPartitions()) - 1e-9);
                }
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void theLengthKnapsackFindsTheBestFilling(@ForAll long seed) {
        Random random = new Random(seed);
        List<Demand> demands = new ArrayList<>();
        List<Offer> offers = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int shortest = 12 + random.nextInt(25);
            demands.add(new Demand(
                    1, shortest / 4.0, (shortest + random.nextInt(3) * random.nextInt(5)) / 4.0, 0, 1000, 100));
            double perLevel = random.nextBoolean() ? 0 : 3 * random.nextGaussian();
            offers.add(new Offer(
                    Pattern.of(demands, new int[] {i}, new int[] {1}, false),
                    random.nextInt(8) == 0 ? -0.1 : 1 + 0.2 * random.nextDouble(),
                    perLevel));
        }
        int quarters = 20 + random.nextInt(120);
        // All sizes are in quarters, so some best filling is too.
        double[] best = new double[quarters + 1];
        for (int room = 1; room <= quarters; room++) {
            best[room] = best[room - 1];
            for (Offer offer : offers) {
                for (int length = (int) (4 * offer.pattern().shortest());
                        length <= Math.min(room, 4 * offer.pattern().longest());
                        length++) {
                    best[room] = Math.max(best[room], best[room - length] + offer.at(length / 4.0));
                }
            }
        }
        LengthKnapsack knapsack = new LengthKnapsack(new Effort());
        assertThat(knapsack.solve(new LevelCandidates(offers, 0), quarters / 4.0, 0, null))
                .isCloseTo(best[quarters], within(1e-9));
        List<Band> bands = knapsack.bands();
        assertThat(bands.stream().mapToDouble(Band::length).sum()).isLessThanOrEqualTo(quarters / 4.0 + 1e-9);
        assertThat(bands.stream()
                        .mapToDouble(band -> band.levels()
                                * offers.get(band.pattern().order(0)).at(band.length() / band.levels()))
                        .sum())
                .isCloseTo(best[quarters], within(1e-9));
    }

    private static double bestLevel(
            GroupedInstance grouped, Profits profits, int order, double length, double width, int items) {
        if (order == grouped.demands().size()) {
            return 0;
        }
        Demand demand = grouped.demand(order);
        double best = bestLevel(grouped, profits, order + 1, length, width, items);
        for (int n = 1;
                n <= items
                        && n * demand.width() <= width
                        && n * length <= demand.most()
                        && demand.shortest() <= length
                        && length <= demand.longest();
                n++) {
            best = Math.max(
                    best,
                    n * profits.perLength[order]
                            + bestLevel(grouped, profits, order + 1, length, width - n * demand.width(), items - n));
        }
        return best;
    }
}
