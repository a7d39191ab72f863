package org.cutlab.woodboard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** A way to cut a board, and how many boards are cut so. */
public record Pattern(int board, int repeat, List<Placement> parts) {
    /** The number of each part on one board. */
    public SortedMap<Integer, Integer> counts() {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        parts.forEach(placement -> counts.merge(placement.part(), 1, Integer::sum));
        return counts;
    }

    /** How often it can be cut, up to so many boards, before some part passes its residual demand. */
    public int mostRepeats(int[] residual, int boards) {
        return counts().entrySet().stream()
                .mapToInt(count -> residual[count.getKey()] / count.getValue())
                .reduce(boards, Math::min);
    }

    public Pattern times(int boards) {
        return new Pattern(board, boards, parts);
    }

    /** The same without the parts that pass a limit on their number. */
    public Pattern within(IntUnaryOperator most) {
        Map<Integer, Integer> seen = new HashMap<>();
        List<Placement> kept = new ArrayList<>();
        for (Placement placement : parts) {
            if (seen.merge(placement.part(), 1, Integer::sum) <= most.applyAsInt(placement.part())) {
                kept.add(placement);
            }
        }
        return new Pattern(board, repeat, kept);
    }

    /** Equal for patterns that cut the same parts from the same board. */
    public List<Object> content() {
        return List.of(board, counts());
    }
}
