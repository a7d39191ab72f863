package org.cutlab.colgen.internal.bound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.master.PricingContext;
import org.cutlab.engines.internal.lp.LinearProgram;

/**
 * Proposes stock prices. It mixes known solutions of each group under the stock counts, as in Dantzig and Wolfe's master; the
 * duals of the counts are the prices. Stocks can be bought and sold without limit at the edges of a box round the current prices,
 * which keeps the proposal in that box, and in small amounts at the current prices, which keeps a price where it is without cause.
 */
final class PriceModel implements AutoCloseable {
    private static final double SMALL_AMOUNT = 0.01;

    private final PricingContext context;
    private final double unit;
    private final LinearProgram lp = LinearProgram.growing(1e-7);
    private final List<Integer> counts = new ArrayList<>();
    private final List<Integer> groups = new ArrayList<>();
    private final List<Map<Usage, Integer>> weights = new ArrayList<>();

    PriceModel(double[] centre, double[] reaches, PricingContext context) {
        GroupedInstance grouped = context.grouped();
        this.context = context;
        this.unit = grouped.costUnit();

        for (int type = 0; type < centre.length; type++) {
            int count = lp.addRow(Double.NEGATIVE_INFINITY, grouped.type(type).count());
            lp.set(count, variable(0, Double.POSITIVE_INFINITY, centre[type] + reaches[type]), -1);
            lp.set(count, variable(-SMALL_AMOUNT, SMALL_AMOUNT, centre[type]), -1);
            if (centre[type] > reaches[type]) {
                lp.set(count, variable(0, Double.POSITIVE_INFINITY, reaches[type] - centre[type]), 1);
            }
            counts.add(count);
        }
        for (int group = 0; group < grouped.groups().size(); group++) {
            groups.add(lp.addRow(1, 1));
            weights.add(new LinkedHashMap<>());
        }
        context.effort().add(4.0 * centre.length);
    }

    /** Returns whether the usage is new. */
    boolean add(int group, Usage usage) {
        if (weights.get(group).containsKey(usage)) {
            return false;
        }
        int weight = variable(0, Double.POSITIVE_INFINITY, usage.cost());
        lp.set(groups.get(group), weight, 1);
        usage.stocks().forEach((type, amount) -> lp.set(counts.get(type), weight, amount));
        weights.get(group).put(usage, weight);
        context.effort().add(4);
        return true;
    }

    /**
     * A solution of the model.
     *
     * @param promise the bound that the prices would give if the groups had no other solutions
     * @param mixes each group's usages with their weights
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never changes.
    record Proposal(double[] prices, double promise, List<Map<Usage, Double>> mixes) {}

    Optional<Proposal> solve() {
        if (!lp.solve(context.budget())) {
            return Optional.empty();
        }
        context.effort().add(100 + 0.7 * lp.columns() + lp.iterations() * (2 + 0.03 * counts.size()));
        List<Map<Usage, Double>> mixes = new ArrayList<>();
        for (Map<Usage, Integer> ofGroup : weights) {
            Map<Usage, Double> mix = new LinkedHashMap<>();
            ofGroup.forEach((usage, weight) ->
                    mix.compute(usage, (same, none) -> lp.value(weight) > 1e-7 ? lp.value(weight) : null));
            mixes.add(mix);
        }
        double[] prices = counts.stream()
                .mapToDouble(count -> Math.max(0, -lp.dual(count) * unit))
                .toArray();
        double promise = mixes.stream()
                        .mapToDouble(mix -> mix.keySet().stream()
                                .mapToDouble(usage -> usage.at(prices))
                                .min()
                                .orElse(0))
                        .sum()
                - context.grouped().worthOfSupply(prices);
        return Optional.of(new Proposal(prices, promise, mixes));
    }

    private int variable(double low, double high, double cost) {
        return lp.addColumn(low, high, cost / unit);
    }

    @Override
    public void close() {
        lp.close();
    }
}
