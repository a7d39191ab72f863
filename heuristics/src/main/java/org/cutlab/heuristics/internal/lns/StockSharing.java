package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Stock;
import org.cutlab.core.Budget;

/**
 * Shares the stocks among the treatments before any is cut, since the first plan's cost can lie mostly in who has the early ones. It anneals
 * the owners of the copies on {@link Pouring}'s estimates.
 */
final class StockSharing {
    /** With more copies, a single one matters little, and the moves would not reach them all. */
    private static final int MOST_COPIES = 2000;

    /** The moves take about a second at most. */
    private static final int MOVES_PER_COPY = 400;

    private static final int MOST_MOVES = 80_000;

    /** The temperature falls from a stock's cost to this share of it. */
    private static final double COLD = 0.02;

    /** Most moves are between copies that lie within so many places by arrival. */
    private static final int NEAR = 10;

    private final Instance instance;
    private final Random random;

    /** The stock of each copy, by arrival, and its owner. The number after the last treatment is nobody's. */
    private final int[] stockOf;

    private final int[] owners;
    private final int nobody;
    private final List<List<Integer>> shares = new ArrayList<>();
    private final List<Pouring> pourings = new ArrayList<>();
    private final double[] costs;

    private StockSharing(Draft empty, Random random) {
        this.instance = empty.instance;
        this.random = random;
        this.stockOf = IntStream.of(Orderings.byArrival(instance))
                .flatMap(k -> IntStream.generate(() -> k).limit(empty.free(k)))
                .toArray();
        this.nobody = instance.treatments();
        this.owners = new int[stockOf.length];
        Arrays.fill(owners, nobody);
        this.costs = new double[nobody + 1];
        for (int treatment = 0; treatment < nobody; treatment++) {
            int own = treatment;
            int[] orders = empty.orders()
                    .filter(i -> instance.treatment(i) == own)
                    .boxed()
                    .sorted(Orderings.byDueDate(instance))
                    .mapToInt(i -> i)
                    .toArray();
            pourings.add(new Pouring(empty, orders).cautious());
            shares.add(new ArrayList<>());
            costs[treatment] = pourings.get(treatment).cost(List.of());
        }
    }

    /** For each treatment, the stock of each of its copies. It is empty where treatments do not compete for early stocks. */
    static List<List<Integer>> of(Instance instance, Random random, Budget budget) {
        Draft empty = new Draft(instance);
        int[] byArrival = Orderings.byArrival(instance);
        int last = byArrival[byArrival.length - 1];
        if (instance.treatments() == 1
                || instance.stocks().stream().mapToLong(Stock::count).sum() > MOST_COPIES
                || empty.orders().allMatch(i -> instance.rate(i, last) <= instance.rate(i, byArrival[0]))) {
            return List.of();
        }
        StockSharing sharing = new StockSharing(empty, random);
        sharing.anneal(budget);
        return sharing.shares;
    }

    private void anneal(Budget budget) {
        double unit =
                IntStream.of(stockOf).mapToDouble(instance::stockCost).average().orElse(0);
        int moves = Math.min(MOST_MOVES, MOVES_PER_COPY * stockOf.length);
        for (int move = 0; move < moves; move++) {
            budget.stopIfOver();
            double allowance = -unit * Math.pow(COLD, (double) move / moves) * Math.log(random.nextDouble());
            int copy = random.nextInt(stockOf.length);
            int other = random.nextInt(4) == 0
                    ? random.nextInt(stockOf.length)
                    : Math.floorMod(copy + random.nextInt(-NEAR, NEAR + 1), stockOf.length);
            switch (random.nextInt(6)) {
                case 0 -> attempt(copy, random.nextBoolean() ? nobody : random.nextInt(nobody), -1, allowance);
                case 1 -> attempt(copy, owners[other], -1, allowance);
                default -> attempt(copy, owners[other], other, allowance);
            }
        }
    }

    /** Gives a copy to a treatment, and another copy in return unless that is −1, if the estimates rise by less than the allowance. */
    private void attempt(int copy, int taker, int inReturn, double allowance) {
        int giver = owners[copy];
        if (giver == taker) {
            return;
        }
        give(copy, taker);
        if (inReturn >= 0) {
            give(inReturn, giver);
        }
        double giverCost = estimate(giver);
        double takerCost = estimate(taker);
        if (giverCost + takerCost < costs[giver] + costs[taker] + allowance) {
            costs[giver] = giverCost;
            costs[taker] = takerCost;
            return;
        }
        give(copy, giver);
        if (inReturn >= 0) {
            give(inReturn, taker);
        }
    }

    private void give(int copy, int taker) {
        if (owners[copy] != nobody) {
            shares.get(owners[copy]).remove(Integer.valueOf(stockOf[copy]));
        }
        if (taker != nobody) {
            shares.get(taker).add(stockOf[copy]);
        }
        owners[copy] = taker;
    }

    private double estimate(int treatment) {
        return treatment == nobody ? 0 : pourings.get(treatment).cost(shares.get(treatment));
    }
}
