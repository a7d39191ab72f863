package org.cutlab.glulam.internal.hierarchical;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;

/** The weighted exact cover of Ackermann and Diessel (2020), section 3.1: blocks of least volume that make each order once. */
final class ExactCover {
    static final int MOST_FOR_THE_TABLE = 16;

    private ExactCover() {}

    /** Each order must have a block of its own. If the budget ends a search on CP-SAT, the cover is the best found by then. */
    static List<Block> of(List<Block> blocks, int mostForTheTable, Budget budget) {
        Map<Integer, Integer> numbers = new HashMap<>();
        blocks.stream()
                .filter(block -> block.orders().size() > 1)
                .flatMap(block -> block.orders().stream())
                .forEach(order -> numbers.putIfAbsent(order, numbers.size()));
        Map<Boolean, List<Block>> inPlay = blocks.stream()
                .collect(Collectors.partitioningBy(
                        block -> numbers.containsKey(block.orders().get(0))));
        List<Block> open = inPlay.getOrDefault(true, List.of());
        List<Block> cover = new ArrayList<>(inPlay.getOrDefault(false, List.of()));
        cover.addAll(numbers.size() <= mostForTheTable ? byTable(open, numbers) : bySearch(open, budget));
        return cover;
    }

    /** The dynamic program over sets of orders. Each block that is added makes the first order not yet made. */
    private static List<Block> byTable(List<Block> blocks, Map<Integer, Integer> numbers) {
        int[] masks = blocks.stream()
                .mapToInt(block -> block.orders().stream()
                        .mapToInt(order -> 1 << numbers.getOrDefault(order, 0))
                        .sum())
                .toArray();
        int[][] byFirst = IntStream.range(0, numbers.size())
                .mapToObj(first -> IntStream.range(0, masks.length)
                        .filter(b -> Integer.numberOfTrailingZeros(masks[b]) == first)
                        .toArray())
                .toArray(int[][]::new);
        int all = (1 << numbers.size()) - 1;
        long[] least = new long[all + 1];
        int[] last = new int[all + 1];
        Arrays.fill(least, 1, all + 1, Long.MAX_VALUE);
        for (int made = 0; made < all; made++) {
            for (int b : least[made] < Long.MAX_VALUE ? byFirst[Integer.numberOfTrailingZeros(~made)] : new int[0]) {
                if ((made & masks[b]) == 0 && least[made] + blocks.get(b).volume() < least[made | masks[b]]) {
                    least[made | masks[b]] = least[made] + blocks.get(b).volume();
                    last[made | masks[b]] = b;
                }
            }
        }
        List<Block> cover = new ArrayList<>();
        for (int made = all; made > 0; made -= masks[last[made]]) {
            cover.add(blocks.get(last[made]));
        }
        return cover;
    }

    private static List<Block> bySearch(List<Block> blocks, Budget budget) {
        List<Block> singles =
                blocks.stream().filter(block -> block.orders().size() == 1).toList();
        Map<Integer, Long> alone = singles.stream()
                .collect(Collectors.toMap(block -> block.orders().get(0), Block::volume));
        Model model = Model.on(Engine.CPSAT, budget);
        try {
            Map<Integer, List<Variable>> making = new TreeMap<>();
            Map<Variable, Integer> start = new HashMap<>();
            List<Expression> change = new ArrayList<>();
            List<Variable> taken = new ArrayList<>();
            for (Block block : blocks) {
                Variable x = model.binary("x");
                start.put(x, block.orders().size() == 1 ? 1 : 0);
                block.orders()
                        .forEach(order -> making.computeIfAbsent(order, unseen -> new ArrayList<>())
                                .add(x));
                change.add(x.times((double) (block.volume()
                        - block.orders().stream()
                                .mapToLong(order -> alone.getOrDefault(order, 0L))
                                .sum())));
                taken.add(x);
            }
            making.values().forEach(ways -> model.add(sum(ways).equalTo(1)));
            return model.minimise(sum(change))
                    .startingFrom(start)
                    .withSettings("linearization_level: 2 cp_model_probing_level: 0")
                    .best()
                    .map(solution -> IntStream.range(0, blocks.size())
                            .filter(b -> solution.count(taken.get(b)) == 1)
                            .mapToObj(blocks::get)
                            .toList())
                    .orElse(singles);
        } catch (Budget.OverException e) {
            return singles;
        }
    }
}
