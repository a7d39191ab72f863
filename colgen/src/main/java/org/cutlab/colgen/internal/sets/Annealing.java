package org.cutlab.colgen.internal.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.GroupedInstance;

/** Shares the stocks out among the groups by simulated annealing on their {@link SetCosts}. */
public final class Annealing {
    /** Corrects an estimate with what dives have found. */
    public interface Experience {
        /** The cost to expect for the set with this {@link #key}; never below the estimate. */
        double expect(int group, long key, double estimate);
    }

    private static final int FREE = -1;

    private final List<SetCosts> costs;
    private final Experience experience;
    private final Random random;
    private final int none;
    private final int[] typeOfStock;
    private final int[] owner;

    /** Each group's stocks, and last the free ones. */
    private final List<List<Integer>> held = new ArrayList<>();

    private final double[][] sums;
    private final double[] values;
    private final long[] keys;

    public Annealing(
            GroupedInstance grouped,
            List<SetCosts> costs,
            List<List<Integer>> start,
            Experience experience,
            Random random) {
        this.costs = costs;
        this.experience = experience;
        this.random = random;
        this.none = grouped.types().size();
        List<Integer> types = new ArrayList<>();
        int[] left = grouped.counts();
        for (List<Integer> set : start) {
            held.add(new ArrayList<>(IntStream.range(types.size(), types.size() + set.size())
                    .boxed()
                    .toList()));
            types.addAll(set);
            set.forEach(type -> left[type]--);
        }
        int used = types.size();
        IntStream.range(0, none)
                .forEach(type -> types.addAll(Collections.nCopies(Math.min(left[type], used + start.size()), type)));
        held.add(new ArrayList<>(IntStream.range(used, types.size()).boxed().toList()));
        this.typeOfStock = types.stream().mapToInt(type -> type).toArray();
        this.owner = new int[types.size()];
        Arrays.fill(owner, FREE);
        this.sums = new double[start.size()][];
        this.values = new double[start.size()];
        this.keys = start.stream().mapToLong(Annealing::key).toArray();
        for (int group = 0; group < start.size(); group++) {
            for (int stock : held.get(group)) {
                owner[stock] = group;
            }
            sums[group] = costs.get(group).sums(start.get(group));
            values[group] =
                    experience.expect(group, keys[group], costs.get(group).estimate(start.get(group)));
        }
    }

    /** A hash of a set that can follow its changes. */
    public static long key(List<Integer> set) {
        return set.stream().mapToLong(Annealing::key).sum();
    }

    private static long key(int type) {
        long mixed = (type + 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }

    /** The best sets met while cooling from one temperature to the other. */
    public List<List<Integer>> run(int moves, double hot, double cold) {
        double cooling = Math.pow(cold / hot, 1.0 / moves);
        double temperature = hot;
        double total = 0;
        double bestTotal = 0;
        int[] best = owner.clone();
        for (int move = 0; move < moves && owner.length > 0; move++) {
            total += tryMove(-temperature * Math.log(1 - random.nextDouble()));
            temperature *= cooling;
            if (total < bestTotal - 1e-3 * cold) {
                bestTotal = total;
                System.arraycopy(owner, 0, best, 0, owner.length);
            }
        }
        List<List<Integer>> sets = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(values.length)
                .toList();
        IntStream.range(0, best.length)
                .filter(stock -> best[stock] != FREE)
                .forEach(stock -> sets.get(best[stock]).add(typeOfStock[stock]));
        sets.forEach(Collections::sort);
        return sets;
    }

    /**
     * A group takes a stock and may give one up. The stock's owner gets that one, a free one or none in its place. Returns the
     * change in cost, which is zero if the move would cost more than the allowance.
     */
    private double tryMove(double allowance) {
        int taker = random.nextInt(values.length);
        int taken = random.nextInt(12) == 0 ? FREE : random.nextInt(owner.length);
        int given = random.nextInt(5) == 0 ? FREE : any(taker);
        int loser = taken == FREE ? FREE : owner[taken];
        if (loser == taker || type(taken) == type(given)) {
            return 0;
        }
        int choice = random.nextInt(5);
        int substitute = loser == FREE || choice == 0 ? FREE : choice < 3 && given != FREE ? given : any(FREE);
        double lost = loser == FREE ? 0 : value(loser, substitute, taken, Double.POSITIVE_INFINITY) - values[loser];
        double value = value(taker, taken, given, values[taker] + allowance - lost);
        double change = value - values[taker] + lost;
        if (change > allowance) {
            return 0;
        }
        apply(taker, taken, given, value);
        hand(given, FREE);
        hand(taken, taker);
        if (loser != FREE) {
            apply(loser, substitute, taken, values[loser] + lost);
            hand(substitute, loser);
        }
        return change;
    }

    private double value(int group, int added, int removed, double limit) {
        double estimate = costs.get(group).after(sums[group], type(added), type(removed), limit);
        return estimate > limit ? estimate : experience.expect(group, keyAfter(group, added, removed), estimate);
    }

    private long keyAfter(int group, int added, int removed) {
        return keys[group]
                + (added == FREE ? 0 : key(typeOfStock[added]))
                - (removed == FREE ? 0 : key(typeOfStock[removed]));
    }

    private void apply(int group, int added, int removed, double value) {
        costs.get(group).change(sums[group], type(added), type(removed));
        keys[group] = keyAfter(group, added, removed);
        values[group] = value;
    }

    private void hand(int stock, int group) {
        if (stock != FREE) {
            stocksOf(owner[stock]).remove(Integer.valueOf(stock));
            stocksOf(group).add(stock);
            owner[stock] = group;
        }
    }

    private int any(int group) {
        List<Integer> stocks = stocksOf(group);
        return stocks.isEmpty() ? FREE : stocks.get(random.nextInt(stocks.size()));
    }

    private List<Integer> stocksOf(int group) {
        return held.get(group == FREE ? values.length : group);
    }

    private int type(int stock) {
        return stock == FREE ? none : typeOfStock[stock];
    }
}
