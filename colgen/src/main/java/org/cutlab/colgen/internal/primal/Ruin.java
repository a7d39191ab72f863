package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Indices;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.models.internal.parts.StockSets;

/**
 * A random part of a {@link Draft} to cut anew: some levels whose orders could share one, and at times whole stocks, which others replace.
 * The stocks round them that share their orders keep their levels, and may change the lengths.
 */
final class Ruin {
    private static final RuinTuning TUNING = RuinTuning.USUAL;

    /** A stock's position in the plan, and the number of one of its bands. */
    private record Place(int position, int band) {}

    private final Draft draft;
    private final GroupedInstance grouped;
    private final List<Column> plan;
    private final Random random;
    private final int group;

    // By position in the plan, how many levels of each band are kept.
    private final Map<Integer, int[]> kept = new LinkedHashMap<>();
    private final List<Integer> replaced = new ArrayList<>();
    private final BitSet cuttable = new BitSet();
    private final List<Integer> fresh;

    /** How many stocks of the window, from its first on, may get other levels. */
    private final int open;

    /** Other stocks may cost so much more than those that they replace. */
    Ruin(Draft draft, double allowance, Random random) {
        this.draft = draft;
        this.grouped = draft.context.grouped;
        this.plan = draft.columns;
        this.random = random;
        int size = Math.min(TUNING.mostBands(), TUNING.bands() + draft.cycles);
        Optional<Place> worst = draft.lacking().length == 0 && random.nextDouble() < TUNING.wasteful()
                ? wastefulBand()
                : Optional.empty();
        int seed = worst.map(place -> band(place).pattern().order(0))
                .orElseGet(() -> anyOrder(random.nextDouble() < TUNING.lacking()));
        this.group = grouped.instance.treatment(seed);
        cuttable.set(seed);
        double draw = random.nextDouble();
        boolean restocks = draw < (allowance < 0 ? 1 - TUNING.restocking() : TUNING.restocking());
        empty(
                restocks
                        ? 1 + random.nextInt(3)
                        : draw < TUNING.restocking() + TUNING.emptying() ? 1 + random.nextInt(2) : 0);
        replaced.addAll(restocks ? kept.keySet() : List.of());
        int bands = 2 + random.nextInt(size - 1) - 2 * kept.size();
        if (bands > 0 && worst.isPresent() && ruin(worst.get())) {
            bands--;
        }
        for (; bands > 0; bands--) {
            ruinBand(random.nextDouble() < TUNING.related());
        }
        IntStream.range(0, 10 * TUNING.extraOrders())
                .map(n -> anyOrder(n < TUNING.extraOrders()))
                .filter(i -> !cuttable.get(i)
                        && grouped.instance.treatment(i) == group
                        && Noise.exceeds(grouped.demand(i).most(), draft.totals[i]))
                .limit(TUNING.extraOrders())
                .forEach(cuttable::set);
        fresh = restocks ? otherStocks(allowance) : List.of();
        open = kept.size();
        for (int position; kept.size() <= size && (position = outside(true)) >= 0; ) {
            enter(position);
        }
        draft.context.effort.visit(800 + draft.totals.length);
    }

    private void empty(int count) {
        for (int n = 0; n < count; n++) {
            int position = random.nextDouble() < TUNING.related() ? outside(true) : -1;
            position = position < 0 ? outside(false) : position;
            if (position >= 0) {
                Arrays.fill(enter(position), 0);
                plan.get(position).orders().forEach(cuttable::set);
            }
        }
    }

    /** The positions of the stocks that may change. */
    Set<Integer> window() {
        return kept.keySet();
    }

    /** Those that are on such stocks, or may come to be. */
    int[] orders() {
        BitSet orders = (BitSet) cuttable.clone();
        kept.keySet()
                .forEach(position -> plan.get(position)
                        .bands()
                        .forEach(band -> band.pattern().mark(orders)));
        return orders.stream().toArray();
    }

    LevelProgram program(int[] orders, double[] outside) {
        LevelProgram program = new LevelProgram(draft, DiveTuning.QUICK, orders, cuttable, outside);
        kept.forEach((position, levels) -> {
            if (!replaced.contains(position)) {
                LevelProgram.Coil stock = program.addStock(plan.get(position).type());
                for (int n = 0; n < levels.length; n++) {
                    program.add(stock, plan.get(position).bands().get(n).pattern()).fewest += levels[n];
                }

                stock.sealed = replaced.size() + program.stocks.size() > open;
            }
        });
        fresh.forEach(program::addStock);
        return program;
    }

    private int anyOrder(boolean lacking) {
        int[] orders = lacking && draft.lacking().length > 0 ? draft.lacking() : draft.orders;
        return orders[random.nextInt(orders.length)];
    }

    private int[] enter(int position) {
        IntStream levels = plan.get(position).bands().stream().mapToInt(Band::levels);
        return kept.computeIfAbsent(position, unseen -> levels.toArray());
    }

    private Band band(Place place) {
        return plan.get(place.position).bands().get(place.band);
    }

    private Optional<Place> wastefulBand() {
        return IntStream.range(0, plan.isEmpty() ? 0 : TUNING.bands())
                .map(n -> random.nextInt(plan.size()))
                .mapToObj(position -> new Place(
                        position, random.nextInt(plan.get(position).bands().size())))
                .max(Comparator.comparingDouble(this::waste));
    }

    /** The area beside a band, and its share of the stock's end. */
    private double waste(Place place) {
        Column column = plan.get(place.position);
        StockType stock = grouped.type(column.type());
        double end = stock.lengthCost() > 0 ? 0 : stock.width() * (stock.length() - column.length());
        return (stock.width() - band(place).pattern().width) * band(place).length()
                + end / column.bands().size();
    }

    /** The band loses one level, or all. Returns false if it has none left. */
    private boolean ruin(Place place) {
        int[] levels = enter(place.position);
        if (levels[place.band] == 0) {
            return false;
        }
        levels[place.band] = random.nextBoolean() ? 0 : levels[place.band] - 1;
        band(place).pattern().mark(cuttable);
        return true;
    }

    private void ruinBand(boolean related) {
        int first = random.nextInt(Integer.MAX_VALUE / 2);
        find(position -> {
            List<Band> bands = plan.get(position).bands();
            for (int b = 0; b < bands.size(); b++) {
                int n = (first + b) % bands.size();
                if ((!related || bands.get(n).pattern().hasAny(cuttable)) && ruin(new Place(position, n))) {
                    return true;
                }
            }
            return false;
        });
    }

    /** A stock outside the window, or −1. */
    private int outside(boolean related) {
        return find(position -> (!related || plan.get(position).hasAny(cuttable)) && !kept.containsKey(position));
    }

    /** The group's first stock that qualifies, from a random position on; −1 if none does. */
    private int find(IntPredicate qualifies) {
        for (int n = 0, start = random.nextInt(Math.max(1, plan.size())); n < plan.size(); n++) {
            int position = (start + n) % plan.size();
            if (plan.get(position).group() == group && qualifies.test(position)) {
                return position;
            }
        }
        return -1;
    }

    /** The most promising of some random sets of stocks. Near stocks are those near in the group's ranking. */
    private List<Integer> otherStocks(double allowance) {
        double[] lengths =
                Plans.totals(grouped, replaced.stream().map(plan::get).toList());
        Group own = grouped.group(group);
        List<Integer> old = replaced.stream()
                .map(position -> own.rankOf(plan.get(position).type()))
                .sorted()
                .toList();
        int[] free = draft.supply.clone();
        old.forEach(rank -> free[own.typeAt(rank)]++);
        int[] orders = Indices.sortedBy(cuttable.stream(), grouped::due);
        for (int i : orders) {
            Demand demand = grouped.demand(i);
            lengths[i] += demand.lack(draft.totals[i])
                    + (grouped.paysToFill(i) ? random.nextDouble() * (demand.most() - draft.totals[i]) : 0);
        }
        int[] ranks = IntStream.range(0, free.length)
                .filter(rank -> free[own.typeAt(rank)] > 0)
                .toArray();
        ToDoubleFunction<List<Integer>> price = set -> set.stream()
                .mapToDouble(rank -> grouped.type(own.typeAt(rank)).cost())
                .sum();
        double limit = price.applyAsDouble(old) + allowance;
        List<Integer> best = old;
        double least = Double.POSITIVE_INFINITY;
        for (int sample = 0; sample < TUNING.stockSamples() && ranks.length > 0; sample++) {
            List<Integer> set =
                    StockSets.toOffer(old, ranks, rank -> free[own.typeAt(rank)], TUNING.nearRanks(), random);
            double cost =
                    promise(set, orders, lengths) + TUNING.stockNoise() * grouped.costUnit * random.nextGaussian();
            if (cost < least && !set.equals(old) && price.applyAsDouble(set) < limit) {
                best = set;
                least = cost;
            }
        }
        draft.context.effort.visit(free.length + TUNING.stockSamples() * (20 + 2 * orders.length));
        return best.stream().map(own::typeAt).toList();
    }

    /** What the stocks of these ranks cost if the lengths could be poured into them, order by order. */
    private double promise(List<Integer> ranks, int[] orders, double[] lengths) {
        Group own = grouped.group(group);
        double[] rest = IntStream.of(orders).mapToDouble(i -> lengths[i]).toArray();
        double cost = 0;
        for (int rank : ranks) {
            int type = own.typeAt(rank);
            StockType stock = grouped.type(type);
            double room = stock.area();
            cost += stock.cost();
            for (int n = 0; n < orders.length && room > 0; n++) {
                double width = grouped.demand(orders[n]).width();
                double length = rest[n] > 0 && grouped.fits(orders[n], type) ? Math.min(rest[n], room / width) : 0;
                cost += length * (own.cost(orders[n], type) + stock.lengthCost() * width / stock.width());
                rest[n] -= length;
                room -= length * width;
            }
        }
        for (int n = 0; n < orders.length; n++) {
            cost += rest[n] * (grouped.cheapest(orders[n]) + draft.penalty(orders[n]));
        }
        return cost;
    }
}
