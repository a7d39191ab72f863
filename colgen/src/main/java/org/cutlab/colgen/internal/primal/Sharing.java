package org.cutlab.colgen.internal.primal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.relaxation.PricingContext;

/** A share of the stocks for each group. It comes from runs of {@link Annealing}, between which the estimates that they rely on are checked and sharpened. */
final class Sharing {
    // For each pair of a group and a type, where there are few.
    private static final double MOVES_PER_PAIR = 15;
    // Each run begins cooler by this factor at least, so that the cuts can catch up with it.
    private static final int MOST_RUNS = 20;
    private static final double COOLING = 0.8;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final List<SetCosts> costs;
    private final Random random;
    private final int moves;
    private List<List<Integer>> shares = List.of();

    Sharing(List<SetCosts> costs, PricingContext context, Random random) {
        this.grouped = context.grouped;
        this.context = context;
        this.costs = costs;
        this.random = random;
        int types = grouped.types.size();
        this.moves = 4 + (int) (MOVES_PER_PAIR * Math.min(30, costs.size()) * Math.min(types, 100 + types / 4));
    }

    /** By group, the types of its stocks. */
    List<List<Integer>> shares() {
        return shares;
    }

    /** The least temperature that is worth starting from. */
    double mild() {
        return 5 * SetCosts.PRECISION * grouped.costUnit;
    }

    /** Leaves the start behind, and returns what the new shares should cost. */
    double shareAnew(List<List<Integer>> start, double heat) {
        shares = start;
        return anneal(heat, moves, Double.POSITIVE_INFINITY);
    }

    /** Keeps the shares unless a shorter search finds better ones, and returns what they should cost. */
    double repair(double heat) {
        return anneal(Math.max(mild(), heat), moves / 2, value(shares, true));
    }

    private double anneal(double heat, int firstMoves, double toBeat) {
        List<List<Integer>> sets = shares;
        double hot = heat;
        double best = toBeat;
        for (int group = 0; group < costs.size(); group++) {
            costs.get(group).cost(sets.get(group));
        }
        for (int run = 0; run < MOST_RUNS; run++) {
            context.budget.stopIfOver();
            int length = run == 0 ? firstMoves : 1 + firstMoves / 4;
            sets = new Annealing(costs, sets, grouped, random.nextLong())
                    .run(length, hot, SetCosts.PRECISION * grouped.costUnit);
            context.effort.visit(800 + 3.0 * length);
            double estimate = value(sets, false);
            double value = value(sets, true);
            if (value < best) {
                shares = sets;
                best = value;
            }
            if (best - estimate < mild() * costs.size()) {
                break;
            }
            hot = Math.max(mild(), Math.min(COOLING * hot, (value - estimate) / 5 / costs.size()));
        }
        return best;
    }

    private double value(List<List<Integer>> sets, boolean checked) {
        return IntStream.range(0, sets.size())
                .mapToDouble(group -> costs.get(group).expected(sets.get(group), checked))
                .sum();
    }
}
