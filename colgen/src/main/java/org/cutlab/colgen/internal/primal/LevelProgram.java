package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Demand;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.pricing.Offers;
import org.cutlab.colgen.internal.relaxation.pricing.Profits;
import org.cutlab.engines.internal.lp.Simplex;

/**
 * The lengths of patterns on a few given stocks of one group, with the numbers of levels relaxed.
 *
 * <pre>
 * min  Σ_ps cost_ps x_ps + Σ_i penalty_i s_i
 *      least_i ≤ outside_i + Σ_ps n_ip x_ps + s_i ≤ most_i       each order i
 *      Σ_p x_ps ≤ length_s                                      each stock s
 *      fewest_ps · shortest_p ≤ x_ps ≤ most_ps · longest_p      each pattern p on a stock s
 * </pre>
 *
 * With fillings, a stock's lengths beyond those of its fewest levels are a convex sum of whole ways to fill it. Unlike the master the
 * program lives through a whole dive, where only its bounds change, and its pricing is quick. It proves nothing.
 */
final class LevelProgram {
    /** A pattern on a stock, with limits on its number of levels, and the sum of their lengths in the last solution. */
    static final class Levels {
        final Coil stock;
        final Pattern pattern;
        final int variable;
        int fewest;
        int limit = Integer.MAX_VALUE;
        double length;

        /** The limit, as far as the stock and the orders have room for it. */
        int most;

        Levels(Coil stock, Pattern pattern, int variable) {
            this.stock = stock;
            this.pattern = pattern;
            this.variable = variable;
        }
    }

    /** One of the stocks. The row of its fillings follows that of its length. Once sealed, it gets no further levels. */
    static final class Coil {
        final int type;
        final int row;
        final double length;
        final Map<Pattern, Levels> levels = new LinkedHashMap<>();
        final List<Filling> fillings = new ArrayList<>();
        boolean sealed;
        double room;

        Coil(int type, int row, double length) {
            this.type = type;
            this.row = row;
            this.length = length;
        }
    }

    private record Filling(List<Band> bands, List<Levels> levels, int variable) {}

    // This share of a stock's cost is charged by the length in use, which rewards the moves that lead to emptying one.
    private static final double BY_LENGTH = 0.1;
    // In cost units, the least gain that is worth a variable.
    private static final double PAYS = 2e-3;
    // For each stock. With fewer the dive lacks patterns that fit together, and more only slow the program.
    private static final int PATTERNS_PER_ROUND = 3;

    final GroupedInstance grouped;
    final DiveTuning tuning;
    final int group;
    final List<Coil> stocks = new ArrayList<>();
    final List<Levels> all = new ArrayList<>();
    private final PricingContext context;
    private final Simplex lp = new Simplex(Tolerances.PROGRAM);
    private final int[] orders;
    private final BitSet cuttable;
    private final boolean repairs;
    private double stockCost;

    // These go by order.
    private final double[] outside;
    private final int[] rows;
    private final double[] wanted;
    private final double[] reach;
    private final double[] scratch;

    /**
     * A program without stocks, at the draft's penalties.
     *
     * @param orders all that have items on its stocks or may get some
     * @param cuttable those that may get further items
     * @param outside the sums of item lengths on other stocks
     */
    LevelProgram(Draft draft, DiveTuning tuning, int[] orders, BitSet cuttable, double[] outside) {
        this.context = draft.context;
        this.grouped = context.grouped;
        this.tuning = tuning;
        this.group = grouped.instance.treatment(orders[0]);
        this.orders = orders;
        this.cuttable = cuttable;
        this.outside = outside;
        this.rows = new int[outside.length];
        this.wanted = new double[outside.length];
        this.reach = new double[outside.length];
        this.repairs = draft.tuning.equals(AnnealingTuning.REPAIR) && draft.orders.length == outside.length;
        this.scratch = new double[outside.length];
        for (int i : orders) {
            // An order's slack has the number of its row.
            rows[i] = lp.addRow(0, 0);
            lp.set(rows[i], lp.addColumn(0, 0, draft.penalty(i) / grouped.rowScale(i) / grouped.costUnit), 1);
        }
    }

    /** What a column costs in such a program. */
    static double cost(GroupedInstance grouped, Column column) {
        StockType type = grouped.type(column.type());
        return grouped.cost(column) - BY_LENGTH * type.cost() * (1 - column.length() / type.length());
    }

    Coil addStock(int type) {
        Coil stock = new Coil(
                type, lp.addRow(Double.NEGATIVE_INFINITY, 1), grouped.type(type).length());
        if (tuning.fillings()) {
            lp.addRow(Double.NEGATIVE_INFINITY, 1);
        }
        stockCost += (1 - BY_LENGTH) * grouped.type(type).cost();
        stocks.add(stock);
        return stock;
    }

    Levels add(Coil stock, Pattern pattern) {
        return stock.levels.computeIfAbsent(pattern, unseen -> {
            Levels levels = new Levels(stock, pattern, addVariable(stock, List.of(new Band(pattern, 1, stock.length))));
            all.add(levels);
            bound(levels);
            return levels;
        });
    }

    private void addFilling(Coil stock, List<Band> bands) {
        if (!bands.isEmpty() && stock.fillings.stream().noneMatch(known -> known.bands.equals(bands))) {
            int variable = addVariable(stock, bands);
            lp.set(stock.row + 1, variable, 1);
            stock.fillings.add(new Filling(
                    bands,
                    bands.stream().map(band -> add(stock, band.pattern())).toList(),
                    variable));
        }
    }

    private int addVariable(Coil stock, List<Band> bands) {
        Column column = new Column(group, stock.type, bands);
        double cost = cost(grouped, column)
                - (1 - BY_LENGTH) * grouped.type(stock.type).cost();
        int variable = lp.addColumn(0, 1, cost / grouped.costUnit);
        lp.set(stock.row, variable, column.length() / stock.length);
        column.forEachTotal(scratch, (i, length) -> lp.set(rows[i], variable, length * grouped.rowScale(i)));
        context.effort.make(2);
        return variable;
    }

    /** Keeps what the last solution's fillings hold beside so many more levels of a pattern. */
    void keepRests(Levels levels, int taken) {
        ToIntFunction<Band> rest = band -> band.levels() - (band.pattern().equals(levels.pattern) ? taken : 0);
        for (Filling filling : List.copyOf(levels.stock.fillings)) {
            addFilling(levels.stock, lp.value(filling.variable) > 0 ? Band.shortened(filling.bands, rest) : List.of());
        }
    }

    /** The least cost under the levels' present limits that some rounds of pricing find; +∞ if the engine fails. */
    double solve(int rounds) {
        applyLimits();
        for (int round = 0; ; round++) {
            boolean solved = lp.solve(context.budget);
            context.effort.solve(lp.work(), lp.iterations());
            context.effort.visit(20 + lp.columns());
            if (!solved) {
                return Double.POSITIVE_INFINITY;
            } else if (round == rounds || !price()) {
                break;
            }
        }
        all.forEach(levels -> levels.length = lp.value(levels.variable) * levels.stock.length);
        for (Coil stock : stocks) {
            for (Filling filling : stock.fillings) {
                for (int n = 0; lp.value(filling.variable) > 0 && n < filling.bands.size(); n++) {
                    filling.levels.get(n).length +=
                            lp.value(filling.variable) * filling.bands.get(n).length();
                }
            }
        }
        all.forEach(levels -> levels.length = Math.max(
                levels.fewest * levels.pattern.shortest,
                Math.min(levels.length, levels.limit * levels.pattern.longest)));
        return stockCost + lp.objective() * grouped.costUnit;
    }

    /** The levels that must be cut take room from stocks and orders, and what is left limits all others. */
    private void applyLimits() {
        for (int i : orders) {
            reach[i] = 0;
            wanted[i] = cuttable.get(i) ? grouped.demand(i).most() - outside[i] : 0;
        }
        stocks.forEach(stock -> stock.room = stock.length);
        for (Levels levels : all) {
            if (levels.fewest > 0) {
                levels.pattern.takeFrom(wanted, levels.fewest * levels.pattern.shortest);
                levels.pattern.takeFrom(reach, -levels.fewest * levels.pattern.longest);
                levels.stock.room -= levels.fewest * levels.pattern.shortest;
            }
        }
        for (int i : orders) {
            Demand demand = grouped.demand(i);
            double top = Math.min(
                    demand.most() - outside[i],
                    reach[i] + Demand.itemsIn(wanted[i], demand.shortest()) * demand.longest());
            double least = demand.least() - outside[i];
            lp.setRowBounds(rows[i], least * grouped.rowScale(i), Math.max(least, top) * grouped.rowScale(i));
            lp.setBounds(rows[i], Math.max(0, least - top) * grouped.rowScale(i), Double.POSITIVE_INFINITY);
        }
        all.forEach(this::bound);
        for (Coil stock : stocks) {
            for (Filling filling : stock.fillings) {
                double length = 0;
                for (int n = 0; n < filling.bands.size(); n++) {
                    Levels levels = filling.levels.get(n);
                    int count = filling.bands.get(n).levels();
                    length += levels.most > levels.fewest && count <= levels.limit - levels.fewest
                            ? count * levels.pattern.shortest
                            : Double.POSITIVE_INFINITY;
                }
                lp.setBounds(filling.variable, 0, length <= Noise.above(stock.room) ? 1 : 0);
            }
        }
        context.effort.visit(40 + 2 * lp.columns());
    }

    private void bound(Levels levels) {
        Pattern pattern = levels.pattern;
        Coil stock = levels.stock;
        int fitting = stock.sealed ? 0 : (int) ((stock.room + Noise.SHARE / 2 * stock.length) / pattern.shortest);
        levels.most = (int) Math.min(
                levels.limit,
                (long) levels.fewest + (fitting <= 0 ? 0 : Math.min(fitting, pattern.timesWithin(wanted))));
        int most = tuning.fillings() ? levels.fewest : levels.most;
        lp.setBounds(
                levels.variable,
                levels.fewest * pattern.shortest / stock.length,
                most * pattern.longest / stock.length);
    }

    /** Gives each stock its best filling or its best few patterns, and returns whether any was new. Alike stocks are priced together. */
    private boolean price() {
        int before = lp.columns();
        Group own = grouped.group(group);
        double shortest = Double.POSITIVE_INFINITY;
        for (int i : orders) {
            shortest = grouped.demand(i).hasItemIn(wanted[i])
                    ? Math.min(shortest, grouped.demand(i).shortest())
                    : shortest;
        }
        SortedMap<Integer, List<Coil>> batches = new TreeMap<>();
        for (Coil stock : stocks) {
            if (!stock.sealed && Noise.above(stock.room) >= shortest) {
                batches.computeIfAbsent(own.profile(stock.type), unseen -> new ArrayList<>())
                        .add(stock);
            }
        }
        for (List<Coil> batch : batches.values()) {
            Profits profits = context.profits;
            for (int i : orders) {
                profits.perLength[i] =
                        lp.dual(rows[i]) * grouped.costUnit * grouped.rowScale(i) - own.cost(i, batch.get(0).type);
            }
            own.bar(profits.perLength, batch.get(0).type);
            batch.sort(Comparator.comparingInt(stock -> grouped.widthNumber(stock.type)));
            double[] widths = new double[batch.size()];
            int count = 0;
            for (Coil stock : batch) {
                count += count == 0
                                || widths[count - 1] < grouped.type(stock.type).width()
                        ? 1
                        : 0;
                widths[count - 1] = grouped.type(stock.type).width();
            }
            List<Offers> offers = context.offers(count);
            context.quickLevels(group).price(profits, wanted, widths, count, offers);
            for (Coil stock : batch) {
                if (repairs) {
                    addRest(stock);
                }
                addBest(
                        stock,
                        offers.get(Arrays.binarySearch(
                                widths, 0, count, grouped.type(stock.type).width())));
            }
        }
        return lp.columns() > before;
    }

    private void addBest(Coil stock, Offers offers) {
        StockType type = grouped.type(stock.type);
        double charge =
                type.lengthCost() + (BY_LENGTH * type.cost() - lp.dual(stock.row) * grouped.costUnit) / stock.length;
        if (tuning.fillings()) {
            if (context.lengths.solve(offers, stock.room, charge)
                    > (PAYS - lp.dual(stock.row + 1)) * grouped.costUnit) {
                addFilling(stock, Band.shortened(context.lengths.bands(), band -> {
                    Levels levels = add(stock, band.pattern());
                    return Math.min(band.levels(), levels.limit - levels.fewest);
                }));
            }
            return;
        }
        for (int added = 0; added < PATTERNS_PER_ROUND; added++) {
            Pattern best = null;
            double toBeat = charge + PAYS * grouped.costUnit / stock.length;
            for (int n = 0; n < offers.size(); n++) {
                Pattern pattern = offers.pattern(n);
                if (offers.perLength(n) > toBeat
                        && pattern.shortest <= Noise.above(stock.room)
                        && !stock.levels.containsKey(pattern)) {
                    best = pattern;
                    toBeat = offers.perLength(n);
                }
            }
            if (best != null) {
                add(stock, best);
            }
        }
    }

    /** One level with just what the orders still need. Pricing blends fuller ones, and misses it where it only just fits. */
    private void addRest(Coil stock) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int i : orders) {
            double needed = grouped.demand(i).lack(outside[i] + reach[i]);
            int items = (int)
                    Math.ceil(needed / Math.min(stock.room, grouped.demand(i).longest()));
            counts.put(i, cuttable.get(i) && grouped.fits(i, stock.type) ? items : 0);
        }
        Pattern rest = Pattern.of(grouped.demands, counts);
        boolean fits = rest.width <= grouped.type(stock.type).width() && rest.shortest <= rest.longest;
        if (fits && rest.items > 0 && rest.items <= grouped.instance.maxPartitions()) {
            add(stock, rest);
        }
    }
}
