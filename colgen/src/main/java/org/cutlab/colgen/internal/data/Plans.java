package org.cutlab.colgen.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Noise;
import org.cutlab.io.internal.Numbers;

/** Turns lists of columns into plans and back. */
public final class Plans {

    private static final double LP_NOISE = 5e-9;

    private Plans() {}

    public static Plan toPlan(GroupedInstance grouped, List<Column> columns) {
        Map<Integer, Iterator<Integer>> unused = new HashMap<>();
        List<Cut> cuts = new ArrayList<>();
        for (Column column : columns) {
            List<Level> levels = new ArrayList<>();
            column.bands().forEach(band -> levels.addAll(Collections.nCopies(band.levels(), level(band))));
            cuts.add(new Cut(
                    unused.computeIfAbsent(
                                    column.type(),
                                    type -> grouped.copies(grouped.type(type)).iterator())
                            .next(),
                    levels));
        }
        cuts.sort(Comparator.comparingInt(Cut::stock));
        return new Plan(cuts);
    }

    private static Level level(Band band) {
        Pattern pattern = band.pattern();
        double length = Math.max(pattern.shortest(), Math.min(pattern.longest(), band.length() / band.levels()));
        return new Level(
                Numbers.tidy(length),
                IntStream.range(0, pattern.size()).boxed().collect(Collectors.toMap(pattern::order, pattern::count)));
    }

    /** The plan must be valid, and the instance one whose types hold all copies of their stocks. */
    public static List<Column> toColumns(GroupedInstance grouped, Plan plan) {
        Map<Integer, Integer> typeOfStock = new HashMap<>();
        IntStream.range(0, grouped.types().size())
                .forEach(type -> grouped.type(type).stocks().forEach(stock -> typeOfStock.put(stock, type)));
        List<Column> columns = new ArrayList<>();
        for (Cut cut : plan.cuts()) {
            List<Band> bands = merged(cut.levels().stream()
                    .filter(level -> !level.items().isEmpty())
                    .map(level -> new Band(pattern(grouped, level), 1, level.length())));
            if (!bands.isEmpty()) {
                columns.add(new Column(
                        grouped.instance().treatment(bands.get(0).pattern().order(0)),
                        Objects.requireNonNull(typeOfStock.get(cut.stock())),
                        bands));
            }
        }
        return columns;
    }

    private static Pattern pattern(GroupedInstance grouped, Level level) {
        return Pattern.of(
                grouped.demands(),
                level.items().keySet().stream().mapToInt(i -> i).toArray(),
                level.items().values().stream().mapToInt(n -> n).toArray(),
                false);
    }

    /** One band for each pattern. */
    public static List<Band> merged(Stream<Band> bands) {
        Map<Pattern, Band> byPattern = new LinkedHashMap<>();
        bands.forEach(band -> byPattern.merge(
                band.pattern(),
                band,
                (a, b) -> new Band(a.pattern(), a.levels() + b.levels(), a.length() + b.length())));
        return List.copyOf(byPattern.values());
    }

    /** Whether the columns meet these groups' orders and fit the stocks that there are. */
    public static boolean meetsOrders(GroupedInstance grouped, List<Integer> groups, List<Column> columns) {
        double[] totals = new double[grouped.demands().size()];
        int[] left = grouped.counts();
        for (Column column : columns) {
            assert left[column.type()] > 0 : "a search took more stocks than there are";
            if (--left[column.type()] < 0
                    || column.length() > Noise.above(grouped.type(column.type()).length())) {
                return false;
            }
            column.addLengths(totals, 1);
        }
        return meetsOrders(grouped, groups, totals);
    }

    /** The same for the sums of item lengths, by order. */
    public static boolean meetsOrders(GroupedInstance grouped, List<Integer> groups, double[] totals) {
        return groups.stream()
                .flatMapToInt(group -> Arrays.stream(grouped.group(group).orders()))
                .allMatch(i -> totals[i] >= grouped.demand(i).least() * (1 - LP_NOISE)
                        && totals[i] <= grouped.demand(i).most() * (1 + LP_NOISE));
    }
}
