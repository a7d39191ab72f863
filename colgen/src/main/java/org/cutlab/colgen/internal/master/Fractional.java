package org.cutlab.colgen.internal.master;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;

/**
 * A solution of a master.
 *
 * @param feasible whether it needs no slack
 * @param weights the columns in use
 * @param spares unused columns that are worth starting the next master with
 * @param kept each open stock's levels, with their lengths
 */
public record Fractional(
        double value,
        boolean feasible,
        Map<MasterColumn, Double> weights,
        List<MasterColumn> spares,
        List<Column> kept) {
    public List<MasterColumn> columns() {
        return Stream.concat(weights.keySet().stream(), spares.stream()).toList();
    }

    public double amount(GroupedInstance grouped, Quantity quantity) {
        double amount = 0;
        for (Map.Entry<MasterColumn, Double> entry : weights.entrySet()) {
            amount += entry.getKey().isFromSupply()
                    ? entry.getValue() * quantity.in(grouped, entry.getKey().column())
                    : 0;
        }
        return amount;
    }

    /** The columns from the supply, blended for each group and type. */
    public List<Blend> fromSupply() {
        Map<List<Integer>, Blend> blends = new LinkedHashMap<>();
        weights.forEach((masterColumn, weight) -> {
            Column column = masterColumn.column();
            if (masterColumn.isFromSupply()) {
                blends.computeIfAbsent(
                                List.of(column.group(), column.type()), key -> new Blend(column.group(), column.type()))
                        .add(column, weight);
            }
        });
        return List.copyOf(blends.values());
    }

    /** For each open stock, the blend of its further levels. */
    public List<Blend> fillings() {
        List<Blend> blends = kept.stream()
                .map(column -> new Blend(column.group(), column.type()))
                .toList();
        weights.forEach((masterColumn, weight) -> {
            if (!masterColumn.isFromSupply()) {
                blends.get(masterColumn.open()).add(masterColumn.column(), weight);
            }
        });
        return blends;
    }

    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-6;
    }
}
