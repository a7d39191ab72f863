package org.cutlab.related.internal.glulam.hierarchical;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;
import org.cutlab.models.internal.cpsat.CpSat;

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
        List<Block> cover = new ArrayList<>(
                blocks.stream().filter(block -> block.orders().size() == 1).toList());
        Map<Integer, Long> alone =
                cover.stream().collect(Collectors.toMap(block -> block.orders().get(0), Block::volume));
        CpModel model = CpSat.model();
        Map<Integer, List<Literal>> making = new TreeMap<>();
        LinearExprBuilder change = LinearExpr.newBuilder();
        List<BoolVar> taken = new ArrayList<>();
        for (Block block : blocks) {
            BoolVar x = model.newBoolVar("");
            model.addHint(x, block.orders().size() == 1);
            block.orders()
                    .forEach(order -> making.computeIfAbsent(order, unseen -> new ArrayList<>())
                            .add(x));
            change.addTerm(
                    x,
                    block.volume()
                            - block.orders().stream()
                                    .mapToLong(order -> alone.getOrDefault(order, 0L))
                                    .sum());
            taken.add(x);
        }
        making.values().forEach(model::addExactlyOne);
        model.minimize(change);
        CpSat.minimise(model, budget, engine -> engine.setLinearizationLevel(2).setCpModelProbingLevel(0), value -> {
            cover.clear();
            IntStream.range(0, blocks.size())
                    .filter(b -> value.applyAsLong(taken.get(b)) == 1)
                    .forEach(b -> cover.add(blocks.get(b)));
        });
        return cover;
    }
}
