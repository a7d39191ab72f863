package org.cutlab.colgen.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.master.MasterColumn;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.colgen.internal.sets.Annealing;
import org.cutlab.colgen.internal.sets.SetCosts;

/**
 * Finds plans for several groups by first sharing out the stocks, on estimates, and then cutting each group's share. Estimates
 * that the annealing relies on are checked and sharpened, and what the dives really achieve is fed back.
 */
public final class Allotment {
    /** How much of a group's usual loss an untried set is charged. */
    private static final double CAUTION = 0.5;

    /** For each pair of a group and a type. */
    private static final int MOVES_PER_PAIR = 40;

    /** The highest temperature, as a share of the highest price. */
    private static final double HEAT = 0.3;

    private static final int CHECKS = 20;

    private static final double FOLLOW_BOUND = 0.5;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final Incumbent incumbent;
    private final List<SetCosts> costs;
    private final List<MasterColumn> seeds;
    private final Builder builder;
    private final Random random;
    private final List<Map<Long, Double>> achieved;

    /** By group, how far above the estimate its dives tend to end. */
    private final double[] losses;

    public Allotment(
            List<MasterColumn> seeds,
            List<SetCosts> costs,
            PricingContext context,
            Incumbent incumbent,
            Random random) {
        this.grouped = context.grouped();
        this.context = context;
        this.incumbent = incumbent;
        this.costs = costs;
        this.seeds = seeds;
        this.random = random;
        this.builder = new Builder(context, incumbent, random);
        this.achieved = Stream.<Map<Long, Double>>generate(HashMap::new)
                .limit(costs.size())
                .toList();
        this.losses = new double[costs.size()];
    }

    /** One attempt at a better plan, from the best one or from the way that the bound shares the stocks. */
    public void attempt(StockPrices stockPrices) {
        boolean followBound = !stockPrices.mixes().isEmpty() && random.nextDouble() < FOLLOW_BOUND;
        List<Column> best = incumbent.best().orElse(List.of());
        List<List<Integer>> sets = followBound
                ? stockPrices.draw(grouped, random)
                : IntStream.range(0, costs.size())
                        .mapToObj(group -> best.stream()
                                .filter(column -> column.group() == group)
                                .map(Column::type)
                                .sorted()
                                .toList())
                        .toList();
        double cold = 2e-3 * grouped.costUnit();
        double hottest = 0.1 * grouped.costUnit()
                + HEAT * Arrays.stream(stockPrices.prices()).max().orElse(0);
        double hot = achieved.get(0).isEmpty()
                ? hottest
                : hottest * Math.pow(5 * cold / hottest, Math.pow(random.nextDouble(), followBound ? 0.5 : 2));
        int moves = (int) Math.min(
                1e6, MOVES_PER_PAIR * (double) costs.size() * grouped.types().size());
        List<List<Integer>> chosen = sets;
        double chosenValue = Double.POSITIVE_INFINITY;
        checkedValue(sets);
        for (int check = 0; check < CHECKS; check++) {
            sets = new Annealing(grouped, costs, sets, this::expect, random)
                    .run(check == 0 ? moves : moves / 4, hot, cold);
            context.effort().add(0.1 * (check == 0 ? moves : moves / 4.0));
            double estimate = estimatedValue(sets);
            double value = checkedValue(sets);
            if (value < chosenValue) {
                chosen = sets;
                chosenValue = value;
            }
            if (chosenValue - estimate < 0.01 * grouped.costUnit() * costs.size()) {
                break;
            }
            hot = Math.max(5 * cold, Math.min(hot, 0.2 * (value - estimate) / costs.size()));
        }
        List<List<Integer>> shares = chosen;
        double[] hopes = IntStream.range(0, costs.size())
                .mapToDouble(group -> costs.get(group).cost(shares.get(group)))
                .toArray();
        List<List<Column>> plans = builder.diveInTurn(shares, hopes, seeds);
        for (int group = 0; group < costs.size(); group++) {
            double cost = plans.get(group).isEmpty()
                    ? hopes[group] + grouped.costUnit()
                    : Math.max(hopes[group], grouped.cost(plans.get(group)));
            achieved.get(group).put(Annealing.key(shares.get(group)), cost);
            losses[group] += 0.3 * (Math.min(cost - hopes[group], 0.2 * grouped.costUnit()) - losses[group]);
        }
    }

    private double estimatedValue(List<List<Integer>> sets) {
        return IntStream.range(0, costs.size())
                .mapToDouble(group -> expect(
                        group, Annealing.key(sets.get(group)), costs.get(group).estimate(sets.get(group))))
                .sum();
    }

    private double checkedValue(List<List<Integer>> sets) {
        return IntStream.range(0, costs.size())
                .mapToDouble(group -> expect(
                        group, Annealing.key(sets.get(group)), costs.get(group).cost(sets.get(group))))
                .sum();
    }

    private double expect(int group, long key, double estimate) {
        Double cost = achieved.get(group).get(key);
        return cost == null ? estimate + CAUTION * losses[group] : Math.max(estimate, cost);
    }
}
