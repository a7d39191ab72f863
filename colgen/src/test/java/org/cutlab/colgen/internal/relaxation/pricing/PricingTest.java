package org.cutlab.colgen.internal.relaxation.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Variant;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.RandomInstances;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.core.Budget;

/** The knapsacks against enumeration. */
class PricingTest {
    private static final double[] WIDTHS = {7.0001, 10.5001, 19.9991};

    @Property(tries = 150, seed = "1")
    void bothLevelPricersOfferTheBestLevelAtEveryLength(@ForAll long seed) {
        GroupedInstance grouped = wide(seed);
        Instance instance = grouped.instance;
        Random random = new Random(seed);
        Profits profits = new Profits(6);
        // Profits nearly in proportion to the widths are the hard case, and the usual one.
        Arrays.setAll(
                profits.perLength,
                i -> grouped.demand(i).width() * (random.nextInt(6) == 0 ? -1 : 1 + 0.01 * random.nextDouble()));
        double[] wanted = grouped.demands.stream().mapToDouble(Demand::most).toArray();
        Group group = grouped.group(0);
        for (LevelPricer pricer : List.of(
                new PatternScan(grouped, group, new Effort()), new WidthKnapsack(grouped, group, new Effort()))) {
            List<Offers> lists = offers(pricer, profits, wanted);
            for (int w = 0; w < WIDTHS.length; w++) {
                Offers offers = lists.get(w);
                assertThat(offers.excess).isZero();
                for (int n = 0; n < offers.size(); n++) {
                    assertThat(offers.pattern(n).width).isLessThanOrEqualTo(WIDTHS[w]);
                    assertThat(offers.pattern(n).items).isLessThanOrEqualTo(instance.maxPartitions());
                    assertThat(offers.perLength(n)).isCloseTo(offers.pattern(n).sum(profits.perLength), within(1e-9));
                }
                for (double length : lengths(grouped)) {
                    double offered = best(offers, length) / length;
                    assertThat(offered)
                            .isGreaterThanOrEqualTo(
                                    bestLevel(grouped, profits, 0, length, WIDTHS[w], instance.maxPartitions()) - 1e-9);
                }
            }
        }
    }

    /** With so few orders its short search is complete, but for the gain that it passes over. */
    @Property(tries = 150, seed = "5")
    void theQuickPricerOffersLevelsThatFitAndAreNearlyTheBest(@ForAll long seed) {
        GroupedInstance grouped = wide(seed);
        int partitions = grouped.instance.maxPartitions();
        Random random = new Random(seed);
        Profits profits = new Profits(6);
        Arrays.setAll(profits.perLength, i -> i < 3 ? grouped.demand(i).width() * (1 + random.nextDouble()) : -1);
        Offers offers = offers(new QuickLevels(grouped, grouped.group(0), new Effort()), profits, grouped.totals)
                .get(1);
        for (int n = 0; n < offers.size(); n++) {
            assertThat(offers.pattern(n).width).isLessThanOrEqualTo(WIDTHS[1]);
            assertThat(offers.pattern(n).items).isLessThanOrEqualTo(partitions);
            assertThat(offers.pattern(n).timesWithin(grouped.totals)).isPositive();
        }
        for (int i = 0; i < 3; i++) {
            double length = grouped.demand(i).shortest();
            assertThat(best(offers, length) / length)
                    .isGreaterThanOrEqualTo(0.99 * bestLevel(grouped, profits, 0, length, WIDTHS[1], partitions));
        }
    }

    @Property(tries = 300, seed = "2")
    void theLengthKnapsackFindsTheBestFilling(@ForAll long seed) {
        Random random = new Random(seed);
        List<Demand> demands = new ArrayList<>();
        Offers offers = new Offers();
        Map<Pattern, DoubleUnaryOperator> worths = new HashMap<>();
        for (int i = 0; i < 4; i++) {
            int shortest = 12 + random.nextInt(25);
            demands.add(new Demand(
                    1, shortest / 4.0, (shortest + random.nextInt(3) * random.nextInt(5)) / 4.0, 0, 1000, 100));
            double perLevel = random.nextBoolean() ? 0 : 3 * random.nextGaussian();
            double perLength = random.nextInt(8) == 0 ? -0.1 : 1 + 0.2 * random.nextDouble();
            Pattern pattern = Pattern.of(demands, new int[] {i}, new int[] {1}, false);
            offers.add(pattern, perLength, perLevel);
            worths.put(pattern, length -> perLength * length + perLevel);
        }
        int quarters = 20 + random.nextInt(120);
        // All sizes are in quarters, so some best filling is too.
        double[] best = new double[quarters + 1];
        for (int room = 1; room <= quarters; room++) {
            best[room] = best[room - 1];
            for (Map.Entry<Pattern, DoubleUnaryOperator> offer : worths.entrySet()) {
                for (int length = (int) (4 * offer.getKey().shortest);
                        length <= Math.min(room, 4 * offer.getKey().longest);
                        length++) {
                    best[room] = Math.max(
                            best[room], best[room - length] + offer.getValue().applyAsDouble(length / 4.0));
                }
            }
        }
        LengthKnapsack knapsack = new LengthKnapsack(new Effort());
        assertThat(knapsack.solve(offers, quarters / 4.0, 0)).isCloseTo(best[quarters], within(1e-9));
        List<Band> bands = knapsack.bands();
        assertThat(bands.stream().mapToDouble(Band::length).sum()).isLessThanOrEqualTo(quarters / 4.0 + 1e-9);
        assertThat(bands.stream()
                        .mapToDouble(band ->
                                band.levels() * worths.get(band.pattern()).applyAsDouble(band.length() / band.levels()))
                        .sum())
                .isCloseTo(best[quarters], within(1e-9));
    }

    /** Prices on items, levels and patterns are what could break the scan's rule of passing over patterns with room. */
    @Property(tries = 300, seed = "3")
    void theScanOffersTheBestLevelUnderBranchingPrices(@ForAll long seed) {
        GroupedInstance grouped = wide(seed);
        List<Pattern> all = grouped.group(0).patterns().orElseThrow();
        Random random = new Random(seed);
        Profits profits = new Profits(6);
        Arrays.setAll(profits.perLength, i -> random.nextGaussian());
        Arrays.setAll(profits.perItem, i -> random.nextBoolean() ? 0 : 8 * random.nextGaussian());
        profits.perLevel = 10 * random.nextGaussian();
        all.stream()
                .filter(pattern -> random.nextInt(5) == 0)
                .forEach(pattern -> profits.perPattern.add(new Profits.Bonus(pattern, 20 * random.nextGaussian())));
        List<Offers> lists = offers(new PatternScan(grouped, grouped.group(0), new Effort()), profits, grouped.totals);
        for (int w = 0; w < WIDTHS.length; w++) {
            for (double length : lengths(grouped)) {
                double best = 0;
                for (Pattern pattern : all) {
                    if (pattern.width <= WIDTHS[w] && pattern.shortest <= length && length <= pattern.longest) {
                        double bonus = profits.perPattern.stream()
                                .filter(one -> one.pattern().equals(pattern))
                                .mapToDouble(Profits.Bonus::value)
                                .sum();
                        best = Math.max(
                                best,
                                length * pattern.sum(profits.perLength)
                                        + pattern.sum(profits.perItem)
                                        + profits.perLevel
                                        + bonus);
                    }
                }
                assertThat(best(lists.get(w), length)).isCloseTo(best, within(1e-9));
            }
        }
    }

    @Property(tries = 400, seed = "4")
    void theProperKnapsackBracketsTheBestCutting(@ForAll long seed) {
        Random random = new Random(seed);
        List<Order> orders = IntStream.range(0, 5)
                .mapToObj(i -> Order.fixed("o" + i, random.nextInt(2, 9), random.nextInt(3, 5), random.nextInt(1, 4)))
                .toList();
        int length = random.nextInt(4, 14);
        GroupedInstance grouped = GroupedInstance.of(
                new Instance(
                        "i", orders, List.of(new Stock("s", 10, length, 0, 9)), random.nextInt(2, 5), Weights.DEFAULT),
                Budget.ofSeconds(60));
        double[] profits = random.doubles(5, -0.2, 1).toArray();
        ProperKnapsack knapsack = new ProperKnapsack(grouped, grouped.group(0), new Effort());
        knapsack.prepare(profits, grouped.totals, Noise.above(10), length, 1000);
        double charge = random.nextBoolean() ? 0 : 2 * random.nextDouble();
        double found = knapsack.solve(length, charge);
        double best = bestCutting(
                grouped.group(0).patterns().orElseThrow(),
                0,
                grouped.totals.clone(),
                length,
                pattern -> pattern.sum(profits) - charge);
        assertThat(best).isBetween(found - 1e-9, found + knapsack.excess() + 1e-9);
        double[] totals = new double[5];
        new Column(0, 0, knapsack.bands()).addLengths(totals, 1);
        assertThat(IntStream.range(0, 5)).allMatch(i -> totals[i] <= grouped.totals[i] + 1e-9);
    }

    private static double bestCutting(
            List<Pattern> patterns, int from, double[] wanted, double room, ToDoubleFunction<Pattern> profits) {
        double best = 0;
        for (int p = from; p < patterns.size(); p++) {
            Pattern pattern = patterns.get(p);
            if (pattern.shortest <= room && pattern.timesWithin(wanted) > 0) {
                pattern.takeFrom(wanted, pattern.shortest);
                best = Math.max(
                        best,
                        pattern.shortest * profits.applyAsDouble(pattern)
                                + bestCutting(patterns, p, wanted, room - pattern.shortest, profits));
                pattern.takeFrom(wanted, -pattern.shortest);
            }
        }
        return best;
    }

    private static GroupedInstance wide(long seed) {
        Instance instance = RandomInstances.draw(seed, 6, 1);
        List<Stock> stocks = List.of(new Stock("narrow", 7, 20, 0, 1), new Stock("wide", 20, 20, 0, 1));
        return GroupedInstance.of(
                new Instance("wide", instance.orders(), stocks, instance.maxPartitions(), Weights.DEFAULT)
                        .as(Variant.FF),
                Budget.ofSeconds(60));
    }

    private static List<Offers> offers(LevelPricer pricer, Profits profits, double[] wanted) {
        List<Offers> lists = Stream.generate(Offers::new).limit(WIDTHS.length).toList();
        pricer.price(profits, wanted, WIDTHS, WIDTHS.length, lists);
        return lists;
    }

    private static double[] lengths(GroupedInstance grouped) {
        return grouped.demands.stream()
                .flatMapToDouble(d -> DoubleStream.of(d.shortest(), d.longest(), (d.shortest() + d.longest()) / 2))
                .toArray();
    }

    private static double best(Offers offers, double length) {
        return IntStream.range(0, offers.size())
                .filter(n -> offers.pattern(n).shortest <= length && length <= offers.pattern(n).longest)
                .mapToDouble(n -> offers.at(n, length))
                .reduce(0, Math::max);
    }

    private static double bestLevel(
            GroupedInstance grouped, Profits profits, int order, double length, double width, int items) {
        if (order == grouped.demands.size()) {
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
