package org.cutlab.colgen.internal.bounds;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.engines.internal.lp.LinearProgram;

/**
 * Proposes stock prices. It mixes known solutions of each group under the stock counts, as in Dantzig and Wolfe's master; the
 * duals of the counts are the prices. Stocks can be bought and sold without limit at the edges of a box round the best prices so far,
 * which keeps the proposal in that box.
 */
final class PriceModel {
    /**
     * A solution of the model.
     *
     * @param promise the bound that the prices would give if the groups had no other solutions
     * @param boxed whether the box holds a price back
     * @param mixes each group's solutions with their weights
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
    record Proposal(double[] prices, double promise, boolean boxed, List<Map<GroupSolution, Double>> mixes) {}

    /** The cost, in cost units, that keeps a column out. */
    private static final double BARRED = 1e6;

    private final GroupedInstance grouped;
    private final PricingContext context;
    private final double unit;
    private final int mostSolutions;
    private LinearProgram lp;

    // By type, its row and the first of its two columns; −1 until a solution takes it or it has a price.
    private final int[] rows;
    private final int[] markets;
    private final Map<GroupSolution, Integer> columns = new LinkedHashMap<>();

    PriceModel(PricingContext context) {
        this.grouped = context.grouped;
        this.context = context;
        this.unit = grouped.costUnit;
        this.rows = new int[grouped.types.size()];
        this.markets = new int[rows.length];
        this.mostSolutions = 200 + 6 * (rows.length + grouped.groups.size());
        this.lp = emptyProgram();
    }

    private LinearProgram emptyProgram() {
        LinearProgram empty = LinearProgram.dense(Tolerances.NEGLIGIBLE);
        Arrays.fill(rows, -1);
        columns.clear();
        for (int group = 0; group < grouped.groups.size(); group++) {
            empty.set(empty.addRow(1, 1), empty.addColumn(0, Double.POSITIVE_INFINITY, BARRED / 2), 1);
        }
        return empty;
    }

    private int row(int type) {
        if (rows[type] < 0) {
            rows[type] = lp.addRow(Double.NEGATIVE_INFINITY, grouped.type(type).count());
            markets[type] = lp.columns();
            lp.set(rows[type], lp.addColumn(0, Double.POSITIVE_INFINITY, 0), -1);
            lp.set(rows[type], lp.addColumn(0, Double.POSITIVE_INFINITY, 0), 1);
        }
        return rows[type];
    }

    void add(GroupSolution solution) {
        if (!columns.containsKey(solution)) {
            int column = lp.addColumn(0, Double.POSITIVE_INFINITY, 0);
            Usage usage = solution.usage;
            lp.set(solution.group, column, 1);
            for (int n = 0; n < usage.size(); n++) {
                lp.set(row(usage.type(n)), column, usage.amount(n));
            }
            columns.put(solution, column);
        }
    }

    /** The box reaches so many times each price, and a part of a stock's cost, to either side. */
    Optional<Proposal> solve(double[] centre, double radius, Predicate<GroupSolution> allowed) {
        for (int type = 0; type < rows.length; type++) {
            if (centre[type] > 0 || rows[type] >= 0) {
                row(type);
                double reach = radius * (PriceTuning.USUAL.radius() + centre[type] / unit);
                lp.setCost(markets[type], centre[type] / unit + reach);
                lp.setCost(markets[type] + 1, reach - centre[type] / unit);
            }
        }
        columns.forEach((solution, column) -> lp.setCost(
                column, solution.isLive() && allowed.test(solution) ? solution.usage.cost() / unit : BARRED));
        boolean solved = lp.solve(context.budget);
        context.effort.solve(lp.work(), 0);
        context.effort.visit(4 * lp.columns());
        Optional<Proposal> proposal = solved ? Optional.of(proposal()) : Optional.empty();
        if (!solved || columns.size() > mostSolutions) {
            dropSolutions(solved);
        }
        return proposal;
    }

    private Proposal proposal() {
        double[] prices = new double[rows.length];
        boolean boxed = false;
        for (int type = 0; type < rows.length; type++) {
            if (rows[type] >= 0) {
                prices[type] = Math.max(0, -lp.dual(rows[type]) * unit);
                boxed |= lp.value(markets[type]) > Tolerances.WHOLE
                        || (prices[type] > 0 && lp.value(markets[type] + 1) > Tolerances.WHOLE);
            }
        }
        List<Map<GroupSolution, Double>> mixes = Stream.<Map<GroupSolution, Double>>generate(LinkedHashMap::new)
                .limit(grouped.groups.size())
                .toList();
        columns.forEach((solution, column) -> {
            if (lp.value(column) > Tolerances.WHOLE) {
                mixes.get(solution.group).put(solution, lp.value(column));
            }
        });
        double promise =
                IntStream.range(0, mixes.size()).mapToDouble(lp::dual).sum() * unit - grouped.worthOfSupply(prices);
        return new Proposal(prices, promise, boxed, mixes);
    }

    /** Starts afresh with the better half of the solutions. */
    private void dropSolutions(boolean solved) {
        List<GroupSolution> kept = columns.entrySet().stream()
                .filter(entry -> entry.getKey().isLive())
                .map(entry -> Map.entry(entry.getKey(), solved ? lp.reducedCost(entry.getValue()) : -entry.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .limit(mostSolutions / 2)
                .map(Map.Entry::getKey)
                .toList();
        lp = emptyProgram();
        kept.forEach(this::add);
    }
}
