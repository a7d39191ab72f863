package org.cutlab.colgen.internal.relaxation.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stock for orders with one length each, without giving any more than it wants. Only orders of one length share levels. For each
 * length, the best level is taken again and again from what is left, and a bounded knapsack chooses among those levels. That need not be
 * the best cutting, so a second knapsack bounds it: n levels are worth at most n times the best, and at most the best items that n levels hold.
 */
public final class ProperKnapsack {
    /** So many levels, each worth so much. */
    private record Run(
            double length,
            double value,
            int levels,
            @Nullable Pattern pattern) {}

    /** Beyond so many levels of one length, the bound counts on the best level alone. */
    private static final int COUNTED_LEVELS = 50;

    private final List<Demand> demands;
    private final int partitions;
    private final List<List<Integer>> byLength;
    private final KnapsackTable widths;
    private final KnapsackTable lengths;
    private final Ranking ranking = new Ranking();
    private final List<Run> greedy = new ArrayList<>();
    private final List<Run> ceiling = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final double[] left;
    private int nodes;
    private boolean exact;
    private double excess;

    public ProperKnapsack(GroupedInstance grouped, Group group, Effort effort) {
        this.demands = grouped.demands;
        this.partitions = grouped.instance.maxPartitions();
        this.left = new double[demands.size()];

        List<Demand> own = IntStream.of(group.orders).mapToObj(demands::get).toList();
        this.byLength = group.byLength;
        this.widths = new KnapsackTable(own.stream().mapToDouble(Demand::width), partitions, effort);
        this.lengths = new KnapsackTable(own.stream().mapToDouble(Demand::shortest), Integer.MAX_VALUE, effort);
    }

    /** Finds the levels for stocks of one width and up to this length, with so many nodes a search. The profits are for a unit length of one item. */
    public void prepare(double[] profits, double[] wanted, double width, double longest, int searchNodes) {
        nodes = searchNodes;
        greedy.clear();
        ceiling.clear();
        exact = true;
        for (List<Integer> orders : byLength) {
            double length = demands.get(orders.get(0)).shortest();
            int most = (int) Math.min(Integer.MAX_VALUE, Noise.times(length, longest));
            for (int i : orders) {
                left[i] = profits[i] > 0 && demands.get(i).width() <= width ? wanted[i] : 0;
            }
            int first = greedy.size();
            double best = 0;
            for (int levels = 0; levels < most; ) {
                Pattern pattern = bestLevel(orders, profits, width, length);
                if (pattern == null) {
                    break;
                }
                double value = length * pattern.sum(profits);
                best = levels == 0 ? value + (orders.size() > 1 ? length * widths.excess() : 0) : best;
                int times = Math.max(1, Math.min(most - levels, pattern.timesWithin(left)));
                greedy.add(new Run(length, value, times, pattern));
                pattern.takeFrom(left, times * length);
                levels += times;
            }
            if (orders.size() == 1) {
                ceiling.addAll(greedy.subList(first, greedy.size()));
            } else if (best > 0) {
                // Levels that are all the best one cannot be beaten: no more fit, or no more are wanted.
                exact &= greedy.size() == first + 1 && best == greedy.get(first).value();
                addCeiling(orders, profits, wanted, width, best, most);
            }
        }
    }

    /** Where all orders have one length: each pattern whose items' profits add up to at least so much, unless there are too many. */
    public Optional<List<Pattern>> patternsAbove(
            double[] profits, double[] wanted, double width, double least, int most) {
        List<Integer> orders = byLength.get(0);
        ranking.clear();
        orders.forEach(i -> ranking.add(i, demands.get(i).width()));
        widths.reset(ranking.size(), demands.get(ranking.get(0)).width(), width);
        for (int i : ranking.toArray()) {
            Demand demand = demands.get(i);
            widths.push(i, demand.width(), Math.max(0, profits[i]), Demand.itemsIn(wanted[i], demand.shortest()));
        }
        List<Pattern> found = new ArrayList<>();
        boolean all = widths.list(
                width, least, 1000 * most, () -> found.add(widths.pattern(demands)) && found.size() <= most);
        found.removeIf(pattern -> pattern.size() == 0);
        return all ? Optional.of(found) : Optional.empty();
    }

    private @Nullable Pattern bestLevel(List<Integer> orders, double[] profits, double width, double length) {
        double narrowest = width;
        ranking.clear();
        for (int i : orders) {
            if (Demand.itemsIn(left[i], length) > 0) {
                ranking.add(i, profits[i] / demands.get(i).width());
                narrowest = Math.min(narrowest, demands.get(i).width());
            }
        }
        if (orders.size() == 1 && ranking.size() == 1) {
            int count = Math.min(
                    Math.min(partitions, (int) (width / narrowest)), Demand.itemsIn(left[orders.get(0)], length));
            return Pattern.of(demands, ranking.toArray(), new int[] {count}, false);
        }
        if (ranking.size() == 0) {
            return null;
        }
        widths.reset(ranking.size(), narrowest, width);
        for (int n = 0; n < ranking.size(); n++) {
            int i = ranking.get(n);
            widths.push(i, demands.get(i).width(), profits[i], Demand.itemsIn(left[i], length));
        }
        return widths.solve(width, 0, nodes) ? widths.pattern(demands) : null;
    }

    /** Both limits on the worth of n levels are concave in n, so its steps can stand in a knapsack as levels of their own. */
    private void addCeiling(
            List<Integer> orders, double[] profits, double[] wanted, double width, double best, int most) {
        double length = demands.get(orders.get(0)).shortest();
        if (most == 1 || most > COUNTED_LEVELS) {
            ceiling.add(new Run(length, best, most, null));

            return;
        }
        double narrowest = width;
        ranking.clear();
        for (int i : orders) {
            if (profits[i] > 0 && demands.get(i).width() <= width) {
                ranking.add(i, -profits[i]);
                narrowest = Math.min(narrowest, demands.get(i).width());
            }
        }
        double before = 0;
        for (int levels = 1; levels <= most; levels++) {
            double places = levels * Math.min(partitions, Math.floor(width / narrowest));
            double worth = 0;
            for (int n = 0; n < ranking.size(); n++) {
                double items = Math.min(places, Demand.itemsIn(wanted[ranking.get(n)], length));
                worth += items * length * profits[ranking.get(n)];
                places -= items;
            }
            worth = Math.min(worth, levels * best);
            if (worth > before) {
                ceiling.add(new Run(length, worth - before, 1, null));
            }
            before = worth;
        }
    }

    /** The value of a good cutting of one of the prepared stocks; {@link #bands} gives it and {@link #excess} its quality. Each unit of length costs the charge. */
    public double solve(double room, double charge) {
        bands.clear();
        double value = 0;
        boolean found = choose(greedy, room, charge);
        for (int entry = 0; found && entry < lengths.size(); entry++) {
            Run run = greedy.get(lengths.id(entry));
            if (lengths.count(entry) > 0) {
                bands.add(new Band(
                        Objects.requireNonNull(run.pattern()),
                        lengths.count(entry),
                        lengths.count(entry) * run.length()));
                value += lengths.count(entry) * (run.value() - charge * run.length());
            }
        }
        if (!exact) {
            choose(ceiling, room, charge);
        }
        excess = Math.max(0, lengths.value() + lengths.excess() - value);
        return value;
    }

    private boolean choose(List<Run> runs, double room, double charge) {
        ranking.clear();
        for (int n = 0; n < runs.size(); n++) {
            if (runs.get(n).value() > charge * runs.get(n).length()) {
                ranking.add(n, runs.get(n).value() / runs.get(n).length());
            }
        }
        lengths.reset(ranking.size(), room, Noise.above(room));
        for (int n = 0; n < ranking.size(); n++) {
            Run run = runs.get(ranking.get(n));
            lengths.push(ranking.get(n), run.length(), run.value() - charge * run.length(), run.levels());
        }
        return lengths.solve(Noise.above(room), 0, nodes);
    }

    public List<Band> bands() {
        return List.copyOf(bands);
    }

    /** No cutting is worth more than the last one plus this. */
    public double excess() {
        return excess;
    }
}
