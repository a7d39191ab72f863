package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Noise;

/** Turns lists of columns into plans and back. */
public final class Plans {

    /** The share by which a total from a linear program may miss its interval. The checker allows more. */
    static final double LP_NOISE = 5e-9;

    private Plans() {}

    public static Plan toPlan(GroupedInstance grouped, List<Column> columns) {
        // A linear program's noise may deliver too much, which would earn a reward. The lengths give that back.
        double[] excess = totals(grouped, columns);
        Arrays.setAll(
                excess,
                i -> excess[i] > grouped.demand(i).most()
                        ? excess[i] / grouped.demand(i).most()
                        : 1);
        Map<Integer, Iterator<Integer>> unused = new HashMap<>();
        List<Cut> cuts = new ArrayList<>();
        for (Column column : columns) {
            List<Level> levels = new ArrayList<>();
            for (Band band : column.bands()) {
                Pattern pattern = band.pattern();
                double length = Math.min(pattern.longest, band.length() / band.levels());
                length /= IntStream.range(0, pattern.size())
                        .mapToDouble(n -> excess[pattern.order(n)])
                        .max()
                        .orElse(1);
                levels.addAll(Collections.nCopies(
                        band.levels(), new Level(Math.max(pattern.shortest, length), pattern.counts())));
            }
            Stream<Integer> copies = grouped.type(column.type()).copies(grouped.instance);
            cuts.add(new Cut(
                    unused.computeIfAbsent(column.type(), type -> copies.iterator())
                            .next(),
                    levels));
        }
        return new Plan(cuts);
    }

    /** The plan must be valid, and the instance one whose types hold all copies of their stocks. */
    public static List<Column> toColumns(GroupedInstance grouped, Plan plan) {
        Map<Integer, Integer> typeOfStock = new HashMap<>();
        IntStream.range(0, grouped.types.size())
                .forEach(type -> grouped.type(type).stocks().forEach(stock -> typeOfStock.put(stock, type)));
        List<Column> columns = new ArrayList<>();
        for (Cut cut : plan.cuts()) {
            Map<Pattern, Band> bands = new LinkedHashMap<>();
            for (Level level :
                    cut.levels().stream().filter(one -> !one.items().isEmpty()).toList()) {
                Pattern pattern = Pattern.of(grouped.demands, level.items());
                Band before = bands.getOrDefault(pattern, new Band(pattern, 0, 0));
                bands.put(pattern, new Band(pattern, before.levels() + 1, before.length() + level.length()));
            }
            if (!bands.isEmpty()) {
                int group = grouped.instance.treatment(
                        bands.keySet().iterator().next().order(0));
                columns.add(new Column(
                        group, Objects.requireNonNull(typeOfStock.get(cut.stock())), List.copyOf(bands.values())));
            }
        }
        return columns;
    }

    /** Whether the columns meet these groups' orders and fit the stocks that there are. */
    public static boolean meetsOrders(GroupedInstance grouped, List<Integer> groups, List<Column> columns) {
        double[] totals = new double[grouped.demands.size()];
        int[] left = grouped.counts();
        for (Column column : columns) {
            assert left[column.type()] > 0 : "a search took more stocks than there are";
            if (--left[column.type()] < 0
                    || column.length() > Noise.above(grouped.type(column.type()).length())) {
                return false;
            }
            column.addLengths(totals, 1);
        }
        return groups.stream()
                .flatMapToInt(group -> Arrays.stream(grouped.group(group).orders))
                .allMatch(i -> grouped.demand(i).lack(totals[i]) == 0
                        && totals[i] <= grouped.demand(i).most() * (1 + LP_NOISE));
    }

    /** By order, the sums of item lengths. */
    public static double[] totals(GroupedInstance grouped, List<Column> columns) {
        double[] totals = new double[grouped.demands.size()];
        columns.forEach(column -> column.addLengths(totals, 1));
        return totals;
    }

    /** A relaxation may take a stock that costs nothing, and cut nothing from it. */
    public static List<Column> withoutEmpty(List<Column> columns) {
        return columns.stream().filter(column -> !column.bands().isEmpty()).toList();
    }
}
