package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.GroupedInstance;

/** Shares stocks out among some groups by simulated annealing on their {@link SetCosts}. */
final class Annealing {
    private static final int NONE = -1;
    private static final double LOG_2 = Math.log(2);

    /** So many moves in four exchange stocks that lie within so many places of each other, by their arrival. */
    private static final int LOCAL = 2;

    private static final int NEAR = 12;

    private final List<SetCosts> costs;

    private final SplittableRandom random;
    private final int noType;
    private final int[] typeOfStock;

    // By stock, its holder and its place among that holder's. The last holder stands for nobody.
    private final int[] holder;
    private final int[] place;
    private final int[][] held;
    private final int[] sizes;
    private final int nobody;
    private final double[][] sums;
    private final double[] values;
    private final long[] keys;

    /** Begins with a set for each of the groups. */
    Annealing(List<SetCosts> costs, List<List<Integer>> start, GroupedInstance grouped, long seed) {
        this.costs = costs;

        this.random = new SplittableRandom(seed);
        this.noType = grouped.types.size();
        this.nobody = start.size();
        int used = start.stream().mapToInt(List::size).sum();
        int[] next = new int[noType];
        IntStream.Builder types = IntStream.builder();
        int stocks = 0;
        for (int type : grouped.byArrival) {
            next[type] = stocks;
            for (int copy = Math.min(grouped.type(type).count(), used + 4 * nobody); copy > 0; copy--, stocks++) {
                types.add(type);
            }
        }
        this.typeOfStock = types.build().toArray();
        this.holder = new int[stocks];
        this.place = new int[stocks];
        Arrays.fill(holder, nobody);
        this.held = new int[nobody + 1][8];
        this.sizes = new int[nobody + 1];
        this.sums = new double[nobody][];
        this.values = new double[nobody];
        this.keys = new long[nobody];
        for (int group = 0; group < nobody; group++) {
            List<Integer> set = start.get(group);
            for (int type : set) {
                give(next[type]++, group);
            }
            keys[group] = SetCosts.key(set);
            sums[group] = costs.get(group).sums(set);
            values[group] = costs.get(group).expected(set, false);
        }
        for (int stock = 0; stock < stocks; stock++) {
            if (holder[stock] == nobody) {
                give(stock, nobody);
            }
        }
    }

    /** The best sets met while cooling from one temperature to the other. */
    List<List<Integer>> run(int moves, double hot, double cold) {
        double cooling = Math.pow(cold / hot, 1.0 / moves);
        double temperature = hot;
        double total = 0;
        double bestTotal = 0;
        int[] best = holder.clone();
        for (int move = 0; move < moves && holder.length > 0 && nobody > 0; move++) {
            // The count of leading zeros is a cheap stand-in for an exponential draw.
            total += tryMove(LOG_2 * temperature * (2 * Long.numberOfLeadingZeros(random.nextLong()) + 1) / 2);
            temperature *= cooling;
            if (total < bestTotal - cold / 1000) {
                bestTotal = total;
                System.arraycopy(holder, 0, best, 0, holder.length);
            }
        }
        List<List<Integer>> sets = new ArrayList<>();
        for (int group = 0; group <= nobody; group++) {
            sets.add(new ArrayList<>());
        }
        for (int stock = 0; stock < best.length; stock++) {
            sets.get(best[stock]).add(typeOfStock[stock]);
        }
        sets.remove(nobody);
        sets.forEach(Collections::sort);
        return sets;
    }

    /**
     * A group takes a stock and may give one up. The stock's holder gets that one, a free one or none in its place. Returns the
     * change in cost, which is zero if the move would cost more than the allowance.
     */
    private double tryMove(double allowance) {
        int taker = below(nobody);
        int own = any(taker);
        int taken = below(12) == 0 ? NONE : own == NONE || below(4) >= LOCAL ? below(holder.length) : near(own);
        int given = below(5) == 0 ? NONE : own;
        int loser = taken == NONE ? nobody : holder[taken];
        if (loser == taker || type(taken) == type(given)) {
            return 0;
        }
        int choice = below(5);
        int substitute = loser == nobody || choice == 0 ? NONE : choice < 3 && given != NONE ? given : freeNear(taken);
        double lost = loser == nobody ? 0 : value(loser, substitute, taken, Double.POSITIVE_INFINITY) - values[loser];
        double value = value(taker, taken, given, values[taker] + allowance - lost);
        double change = value - values[taker] + lost;
        if (change > allowance) {
            return 0;
        }
        apply(taker, taken, given, value);
        hand(given, nobody);
        hand(taken, taker);
        if (loser != nobody) {
            apply(loser, substitute, taken, values[loser] + lost);
            hand(substitute, loser);
        }
        return change;
    }

    private int near(int stock) {
        return Math.floorMod(stock + below(2 * NEAR + 1) - NEAR, holder.length);
    }

    private int freeNear(int stock) {
        for (int look = 0; look < LOCAL; look++) {
            int other = near(stock);
            if (holder[other] == nobody) {
                return other;
            }
        }
        return any(nobody);
    }

    private int below(int bound) {
        return (int) (((random.nextInt() & 0xFFFFFFFFL) * bound) >>> 32);
    }

    private double value(int group, int added, int removed, double limit) {
        SetCosts own = costs.get(group);
        double tried = own.tried(keyAfter(group, added, removed));
        return Double.isNaN(tried) ? own.after(sums[group], type(added), type(removed), limit) : tried;
    }

    private long keyAfter(int group, int added, int removed) {
        return keys[group]
                + (added == NONE ? 0 : SetCosts.key(typeOfStock[added]))
                - (removed == NONE ? 0 : SetCosts.key(typeOfStock[removed]));
    }

    private void apply(int group, int added, int removed, double value) {
        costs.get(group).change(sums[group], type(added), type(removed));
        keys[group] = keyAfter(group, added, removed);
        values[group] = value;
    }

    private void hand(int stock, int group) {
        if (stock != NONE) {
            int last = held[holder[stock]][--sizes[holder[stock]]];
            held[holder[stock]][place[stock]] = last;
            place[last] = place[stock];
            give(stock, group);
        }
    }

    private void give(int stock, int group) {
        held[group] = sizes[group] < held[group].length ? held[group] : Arrays.copyOf(held[group], 2 * sizes[group]);
        holder[stock] = group;
        place[stock] = sizes[group];
        held[group][sizes[group]++] = stock;
    }

    private int any(int group) {
        return sizes[group] == 0 ? NONE : held[group][below(sizes[group])];
    }

    private int type(int stock) {
        return stock == NONE ? noType : typeOfStock[stock];
    }
}
