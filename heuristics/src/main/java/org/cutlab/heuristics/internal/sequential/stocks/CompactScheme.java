package org.cutlab.heuristics.internal.sequential.stocks;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.StockCopies;

/**
 * The scheme of Luo (2022), model (4.17): level k may open a stock of type h (q_kh), and a later level j of its treatment may
 * join it (z_jkh). The opening level is the placement z_kkh = q_kh.
 *
 * <pre>
 * Σ_k q_kh ≤ |K_h|               each type     (4.17h)
 * Σ_h Σ_{k ≤ j} z_jkh ≤ 1        each level
 * </pre>
 */
final class CompactScheme implements Scheme {
    @Override
    public long size(StockTask task) {
        long types = IntStream.range(0, task.stockCopies().copies())
                .filter(k -> !task.stockCopies().likePrevious(k))
                .count();
        return types
                * task.levels().stream()
                        .collect(Collectors.groupingBy(Pattern::treatment, Collectors.counting()))
                        .values()
                        .stream()
                        .mapToLong(levels -> levels * (levels + 1) / 2)
                        .sum();
    }

    @Override
    public List<Bin> add(Model model, StockTask task, Start start) {
        StockCopies stockCopies = task.stockCopies();
        List<SortedMap<Integer, Double>> given = task.startByCopy();
        List<List<Variable>> placed = Stream.<List<Variable>>generate(ArrayList::new)
                .limit(task.levels().size())
                .toList();
        List<Bin> bins = new ArrayList<>();
        for (int first = 0, end = 1; end <= stockCopies.copies(); end++) {
            if (end == stockCopies.copies() || !stockCopies.likePrevious(end)) {
                Map<Integer, SortedMap<Integer, Double>> byOpener = new HashMap<>();
                given.subList(first, end).stream()
                        .filter(cut -> !cut.isEmpty())
                        .forEach(cut -> byOpener.put(cut.firstKey(), cut));
                List<Variable> opened = new ArrayList<>();
                for (int k = 0; k < placed.size(); k++) {
                    if (task.allowed().test(task.levels().get(k), stockCopies.stock(first))) {
                        Bin bin = addBin(
                                model,
                                task,
                                stockCopies.stock(first),
                                k,
                                placed,
                                byOpener.getOrDefault(k, Collections.emptySortedMap()),
                                start);
                        opened.add(bin.open());
                        bins.add(bin);
                    }
                }
                model.add(sum(opened).atMost(end - first));
                first = end;
            }
        }
        placed.forEach(times -> model.add(sum(times).atMost(1)));
        return bins;
    }

    private static Bin addBin(
            Model model,
            StockTask task,
            int stock,
            int k,
            List<List<Variable>> placed,
            Map<Integer, Double> given,
            Start start) {
        List<Placement> placements = new ArrayList<>();
        for (int j = k; j < placed.size(); j++) {
            Pattern level = task.levels().get(j);
            if (level.treatment() == task.levels().get(k).treatment()
                    && task.allowed().test(level, stock)) {
                Variable z = model.binary("z", j, k, stock);
                placements.add(new Placement(level, z));
                placed.get(j).add(z);
                if (given.containsKey(j)) {
                    start.place(z, given.get(j));
                }
            }
        }
        return new Bin(stock, placements.get(0).z(), placements);
    }
}
