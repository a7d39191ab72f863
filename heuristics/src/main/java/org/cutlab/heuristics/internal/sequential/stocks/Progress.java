package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.heuristics.internal.sequential.step.Pattern;

/**
 * The total length of each order's items so far, in {@link GreedyStocks}. It only takes steps after which whole items of the
 * order can still bring the total into its interval.
 */
final class Progress {
    private static final double NOISE = 1e-9;

    private final Instance instance;
    private final double[] least;
    private final double[] most;
    private final double[] longest;
    private final double[] total;

    Progress(Instance instance) {
        this.instance = instance;
        this.least = instance.orders().stream()
                .mapToDouble(order -> AreaBound.leastArea(order) / order.width())
                .toArray();
        this.most = instance.orders().stream()
                .mapToDouble(order -> AreaBound.greatestArea(order) / order.width())
                .toArray();
        this.total = new double[least.length];
        this.longest = new double[least.length];
        Arrays.setAll(
                longest,
                i -> IntStream.range(0, instance.stocks().size())
                        .filter(s -> instance.stock(s).count() > 0 && instance.fits(i, s))
                        .mapToDouble(s -> Math.min(
                                instance.order(i).maxLength(), instance.stock(s).length()))
                        .max()
                        .orElse(instance.order(i).maxLength()));
    }

    private Progress(Progress other) {
        this.instance = other.instance;
        this.least = other.least;
        this.most = other.most;
        this.longest = other.longest;
        this.total = other.total.clone();
    }

    Progress copy() {
        return new Progress(this);
    }

    boolean owes(int i) {
        return total[i] < least[i] * (1 - NOISE);
    }

    /** How many more items of this length the order can take; with {@code grudging}, only as many as it is owed. */
    int wanted(int i, double length, boolean grudging) {
        int room = (int) ((most[i] * (1 + NOISE) - total[i]) / length);
        return grudging ? Math.min(room, itemsOwed(i, 0)) : room;
    }

    void add(Level level) {
        level.items().forEach((i, n) -> total[i] += n * level.length());
    }

    /** The length, from those that the level and the room allow, that is nearest to the target and leaves every order a way. */
    OptionalDouble length(Pattern level, double target, double room) {
        double high = Math.max(level.minLength(), Math.min(level.maxLength(), room));
        if (allows(level, target)) {
            return OptionalDouble.of(target);
        }
        DoubleStream.Builder lengths =
                DoubleStream.builder().add(level.minLength()).add(high);
        level.items().forEach((i, n) -> {
            double shortest = instance.order(i).minLength();
            int after = itemsOwed(i, n * target);
            for (int rest = Math.max(0, after - 1); rest <= after + 1; rest++) {
                lengths.add((most[i] - total[i] - rest * shortest) / n)
                        .add((least[i] - total[i] - rest * longest[i]) / n);
            }
        });
        return lengths.build()
                .filter(length -> length >= level.minLength() && length <= high && allows(level, length))
                .reduce((one, other) -> Math.abs(other - target) < Math.abs(one - target) ? other : one);
    }

    private boolean allows(Pattern level, double length) {
        for (Map.Entry<Integer, Integer> entry : level.items().entrySet()) {
            int i = entry.getKey();
            double added = entry.getValue() * length;
            if (total[i] + added + itemsOwed(i, added) * instance.order(i).minLength() > most[i] * (1 + NOISE)) {
                return false;
            }
        }
        return true;
    }

    private int itemsOwed(int i, double added) {
        return (int) Math.max(0, Math.ceil((least[i] * (1 - NOISE) - total[i] - added) / longest[i]));
    }
}
