package org.cutlab.colgen.internal.relaxation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.data.Usage;

/**
 * What the relaxation of the whole instance leaves to the other steps.
 *
 * @param grouped the instance, with its stock types ranked for the prices
 * @param solution without columns, if there is none
 * @param guide its own at first, and later the decomposition's
 */
public record Root(
        GroupedInstance grouped, Fractional solution, Optional<Duals> duals, AtomicReference<StockPrices> guide) {
    public static Root of(
            GroupedInstance grouped, Optional<Fractional> solution, Optional<Duals> duals, double[] prices) {
        Fractional known = solution.orElse(new Fractional(0, false, List.of(), List.of()));
        List<Map<Usage, Double>> mixes = grouped.allGroups.stream()
                .map(group -> Map.of(known.usage(group, prices), 1.0))
                .toList();
        return new Root(grouped, known, duals, new AtomicReference<>(new StockPrices(prices, mixes)));
    }

    /** The columns to start other masters with. */
    public List<Column> seeds() {
        return solution.columns();
    }

    public StockPrices stockPrices() {
        return Objects.requireNonNull(guide.get());
    }
}
