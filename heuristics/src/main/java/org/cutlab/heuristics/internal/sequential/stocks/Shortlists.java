package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.heuristics.internal.sequential.step.Pattern;

/**
 * A small part of step 3's model, in which each stock may take only a few of the distinct levels. Narrow stocks choose first, and
 * each lists the levels that have been offered the least length for their number. Those of one treatment come first, and then the others that cost least on it.
 */
public final class Shortlists {
    private Shortlists() {}

    /** The task with at most so many distinct levels for each stock. */
    public static StockTask of(StockTask whole, int each) {
        Instance instance = whole.instance();
        Map<Pattern, Double> need = new LinkedHashMap<>();
        whole.levels().forEach(level -> need.merge(level, level.minLength(), Double::sum));
        List<Pattern> levels = List.copyOf(need.keySet());
        double[] served = new double[levels.size()];
        Map<Integer, Set<Pattern>> lists = new HashMap<>();
        for (int s : narrowestFirst(instance)) {
            List<Integer> fitting = new ArrayList<>(IntStream.range(0, levels.size())
                    .filter(j -> levels.get(j).fits(instance, s))
                    .boxed()
                    .toList());
            if (fitting.isEmpty()) {
                continue;
            }
            fitting.sort(Comparator.<Integer>comparingDouble(j -> served[j])
                    .thenComparingDouble(j -> -levels.get(j).width()));
            int treatment = levels.get(fitting.get(0)).treatment();
            // A float drops the noise that would set equal rates apart.
            fitting.sort(Comparator.comparingDouble(j -> levels.get(j).treatment() == treatment
                    ? Double.NEGATIVE_INFINITY
                    : (float) (levels.get(j).lengthCost(instance, s)
                            / levels.get(j).width())));
            List<Integer> listed = fitting.subList(0, Math.min(each, fitting.size()));
            List<Integer> sharing = listed.stream()
                    .filter(j -> levels.get(j).treatment() == treatment)
                    .toList();
            double share = instance.stock(s).length()
                    * instance.stock(s).count()
                    / sharing.stream()
                            .map(levels::get)
                            .mapToDouble(level -> need.getOrDefault(level, 0.0))
                            .sum();
            sharing.forEach(j -> served[j] += share);
            lists.put(s, listed.stream().map(levels::get).collect(Collectors.toSet()));
        }
        return new StockTask(
                instance,
                whole.stockCopies(),
                whole.levels(),
                Optional.empty(),
                (level, s) -> lists.getOrDefault(s, Set.of()).contains(level));
    }

    private static List<Integer> narrowestFirst(Instance instance) {
        return IntStream.range(0, instance.stocks().size())
                .boxed()
                .sorted(Comparator.comparingDouble(s -> instance.stock(s).width()))
                .toList();
    }
}
