package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.models.internal.parts.StockSets;

/** Some freed layouts of one treatment, and the stocks that are offered for their orders. Stocks go by their ranks of arrival. */
final class Offer {
    /** The random sets of stocks that are estimated, and how many ranks a near stock may lie from an old one. */
    private static final int SAMPLES = 30;

    private static final int NEAR = 4;

    /** As shares of a stock's cost: what a set is charged for each time that it was offered before, and the most that chance adds. */
    private static final double TABU = 0.05;

    private static final double NOISE = 0.03;

    /** The share of the way from the present cost down to its estimate that a step may hope for, and how fast failures lessen that. */
    private static final double HOPE = 0.7;

    private static final double FADING = 0.3;

    final List<Layout> freed;
    final List<Integer> orders;
    final List<Integer> old;
    private final Instance instance;
    private final Ranks ranks;
    private final Pouring pouring;
    private final Map<List<Integer>, Integer> tries;
    private final double present;
    private List<Integer> stocks;
    private double score;

    /** The stock at each rank, and each stock's rank. */
    record Ranks(List<Integer> stockAt, List<Integer> rankOf) {
        static Ranks of(Instance instance) {
            List<Integer> stockAt =
                    IntStream.of(Orderings.byArrival(instance)).boxed().toList();
            List<Integer> rankOf = new ArrayList<>(stockAt);
            IntStream.range(0, stockAt.size()).forEach(rank -> rankOf.set(stockAt.get(rank), rank));
            return new Ranks(stockAt, rankOf);
        }

        int of(Layout layout) {
            return rankOf.get(layout.stock());
        }

        List<Integer> stocks(List<Integer> ranks) {
            List<Integer> numbers = new ArrayList<>(ranks);
            numbers.replaceAll(stockAt::get);
            return numbers;
        }
    }

    /** {@code tries} says how often each set of stocks has been offered to these orders. */
    Offer(
            Draft draft,
            List<Layout> freed,
            int copies,
            List<Integer> orders,
            Ranks ranks,
            Map<List<Integer>, Integer> tries) {
        this.instance = draft.instance;
        this.freed = freed;
        this.orders = orders;
        this.ranks = ranks;
        this.tries = tries;
        this.old = freed.stream().map(ranks::of).sorted().toList();
        this.pouring = new Pouring(draft, orders.stream().mapToInt(i -> i).toArray(), freed, copies);
        this.present = freed.stream().mapToDouble(Layout::cost).sum();
        this.stocks = old;
    }

    /**
     * Chooses its stocks, by climbing from a first set through random ones near the best.
     *
     * @param supply the copies to be had, by rank
     * @param required a rank that must stay in the set, or −1
     */
    void choose(List<Integer> first, int[] supply, int required, Random random) {
        stocks = first;
        score = score(first, random);
        int[] open = IntStream.range(0, supply.length)
                .filter(rank -> first.contains(rank)
                        || (supply[rank] > 0
                                && instance.suits(
                                        freed.get(0).orders[0], ranks.stockAt().get(rank))))
                .toArray();
        for (int sample = 0; sample < SAMPLES && open.length > 0; sample++) {
            List<Integer> set = StockSets.toOffer(stocks, open, rank -> supply[rank], NEAR, random);
            double cost = required < 0 || set.contains(required) ? score(set, random) : Double.POSITIVE_INFINITY;
            if (cost < score) {
                score = cost;
                stocks = set;
            }
        }
    }

    private double score(List<Integer> set, Random random) {
        return estimate(set)
                + instance.stockCost(freed.get(0).stock())
                        * (TABU * tries.getOrDefault(set, 0) + NOISE * random.nextDouble(-1, 1));
    }

    private double estimate(List<Integer> set) {
        double poured = pouring.cost(ranks.stocks(set));
        return set.equals(old) ? Math.min(present, poured) : poured;
    }

    /** The chosen ones. */
    List<Integer> stocks() {
        return stocks;
    }

    /** What one copy of its orders should cost on the chosen stocks. */
    double estimate() {
        return estimate(stocks);
    }

    /** What one copy should gain: by better stocks, and by a better cut of them. */
    double promise() {
        double ideal = estimate(old);
        double failures =
                freed.stream().mapToInt(layout -> layout.failures).average().orElse(0);
        return ideal - score + (present - ideal) * HOPE / (1 + FADING * failures);
    }
}
