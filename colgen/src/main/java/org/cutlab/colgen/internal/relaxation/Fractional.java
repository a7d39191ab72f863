package org.cutlab.colgen.internal.relaxation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.data.Usage;

/**
 * A solution of a master.
 *
 * @param feasible whether it needs no slack
 * @param shares the columns in use
 * @param columns those, and unused ones that are worth starting the next master with
 */
public record Fractional(double value, boolean feasible, List<Share> shares, List<Column> columns) {
    /** A column with its weight. */
    public record Share(Column column, double weight) {
        /** As many copies as the weight has wholes. */
        public List<Column> wholeCopies() {
            return Collections.nCopies((int) (weight + Tolerances.WHOLE), column);
        }
    }

    public double amount(GroupedInstance grouped, Quantity quantity) {
        double amount = 0;
        for (Share share : shares) {
            amount += share.weight() * quantity.in(grouped, share.column());
        }
        return amount;
    }

    /** The stocks that a group takes, and the value without their prices. */
    public Usage usage(int group, double[] prices) {
        SortedMap<Integer, Double> stocks = new TreeMap<>();
        double cost = value;
        for (Share share : shares) {
            if (share.column.group() == group) {
                stocks.merge(share.column.type(), share.weight, Double::sum);
                cost -= share.weight * prices[share.column.type()];
            }
        }
        return new Usage(cost, stocks);
    }

    /** One for each group and type. */
    public List<AggregateColumn> aggregates() {
        Map<Long, AggregateColumn> sums = new LinkedHashMap<>();
        for (Share share : shares) {
            int group = share.column.group();
            int type = share.column.type();
            long key = (long) group << Integer.SIZE | type;
            sums.computeIfAbsent(key, unseen -> new AggregateColumn(group, type, new ArrayList<>(2)))
                    .shares()
                    .add(share);
        }
        return List.copyOf(sums.values());
    }

    /** The plan that it amounts to, if that is easy to see. */
    public Optional<List<Column>> plan() {
        List<Column> plan = new ArrayList<>();
        for (AggregateColumn sum : aggregates()) {
            if (sum.onWholeStocks().map(plan::addAll).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(Plans.withoutEmpty(plan));
    }
}
