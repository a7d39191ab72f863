package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.relaxation.PricingContext;

/**
 * A plan for some orders that may leave them short, and the move that changes it: a {@link Ruin} and a {@link LevelDive}. What an order
 * lacks costs a penalty, which rises for as long as it stays short. So a draft can give up a stock before the others have room.
 */
final class Draft {
    final PricingContext context;
    final int[] orders;
    final List<Column> columns = new ArrayList<>();

    // By order, the sums of item lengths; and by type, the stocks that are left.
    final double[] totals;
    final int[] supply;

    /** Of the annealing, that it has been through. */
    int cycles;

    private final GroupedInstance grouped;
    final AnnealingTuning tuning;
    private final Random random;

    // An order's penalty is its weight times the urgency, in cost units for a stock's area.
    private final double[] weights;
    private double urgency = 1;
    private double cost;
    private double floor;
    private int[] lacking = {};

    Draft(PricingContext context, int[] orders, int[] supply, AnnealingTuning tuning, Random random) {
        this.context = context;
        this.grouped = context.grouped;
        this.orders = orders;
        this.supply = supply;
        this.tuning = tuning;
        this.random = random;
        this.totals = new double[grouped.demands.size()];
        this.weights = new double[totals.length];
        Arrays.fill(weights, Math.max(tuning.leastPenalty(), tuning.firstPenalty() * context.penalty));
        this.floor = IntStream.of(orders).mapToDouble(grouped::leastItemCost).sum();
        reset(List.of());
    }

    /** The penalties stay. */
    void reset(List<Column> plan) {
        replace(IntStream.range(0, columns.size()).boxed().toList(), plan);
    }

    /** Without penalties. */
    double cost() {
        return cost;
    }

    int[] lacking() {
        return lacking;
    }

    /**
     * Cuts a random part anew, and takes the result by the rule of Metropolis.
     *
     * @param cutoff stocks that alone make the draft cost so much are not taken
     */
    void move(double temperature, double cutoff) {
        context.budget.stopIfOver();
        Ruin ruin = new Ruin(this, cutoff - floor, random);
        double[] outside = totals.clone();
        double limit = -temperature * grouped.costUnit * Math.log(random.nextDouble());
        for (int position : ruin.window()) {
            columns.get(position).addLengths(outside, -1);
            limit += LevelProgram.cost(grouped, columns.get(position));
        }
        int[] touched = ruin.orders();
        for (int i : touched) {
            limit += penalty(i) * grouped.demand(i).lack(totals[i]);
        }
        LevelDive.run(ruin.program(touched, outside), limit, random).ifPresent(cut -> replace(ruin.window(), cut));
        double most = tuning.mostPenalty() * context.penalty;
        urgency *= Math.exp((lacking.length > 0 ? tuning.urgencyRise() : -tuning.urgencyFall()) / orders.length);
        urgency = Math.max(1, Math.min(most, urgency));
        for (int i : touched) {
            double factor = grouped.demand(i).lack(totals[i]) > 0 ? tuning.penaltyRise() : tuning.penaltyFall();
            weights[i] = Math.max(tuning.leastPenalty(), Math.min(most, factor * weights[i]));
        }
    }

    /** For a unit length. */
    double penalty(int order) {
        return urgency * weights[order] * grouped.unitCost(order) + Math.max(0, grouped.cheapest(order));
    }

    private void replace(Collection<Integer> positions, List<Column> added) {
        for (int position : new TreeSet<>(positions).descendingSet()) {
            Collections.swap(columns, position, columns.size() - 1);
            count(columns.remove(columns.size() - 1), -1);
        }
        added.forEach(column -> count(column, 1));
        columns.addAll(added);
        lacking = IntStream.of(orders)
                .filter(i -> grouped.demand(i).lack(totals[i]) > 0)
                .toArray();
    }

    private void count(Column column, int times) {
        column.addLengths(totals, times);
        supply[column.type()] -= times;
        floor += times * grouped.type(column.type()).cost();
        cost += times * grouped.cost(column);
    }

    /** Adds these stocks and cuts them for some orders of one group, if that costs less than the cutoff. */
    void start(BitSet cuttable, List<Integer> types, DiveTuning dive, double cutoff) {
        LevelProgram program = new LevelProgram(this, dive, cuttable.stream().toArray(), cuttable, totals);
        types.forEach(program::addStock);
        LevelDive.run(program, cutoff, random).ifPresent(cut -> replace(List.of(), cut));
    }
}
