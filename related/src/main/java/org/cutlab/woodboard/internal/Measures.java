package org.cutlab.woodboard.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Pattern;

/**
 * The paper's five criteria, which are all minimised, and the area of the demand that is left unmet.
 *
 * @param cost the objective, which is the area unless boards have prices
 * @param trimLoss the boards' area less that of all parts cut
 * @param precuts the boards that need one
 */
public record Measures(
        double cost, double area, double trimLoss, long boards, int patterns, long precuts, double unmet) {
    public static Measures of(Instance instance, List<Pattern> patterns) {
        long[] used = used(instance, patterns);
        long[] cut = cut(instance, patterns);
        double area = sum(instance, patterns, Board::area);
        return new Measures(
                boardCost(instance, patterns),
                area,
                area
                        - IntStream.range(0, cut.length)
                                .mapToDouble(i -> cut[i] * instance.part(i).area())
                                .sum(),
                LongStream.of(used).sum(),
                patterns.size(),
                precuts(instance, patterns),
                IntStream.range(0, cut.length)
                        .mapToDouble(i -> Math.max(0, instance.part(i).demand() - cut[i])
                                * instance.part(i).area())
                        .sum());
    }

    public static double boardCost(Instance instance, List<Pattern> patterns) {
        return sum(instance, patterns, Board::cost);
    }

    /** Summed by board type, so that equal boards give the same number in any order. */
    /** An offcut is the end of a board that no part touches, over the board's whole height. In {@code Units}, without the kerf. */
    public static long longestOffcut(Instance instance, List<Pattern> patterns) {
        return patterns.stream()
                .mapToLong(pattern -> offcut(instance, pattern))
                .max()
                .orElse(0);
    }

    private static long offcut(Instance instance, Pattern pattern) {
        long end = pattern.parts().stream()
                .mapToLong(at -> at.x()
                        + instance.part(at.part()).spanX(at.rotated())
                        + instance.saw().kerf())
                .max()
                .orElse(0);
        return Math.max(0, instance.board(pattern.board()).length() - end);
    }

    private static double sum(Instance instance, List<Pattern> patterns, ToDoubleFunction<Board> perBoard) {
        long[] used = used(instance, patterns);
        return IntStream.range(0, used.length)
                .mapToDouble(j -> used[j] * perBoard.applyAsDouble(instance.board(j)))
                .sum();
    }

    public static long precuts(Instance instance, List<Pattern> patterns) {
        return patterns.stream()
                .filter(pattern -> Stages.needsPrecut(instance, pattern))
                .mapToLong(Pattern::repeat)
                .sum();
    }

    /** Of a pattern's board. */
    public static double usedShare(Instance instance, Pattern pattern) {
        return pattern.parts().stream()
                        .mapToDouble(at -> instance.part(at.part()).area())
                        .sum()
                / instance.board(pattern.board()).area();
    }

    public static long[] used(Instance instance, List<Pattern> patterns) {
        long[] used = new long[instance.boards().size()];
        patterns.forEach(pattern -> used[pattern.board()] += pattern.repeat());
        return used;
    }

    public static long[] cut(Instance instance, List<Pattern> patterns) {
        long[] cut = new long[instance.parts().size()];
        patterns.forEach(pattern -> pattern.parts().forEach(placement -> cut[placement.part()] += pattern.repeat()));
        return cut;
    }

    /** How many of each part are not cut, by its id. */
    public static Map<String, Long> missing(Instance instance, List<Pattern> patterns) {
        long[] cut = cut(instance, patterns);
        Map<String, Long> missing = new LinkedHashMap<>();
        for (int i = 0; i < cut.length; i++) {
            if (cut[i] < instance.part(i).demand()) {
                missing.put(instance.part(i).id(), instance.part(i).demand() - cut[i]);
            }
        }
        return missing;
    }

    /** A plan that meets more of the demand is better, whatever else it costs. */
    public boolean isAsGoodAs(Measures other) {
        if (unmet != other.unmet) {
            return unmet < other.unmet;
        }
        return cost <= other.cost
                && area <= other.area
                && trimLoss <= other.trimLoss
                && boards <= other.boards
                && patterns <= other.patterns
                && precuts <= other.precuts;
    }

    Map<String, Double> named() {
        Map<String, Double> named = new LinkedHashMap<>();
        if (cost != area) {
            named.put("price", cost);
        }
        named.put("area", area);
        named.put("trimLoss", trimLoss);
        named.put("boards", (double) boards);
        named.put("patterns", (double) patterns);
        named.put("precuts", (double) precuts);
        return named;
    }
}
