package org.cutlab.colgen.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.data.Usage;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.Quantity;

/** Chooses among the counts of stocks that the groups' mixes of solutions leave fractional. */
final class SupplyBranching {
    private SupplyBranching() {}

    /** One side of the split whose two sides differ most in cost. */
    static Optional<BranchingConstraint> best(GroupedInstance grouped, List<Map<Usage, Double>> mixes) {
        List<Map.Entry<BranchingConstraint, Double>> scored = new ArrayList<>();
        for (int number = 0; number < mixes.size(); number++) {
            Map<Usage, Double> mix = mixes.get(number);
            Group group = grouped.group(number);
            int[] ranks = mix.keySet().stream()
                    .flatMapToInt(usage -> IntStream.range(0, usage.size()).map(usage::type))
                    .map(group::rankOf)
                    .distinct()
                    .sorted()
                    .toArray();
            for (int n = 0; n < ranks.length && mix.size() > 1; n++) {
                int all = grouped.types.size();
                int end = n + 1 < ranks.length ? Branches.split(grouped, group, ranks[n], ranks[n + 1]) : all;
                Quantity quantity = Quantity.stocks(number, end);
                double amount = 0;
                for (Map.Entry<Usage, Double> entry : mix.entrySet()) {
                    amount += entry.getValue() * quantity.in(grouped, entry.getKey());
                }
                double covariance = 0;
                for (Map.Entry<Usage, Double> entry : mix.entrySet()) {
                    covariance += entry.getValue()
                            * (quantity.in(grouped, entry.getKey()) - amount)
                            * entry.getKey().cost();
                }
                double fraction = amount - Math.floor(amount);
                if (Math.min(fraction, 1 - fraction) > 100 * Tolerances.WHOLE) {
                    scored.add(Map.entry(
                            new BranchingConstraint(quantity, false, (int) amount),
                            Math.abs(covariance)
                                    + PriceTuning.USUAL.balance() * grouped.costUnit * fraction * (1 - fraction)));
                }
            }
        }
        return scored.stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
